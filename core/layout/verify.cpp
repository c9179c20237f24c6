#include "layout/verify.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;
using Numbers = std::set<int>;
using Pair = std::pair<std::string, std::string>;

struct Flaw {
    Phrase words;
};

void require(bool holds, const char* what, const std::string& subject)
{
    if (!holds)
        throw Flaw{phrase("%1: %2", subject, what)};
}

Pair pairOf(const std::string& first, const std::string& second)
{
    return std::minmax(first, second);
}

bool within(std::size_t count, const Bounds& bounds)
{
    return std::cmp_greater_equal(count, bounds.least) &&
           (!bounds.most || std::cmp_less_equal(count, *bounds.most));
}

const RegionMap::Region& regionCalled(const RegionMap& map, const std::string& name)
{
    const auto found = std::ranges::find(map.regions, name, &RegionMap::Region::name);
    require(found != map.regions.end() && !found->cells.empty(), "missing", name);
    return *found;
}

/// One plan. Its units are what its sizes count: blocks, or the regions to be grouped.
class PlanCheck {
public:
    /// `units` has the unit of each cell of the space, or -1 where the plan may not go.
    PlanCheck(const RegionMap& map, const Layout& layout, const Plan& plan, std::string prefix,
              std::vector<int> units)
        : mMap(map), mSpace(*map.space), mLayout(layout), mPlan(plan), mPrefix(std::move(prefix)),
          mOfGroups(layout.groups && &plan == &*layout.groups), mUnits(std::move(units)),
          mOwners(mUnits.size())
    {
    }

    /// Returns how many doors it and the plans inside it have.
    std::size_t run()
    {
        for (const Region& region : mPlan.regions)
            claim(region.name);
        survey();
        for (const Region& region : mPlan.regions)
            checkRegion(region);
        checkContacts();
        for (const Constraint& constraint : mPlan.constraints)
            require(holds(constraint), "a constraint is broken", mPrefix + constraint.region);

        std::size_t doors = mOfGroups ? 0 : checkDoors();
        for (const Region& region : mPlan.regions) {
            if (region.inside.empty())
                continue;
            std::vector<int> inner(mUnits.size(), -1);
            for (const int cell : cellsOf(region.name))
                inner[cell] = mUnits[cell];
            doors += PlanCheck(mMap, mLayout, region.inside.front(), mPrefix + region.name + '/',
                               std::move(inner))
                         .run();
        }
        return doors;
    }

private:
    [[nodiscard]] const std::vector<int>& cellsOf(const std::string& name) const
    {
        return regionCalled(mMap, mPrefix + name).cells;
    }

    void claim(const std::string& name)
    {
        for (const int cell : cellsOf(name)) {
            require(cell >= 0 && cell < std::ssize(mUnits) && mUnits[cell] >= 0,
                    "has a cell that is not to be had", mPrefix + name);
            require(mOwners[cell].empty(), "shares a cell", mPrefix + name);
            mOwners[cell] = name;
            mUnitsOf[name].insert(mUnits[cell]);
        }
    }

    void survey()
    {
        for (int cell = 0; cell < std::ssize(mUnits); ++cell) {
            const std::string& owner = mOwners[cell];
            if (mUnits[cell] < 0)
                continue;
            require(mPlan.removal || !owner.empty(), "a cell is unused", mPrefix);
            require(mUnitOwners.try_emplace(mUnits[cell], owner).first->second == owner,
                    "splits a block", mPrefix + owner);
            if (owner.empty())
                continue;
            for (const int next : mSpace.cells[cell].neighbours) {
                if (mOwners[next] == owner)
                    mSteps.emplace(mUnits[cell], mUnits[next]);
                else if (owner < mOwners[next])
                    mBorders[{owner, mOwners[next]}].emplace(mUnits[cell], mUnits[next]);
            }
        }
    }

    [[nodiscard]] bool isInOnePiece(const std::string& name) const
    {
        const std::vector<int>& cells = cellsOf(name);
        Numbers seen{cells.front()};
        std::vector<int> pending{cells.front()};
        while (!pending.empty()) {
            const int cell = pending.back();
            pending.pop_back();
            for (const int next : mSpace.cells[cell].neighbours) {
                if (mOwners[next] == name && seen.insert(next).second)
                    pending.push_back(next);
            }
        }
        return seen.size() == cells.size();
    }

    /// Tries every way to give the shape's remaining cells a unit each.
    [[nodiscard]] bool fits(const Region& region, std::map<int, int>& placed) const
    {
        int next = -1;
        for (const auto& [first, second] : region.shape) {
            const bool hasFirst = placed.contains(first);
            const bool hasSecond = placed.contains(second);
            if (hasFirst && hasSecond && !mSteps.contains({placed.at(first), placed.at(second)}))
                return false;
            if (hasFirst != hasSecond || (!hasFirst && next < 0))
                next = hasFirst ? second : first;
        }
        if (next < 0)
            return true;
        for (const int unit : mUnitsOf.at(region.name)) {
            if (std::ranges::any_of(placed, [&](const auto& each) { return each.second == unit; }))
                continue;
            placed[next] = unit;
            if (fits(region, placed))
                return true;
            placed.erase(next);
        }
        return false;
    }

    void checkRegion(const Region& region) const
    {
        const std::string name = mPrefix + region.name;
        const std::size_t size = mUnitsOf.at(region.name).size();
        require(isInOnePiece(region.name), "is in pieces", name);
        require(!region.size || within(size, *region.size), "has the wrong size", name);
        if (region.shape.empty())
            return;
        int highest = 0;
        for (const auto& [first, second] : region.shape)
            highest = std::max({highest, first, second});
        std::map<int, int> placed;
        require(std::cmp_equal(size, highest + 1) && fits(region, placed), "has the wrong shape",
                name);
    }

    [[nodiscard]] std::size_t borderOf(const std::string& first, const std::string& second) const
    {
        const auto found = mBorders.find(pairOf(first, second));
        return found == mBorders.end() ? 0 : found->second.size();
    }

    void checkContacts() const
    {
        std::set<Pair> allowed;
        for (const Link& link : mPlan.links) {
            require(borderOf(link.first, link.second) > 0, "misses a link", mPrefix + link.first);
            allowed.insert(pairOf(link.first, link.second));
        }
        for (const Constraint& constraint : mPlan.constraints) {
            if (constraint.type == Type::Free)
                allowed.insert(pairOf(constraint.region, constraint.other));
        }
        for (const auto& [pair, border] : mBorders)
            require(mPlan.contact == Plan::Contact::Walls || allowed.contains(pair),
                    "touches a region that it is not linked to", mPrefix + pair.first);
    }

    [[nodiscard]] bool meetsQuota(const Constraint& quota) const
    {
        const Property& property =
            *std::ranges::find(mLayout.properties, quota.property, &Property::name);
        std::vector<double> values = property.values;
        values.resize(mSpace.cells.size());
        for (const int cell : property.cells)
            values[cell] = 1;
        const std::vector<int>& cells = cellsOf(quota.region);
        const auto count = static_cast<double>(std::ranges::count_if(cells, [&](int cell) {
            if (!quota.leastValue && !quota.mostValue)
                return values[cell] != 0;
            return (!quota.leastValue || values[cell] >= *quota.leastValue) &&
                   (!quota.mostValue || values[cell] <= *quota.mostValue);
        }));
        const double share = count / static_cast<double>(cells.size());
        return share >= quota.leastShare - 1e-9 && share <= quota.mostShare + 1e-9;
    }

    [[nodiscard]] Numbers unitsNamed(const Constraint& constraint) const
    {
        Numbers units;
        for (const int cell : constraint.cells)
            units.insert(mOfGroups ? cell : mUnits[cell]);
        return units;
    }

    [[nodiscard]] bool holds(const Constraint& constraint) const
    {
        switch (constraint.type) {
        case Type::Pin:
            return std::ranges::includes(mUnitsOf.at(constraint.region), unitsNamed(constraint));
        case Type::Area:
            return mUnitsOf.at(constraint.region) == unitsNamed(constraint);
        case Type::Together:
            return std::ranges::any_of(mUnitsOf,
                                       [named = unitsNamed(constraint)](const auto& each) {
                                           return std::ranges::includes(each.second, named);
                                       });
        case Type::Apart:
            return borderOf(constraint.region, constraint.other) == 0;
        case Type::Border:
            if (!constraint.region.empty())
                return within(borderOf(constraint.region, constraint.other), constraint.bounds);
            return std::ranges::all_of(mPlan.links, [&](const Link& link) {
                return within(borderOf(link.first, link.second), constraint.bounds);
            });
        case Type::Quota:
            return meetsQuota(constraint);
        default:
            return true;
        }
    }

    [[nodiscard]] std::size_t checkDoors() const
    {
        std::map<Pair, std::string> doors;
        for (const RegionMap::Door& door : mMap.doors) {
            require(std::ranges::count(mSpace.cells.at(door.from).neighbours, door.to) == 1,
                    "a door joins cells that are not neighbours", mPrefix);
            doors.emplace(pairOf(mOwners[door.from], mOwners[door.to]), door.lock);
        }
        std::set<Pair> linked;
        for (const Link& link : mPlan.links) {
            const Pair pair = pairOf(link.first, link.second);
            if (linked.insert(pair).second)
                require(doors.contains(pair) && doors.at(pair) == link.lock, "lacks a door",
                        mPrefix + link.first);
        }
        return linked.size();
    }

    const RegionMap& mMap;
    const Space& mSpace;
    const Layout& mLayout;
    const Plan& mPlan;
    std::string mPrefix;
    bool mOfGroups;
    std::vector<int> mUnits;
    std::vector<std::string> mOwners; ///< Of each cell; empty for none.
    std::map<int, std::string> mUnitOwners;
    std::map<std::string, Numbers> mUnitsOf;
    std::set<std::pair<int, int>> mSteps; ///< Neighbouring units of the same region.
    std::map<Pair, std::set<std::pair<int, int>>> mBorders;
};

} // namespace

std::optional<Phrase> flawIn(const RegionMap& map, const Layout& layout)
{
    try {
        std::vector<int> blocks;
        for (const Space::Cell& cell : map.space->cells)
            blocks.push_back(cell.present ? cell.block : -1);
        const std::size_t doors = PlanCheck(map, layout, layout.plan, "", blocks).run();
        require(doors == map.doors.size(), "more than there are links", "doors");
        if (layout.groups) {
            std::vector<int> members(blocks.size(), -1);
            for (int index = 0; index < std::ssize(layout.plan.regions); ++index) {
                for (const int cell : regionCalled(map, layout.plan.regions[index].name).cells)
                    members[cell] = index;
            }
            PlanCheck(map, layout, *layout.groups, "", members).run();
        }
    } catch (const Flaw& flaw) {
        return flaw.words;
    }
    return std::nullopt;
}

} // namespace oddsmith::layout
