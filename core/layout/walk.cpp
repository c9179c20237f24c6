#include "layout/walk.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>

namespace oddsmith::layout {
namespace {

constexpr std::size_t mostStates = 1U << 22U;
constexpr int noLock = -1;

class Walker {
public:
    explicit Walker(const RegionMap& map)
        : mSpace(*map.space), mRooms(mSpace.cells.size(), -1), mDivided(map.regions.size())
    {
        for (int index = 0; index < std::ssize(map.regions); ++index) {
            for (const int cell : map.regions[index].cells)
                mRooms[cell] = index;
            if (map.regions[index].parent >= 0)
                mDivided[map.regions[index].parent] = true;
        }
        std::map<std::string, int> keys;
        for (const RegionMap::Door& door : map.doors) {
            const auto fresh = static_cast<int>(keys.size());
            const int lock =
                door.lock.empty() ? noLock : keys.try_emplace(door.lock, fresh).first->second;
            mDoors[{door.from, door.to}] = mDoors[{door.to, door.from}] = lock;
        }
        mKeyCount = keys.size();
        for (const RegionMap::Region& region : map.regions) {
            mStart = region.isStart ? middleOf(region) : mStart;
            mGoal = region.isGoal ? middleOf(region) : mGoal;
            for (const std::string& key : region.keys) {
                if (keys.contains(key))
                    mKeysAt[middleOf(region)].push_back(keys.at(key));
            }
        }
    }

    [[nodiscard]] std::optional<int> walk() const
    {
        if (mStart < 0 || mGoal < 0)
            return std::nullopt;
        const bool few = mKeyCount < 22 && (mRooms.size() << mKeyCount) <= mostStates;
        return few ? shortest() : greedy();
    }

private:
    /// Of a divided region, a cell of one of the regions inside it.
    [[nodiscard]] int middleOf(const RegionMap::Region& region) const
    {
        const Space::Point middle = centroidOf(region.cells, mSpace);
        return std::ranges::min(region.cells, {}, [&](int cell) {
            const Space::Point& at = mSpace.cells[cell].centre;
            return std::pair<bool, double>(mDivided[mRooms[cell]],
                                           std::hypot(at.x - middle.x, at.y - middle.y));
        });
    }

    template <typename Holds>
    [[nodiscard]] bool canStep(int from, int to, Holds holds) const
    {
        if (mRooms[from] == mRooms[to])
            return true;
        const auto door = mDoors.find({from, to});
        return door != mDoors.end() && (door->second == noLock || holds(door->second));
    }

    [[nodiscard]] const std::vector<int>& keysAt(int cell) const
    {
        const auto found = mKeysAt.find(cell);
        return found == mKeysAt.end() ? mNoKeys : found->second;
    }

    /// Breadth first, over a cell and the keys held there.
    [[nodiscard]] std::optional<int> shortest() const
    {
        struct State {
            int cell;
            std::size_t held;
            int steps;
        };
        std::vector<bool> seen(mRooms.size() << mKeyCount);
        std::deque<State> pending;
        const auto arrive = [&](State state) {
            for (const int key : keysAt(state.cell))
                state.held |= std::size_t{1} << key;
            const std::size_t index = state.held * mRooms.size() + state.cell;
            if (!seen[index])
                pending.push_back(state);
            seen[index] = true;
        };
        for (arrive({mStart, 0, 0}); !pending.empty(); pending.pop_front()) {
            const State state = pending.front();
            if (state.cell == mGoal)
                return state.steps;
            for (const int next : mSpace.cells[state.cell].neighbours) {
                if (canStep(state.cell, next,
                            [&](int key) { return (state.held >> key) % 2 == 1; }))
                    arrive({next, state.held, state.steps + 1});
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<int> greedy() const
    {
        std::vector<bool> held(mKeyCount);
        const auto holds = [&](int key) -> bool { return held[key]; };
        for (int at = mStart, walked = 0;;) {
            for (const int key : keysAt(at))
                held[key] = true;
            std::vector<int> steps(mRooms.size(), -1);
            std::vector<int> order{at};
            steps[at] = 0;
            for (std::size_t i = 0; i < order.size(); ++i) {
                for (const int next : mSpace.cells[order[i]].neighbours) {
                    if (steps[next] < 0 && canStep(order[i], next, holds)) {
                        steps[next] = steps[order[i]] + 1;
                        order.push_back(next);
                    }
                }
            }
            if (steps[mGoal] >= 0)
                return walked + steps[mGoal];
            const auto nearest = std::ranges::find_if(
                order, [&](int cell) { return !std::ranges::all_of(keysAt(cell), holds); });
            if (nearest == order.end())
                return std::nullopt;
            at = *nearest;
            walked += steps[at];
        }
    }

    const Space& mSpace;
    std::vector<int> mRooms; ///< For each cell, its innermost region.
    std::vector<bool> mDivided;
    std::map<std::pair<int, int>, int> mDoors; ///< To the key that each needs.
    std::map<int, std::vector<int>> mKeysAt;
    std::vector<int> mNoKeys;
    std::size_t mKeyCount = 0;
    int mStart = -1;
    int mGoal = -1;
};

} // namespace

Space::Point centroidOf(const std::vector<int>& cells, const Space& space)
{
    Space::Point sum;
    for (const int cell : cells)
        sum = {sum.x + space.cells[cell].centre.x, sum.y + space.cells[cell].centre.y};
    const auto count = static_cast<double>(cells.size());
    return {sum.x / count, sum.y / count};
}

std::optional<int> walkOf(const RegionMap& map)
{
    return Walker(map).walk();
}

} // namespace oddsmith::layout
