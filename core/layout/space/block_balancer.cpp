#include "layout/space/block_balancer.h"

#include "generator/space_geometry.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::layout {
namespace {

class Balancer {
public:
    Balancer(Space& space, const std::vector<double>& fairSizes, const Monitor& monitor)
        : mCells(space.cells), mPulse(monitor), mVisits(space.cells.size())
    {
        for (const double fairSize : fairSizes)
            mBlocks.push_back({fairSize});
        for (int cell = 0; cell < std::ssize(mCells); ++cell) {
            if (mCells[cell].present)
                enter(cell, mCells[cell].block);
        }
    }

    /// Gives border cells to the block whose middle is nearer.
    void roundOff()
    {
        for (int cell = 0; cell < std::ssize(mCells); ++cell) {
            for (const int neighbour : mCells[cell].neighbours) {
                const int from = mCells[cell].block;
                const int to = mCells[neighbour].block;
                if (to != from && excessOf(to) <= excessOf(from) + 1 && excessOf(to) < 2 &&
                    mBlocks[from].cells.size() > 1 && costOf(cell, to) < 0 && canLeave(cell))
                    move(cell, to);
            }
        }
    }

    void evenOut()
    {
        for (int block = 0; block < std::ssize(mBlocks); ++block) {
            for (const int sign : {1, -1}) {
                // Counted beforehand, since a chain that breaks may hand a cell back.
                auto tries = static_cast<int>(2 * sign * excessOf(block));
                while (tries-- > 0 && sign * excessOf(block) >= 1) {
                    if (!passAlong(chainFrom(block, sign)))
                        break;
                }
            }
        }
    }

private:
    struct Block {
        double fairSize = 0;
        std::vector<int> cells;
        Space::Point sum;
    };

    [[nodiscard]] double excessOf(int block) const
    {
        return static_cast<double>(mBlocks[block].cells.size()) - mBlocks[block].fairSize;
    }

    /// How much farther a cell lies from the middle of another block than from that of its own.
    [[nodiscard]] double costOf(int cell, int to) const
    {
        const auto distanceTo = [&](const Block& block) {
            const auto size = static_cast<double>(block.cells.size());
            return squaredDistance(mCells[cell].centre, {block.sum.x / size, block.sum.y / size});
        };
        return distanceTo(mBlocks[to]) - distanceTo(mBlocks[mCells[cell].block]);
    }

    void enter(int cell, int to)
    {
        Block& block = mBlocks[to];
        block.cells.push_back(cell);
        block.sum = {block.sum.x + mCells[cell].centre.x, block.sum.y + mCells[cell].centre.y};
        mCells[cell].block = to;
    }

    void move(int cell, int to)
    {
        Block& block = mBlocks[mCells[cell].block];
        std::erase(block.cells, cell);
        block.sum = {block.sum.x - mCells[cell].centre.x, block.sum.y - mCells[cell].centre.y};
        enter(cell, to);
    }

    /// Whether its neighbours in its block can reach each other without it.
    bool canLeave(int cell)
    {
        const std::vector<int>& around = mCells[cell].neighbours;
        const auto isFellow = [&](int other) { return mCells[other].block == mCells[cell].block; };
        auto unreached = std::ranges::count_if(around, isFellow) - 1;
        if (unreached <= 0)
            return true;
        std::vector<int> reached = {*std::ranges::find_if(around, isFellow)};
        mVisits[cell] = mVisits[reached.front()] = ++mVisit;
        for (std::size_t next = 0; next < reached.size() && unreached > 0; ++next) {
            mPulse.step();
            for (const int other : mCells[reached[next]].neighbours) {
                if (mVisits[other] == mVisit || !isFellow(other))
                    continue;
                mVisits[other] = mVisit;
                reached.push_back(other);
                unreached -= std::ranges::binary_search(around, other) ? 1 : 0;
            }
        }
        return unreached == 0;
    }

    /// Neighbouring blocks, from one that can spare a cell to one that can take it. The chain
    /// starts at this block if the sign is 1, and ends there if it is -1. Empty if there is none
    /// nearby.
    std::vector<int> chainFrom(int start, int sign)
    {
        constexpr std::size_t mostBlocksSearched = 256;
        std::vector<int> reached = {start};
        std::vector<std::size_t> sources = {0};
        for (std::size_t next = 0; next < std::min(reached.size(), mostBlocksSearched); ++next) {
            const int block = reached[next];
            if (sign * excessOf(block) < 0) {
                std::vector<int> chain = {block};
                for (std::size_t link = next; link > 0; link = sources[link])
                    chain.push_back(reached[sources[link]]);
                if (sign > 0)
                    std::ranges::reverse(chain);
                return chain;
            }
            for (const int cell : mBlocks[block].cells) {
                mPulse.step();
                for (const int neighbour : mCells[cell].neighbours) {
                    const int other = mCells[neighbour].block;
                    if (other != block && std::ranges::find(reached, other) == reached.end() &&
                        canLeave(sign > 0 ? cell : neighbour)) {
                        reached.push_back(other);
                        sources.push_back(next);
                    }
                }
            }
        }
        return {};
    }

    bool passAlong(const std::vector<int>& chain)
    {
        for (std::size_t link = 1; link < chain.size(); ++link) {
            if (!give(chain[link - 1], chain[link]))
                break;
        }
        return !chain.empty();
    }

    bool give(int from, int to)
    {
        if (mBlocks[from].cells.size() == 1)
            return false;
        std::vector<std::pair<double, int>> offers;
        for (const int cell : mBlocks[from].cells) {
            mPulse.step();
            if (std::ranges::any_of(mCells[cell].neighbours,
                                    [&](int other) { return mCells[other].block == to; }))
                offers.emplace_back(costOf(cell, to), cell);
        }
        std::ranges::sort(offers);
        const auto best = std::ranges::find_if(
            offers, [this](const auto& offer) { return canLeave(offer.second); });
        if (best != offers.end())
            move(best->second, to);
        return best != offers.end();
    }

    std::span<Space::Cell> mCells;
    Pulse mPulse;
    std::vector<Block> mBlocks;
    std::vector<std::uint64_t> mVisits; ///< For each cell, the last search that reached it.
    std::uint64_t mVisit = 0;
};

} // namespace

void balanceBlocks(Space& space, const std::vector<double>& fairSizes, const Monitor& monitor)
{
    Balancer balancer(space, fairSizes, monitor);
    for (int round = 0; round < 6; ++round) {
        balancer.roundOff();
        balancer.evenOut();
    }
    balancer.evenOut();
}

} // namespace oddsmith::layout
