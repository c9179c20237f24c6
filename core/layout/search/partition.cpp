#include "layout/search/partition.h"

#include <algorithm>

namespace oddsmith::layout {

Partition::Partition(const Board& board, int regionCount)
    : mBoard(&board), mOwners(board.size(), unused), mSlots(board.size()), mCells(regionCount),
      mInnerEdges(regionCount), mStamps(board.size())
{
}

void Partition::clear()
{
    std::ranges::fill(mOwners, unused);
    std::ranges::fill(mInnerEdges, 0);
    for (std::vector<int>& cells : mCells)
        cells.clear();
}

int Partition::neighboursIn(int cell, int region) const
{
    int count = 0;
    for (const int neighbour : mBoard->neighbours[cell])
        count += mOwners[neighbour] == region ? 1 : 0;
    return count;
}

void Partition::give(int cell, int region)
{
    if (const int old = mOwners[cell]; old != unused) {
        std::vector<int>& cells = mCells[old];
        mSlots[cells.back()] = mSlots[cell];
        cells[mSlots[cell]] = cells.back();
        cells.pop_back();
        mInnerEdges[old] -= neighboursIn(cell, old);
    }
    mOwners[cell] = region;
    if (region != unused) {
        mSlots[cell] = size(region);
        mCells[region].push_back(cell);
        mInnerEdges[region] += neighboursIn(cell, region);
    }
}

bool Partition::canSpare(int cell)
{
    constexpr std::size_t longestSearch = 120;
    const int region = mOwners[cell];
    int missing = neighboursIn(cell, region);
    if (missing <= 1)
        return missing == 1;

    const std::uint64_t wanted = ++mStamp;
    const std::uint64_t seen = ++mStamp;
    for (const int neighbour : mBoard->neighbours[cell]) {
        if (mOwners[neighbour] == region) {
            mStamps[neighbour] = wanted;
            mQueue.assign(1, neighbour);
        }
    }
    mStamps[cell] = mStamps[mQueue.front()] = seen;
    --missing;
    for (std::size_t next = 0; next < std::min(mQueue.size(), longestSearch); ++next) {
        for (const int neighbour : mBoard->neighbours[mQueue[next]]) {
            if (mOwners[neighbour] != region || mStamps[neighbour] == seen)
                continue;
            if (mStamps[neighbour] == wanted && --missing == 0)
                return true;
            mStamps[neighbour] = seen;
            mQueue.push_back(neighbour);
        }
    }
    return false;
}

bool Partition::hasShape(const Shape& shape) const
{
    std::vector<int> placed;
    return size(shape.region) == shape.cellCount && completes(shape, placed);
}

bool Partition::completes(const Shape& shape, std::vector<int>& placed) const
{
    const auto next = static_cast<int>(placed.size());
    if (next == shape.cellCount)
        return true;
    for (const int cell : mCells[shape.region]) {
        const auto holds = [&](const std::pair<int, int>& edge) {
            const auto [earlier, later] = std::minmax(edge.first, edge.second);
            return later != next ||
                   std::ranges::count(mBoard->neighbours[cell], placed[earlier]) > 0;
        };
        if (std::ranges::count(placed, cell) > 0)
            continue;
        placed.push_back(cell);
        if (std::ranges::all_of(shape.edges, holds) && completes(shape, placed))
            return true;
        placed.pop_back();
    }
    return false;
}

} // namespace oddsmith::layout
