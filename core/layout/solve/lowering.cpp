#include "layout/solve/lowering.h"

#include "base/sorting.h"
#include "base/unicode.h"
#include "layout/solve/wording.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;
using Part = Origin::Part;
using Pair = std::pair<int, int>;

void merge(std::vector<int>& into, const std::vector<int>& more)
{
    into.insert(into.end(), more.begin(), more.end());
    sortDistinct(into);
}

bool namesCells(const Constraint& constraint)
{
    return constraint.type == Type::Pin || constraint.type == Type::Area ||
           constraint.type == Type::Together;
}

/// How many units a plan's regions can take up together.
Bounds roomFor(const Plan& plan)
{
    std::int64_t least = 0;
    std::int64_t most = plan.removal ? unbounded : 0;
    for (const Region& region : plan.regions) {
        const Bounds own = region.size.value_or(Bounds{});
        const Bounds inner = region.inside.empty() ? Bounds{} : roomFor(region.inside.front());
        least += std::max({1, own.least, inner.least, shapeSize(region)});
        most += std::min({own.most.value_or(unbounded), inner.most.value_or(unbounded),
                          region.shape.empty() ? unbounded : shapeSize(region)});
    }
    return {static_cast<int>(std::min<std::int64_t>(least, unbounded)),
            most < unbounded ? std::optional(static_cast<int>(most)) : std::nullopt};
}

/// The smallest fraction not below the share that so many cells can make. A region meets the one
/// exactly when it meets the other.
Pair asFraction(double share, int cellCount)
{
    const int finest = std::min(cellCount, unbounded / std::max(cellCount, 1));
    Pair best{1, 1};
    for (int whole = 1; whole <= finest; ++whole) {
        const auto part = static_cast<int>(std::ceil(share * whole - 1e-9));
        if (std::int64_t{part} * best.second < std::int64_t{best.first} * whole)
            best = {part, whole};
    }
    return best;
}

class Lowering {
public:
    Lowering(const Layout& layout, const PlanPath& path, const Ground& ground)
        : mLayout(layout), mPath(path), mPlan(planAt(layout, path)), mGround(ground),
          mWords(layout, path)
    {
    }

    Lowered run() &&
    {
        Problem& problem = mResult.problem;
        problem.board = mGround.board;
        problem.compactness = mPlan.compactness;
        for (const Region& region : mPlan.regions) {
            mIndexes.emplace(region.name, problem.regionCount());
            problem.regions.push_back(region.name);
        }
        for (int region = 0; region < problem.regionCount(); ++region)
            addRegion(region);
        addLinks();
        for (int index = 0; index < std::ssize(mPlan.constraints); ++index)
            addConstraint(index);
        addContact();
        addAims();
        mResult.rules = {withPlainSpaces(mPlan.rules), mPlan.rulesAt.place, mGround.numbers};
        mResult.place =
            mPath == PlanPath() ? Place{mPlan.provenance.place.file} : mPlan.provenance.place;
        return std::move(mResult);
    }

private:
    void add(decltype(Demand::what) what, Culprit culprit)
    {
        mResult.problem.demands.push_back(
            {std::move(what), culprit.origin, culprit.place, culprit.words});
        mResult.culprits.push_back(std::move(culprit));
    }

    [[nodiscard]] Culprit blame(Phrase words, const Provenance& at, Origin origin,
                                std::vector<int> regions = {}) const
    {
        return {.words = std::move(words),
                .place = at.place,
                .plan = mPath,
                .origin = origin,
                .regions = std::move(regions)};
    }

    [[nodiscard]] Pair pairOf(const std::string& first, const std::string& second) const
    {
        return std::minmax(mIndexes.at(first), mIndexes.at(second));
    }

    [[nodiscard]] std::vector<int> unitsOf(const std::vector<int>& cells) const
    {
        std::vector<int> units;
        units.reserve(cells.size());
        for (const int cell : cells)
            units.push_back(mGround.unitOf[cell]);
        sortDistinct(units);
        return units;
    }

    [[nodiscard]] std::vector<int> cellsToLight(const Constraint& constraint) const
    {
        return mPath.groups ? std::vector<int>() : constraint.cells;
    }

    void addRegion(int index)
    {
        const Region& region = mPlan.regions[index];
        const Provenance& at = region.provenance;
        if (region.size && (region.size->least > 1 || region.size->most))
            add(Size{index, std::max(region.size->least, 1), region.size->most.value_or(unbounded)},
                blame(mWords.size(region), at, {Part::Size, index}, {index}));
        if (!region.shape.empty())
            add(Shape{index, shapeSize(region), region.shape},
                blame(mWords.shape(region), at, {Part::Shape, index}, {index}));
        if (region.inside.empty())
            return;
        const Bounds room = roomFor(region.inside.front());
        Culprit culprit = blame(mWords.room(region, room), region.inside.front().provenance,
                                {Part::Size, index}, {index});
        culprit.relaxable = false;
        add(Size{index, room.least, room.most.value_or(unbounded)}, std::move(culprit));
        holdInnerCells(index, mPath.inside(index));
    }

    void holdInnerCells(int holder, const PlanPath& path)
    {
        const Plan& plan = planAt(mLayout, path);
        const Wording words(mLayout, path);
        for (int index = 0; index < std::ssize(plan.constraints); ++index) {
            const Constraint& constraint = plan.constraints[index];
            if (!namesCells(constraint))
                continue;
            Culprit culprit = blame(words.constraint(constraint), constraint.provenance,
                                    {Part::Constraint, index});
            culprit.plan = path;
            culprit.cells = constraint.cells;
            add(Holds{holder, unitsOf(constraint.cells)}, std::move(culprit));
        }
        for (int index = 0; index < std::ssize(plan.regions); ++index) {
            if (!plan.regions[index].inside.empty())
                holdInnerCells(holder, path.inside(index));
        }
    }

    void addLinks()
    {
        for (int index = 0; index < std::ssize(mPlan.links); ++index) {
            const Link& link = mPlan.links[index];
            const Pair pair = pairOf(link.first, link.second);
            if (!mLinks.emplace(pair, index).second)
                continue;
            Culprit culprit = blame(mWords.link(link), link.provenance, {Part::Link, index},
                                    {pair.first, pair.second});
            culprit.links = {index};
            add(Border{pair.first, pair.second, 1}, std::move(culprit));
        }
    }

    /// The two regions that a constraint names, or else those of every link.
    [[nodiscard]] std::vector<Pair> pairsOf(const Constraint& constraint) const
    {
        if (!constraint.region.empty())
            return {pairOf(constraint.region, constraint.other)};
        std::vector<Pair> pairs;
        pairs.reserve(mLinks.size());
        for (const auto& [pair, link] : mLinks)
            pairs.push_back(pair);
        return pairs;
    }

    void addBorders(const Constraint& constraint, const Bounds& bounds, Culprit culprit)
    {
        for (const Pair& pair : pairsOf(constraint)) {
            culprit.regions = {pair.first, pair.second};
            if (const auto link = mLinks.find(pair); link != mLinks.end())
                culprit.links = {link->second};
            add(Border{pair.first, pair.second, bounds.least, bounds.most.value_or(unbounded)},
                culprit);
        }
    }

    /// For each unit, how many of its cells have the property.
    [[nodiscard]] std::vector<int> countsFor(const Constraint& quota) const
    {
        const Property& property =
            *std::ranges::find(mLayout.properties, quota.property, &Property::name);
        const std::set<int> painted(property.cells.begin(), property.cells.end());
        const auto has = [&](int cell) {
            const double value = property.values.empty() ? static_cast<double>(painted.count(cell))
                                                         : property.values[cell];
            if (!quota.leastValue && !quota.mostValue)
                return value != 0;
            return value >= quota.leastValue.value_or(value) &&
                   value <= quota.mostValue.value_or(value);
        };
        std::vector<int> counts;
        counts.reserve(mGround.cells.size());
        for (const std::vector<int>& cells : mGround.cells)
            counts.push_back(static_cast<int>(std::ranges::count_if(cells, has)));
        return counts;
    }

    void addQuota(const Constraint& constraint, const Culprit& culprit)
    {
        const std::vector<int> counts = countsFor(constraint);
        int cellCount = 0;
        for (const std::vector<int>& cells : mGround.cells)
            cellCount += static_cast<int>(cells.size());
        // At most a share with the property is at least the rest without it.
        for (const bool with : {true, false}) {
            const double share = with ? constraint.leastShare : 1 - constraint.mostShare;
            if (share <= 0)
                continue;
            const auto [part, whole] = asFraction(share, cellCount);
            Quota quota{mIndexes.at(constraint.region)};
            for (std::size_t unit = 0; unit < counts.size(); ++unit) {
                const auto size = static_cast<int>(mGround.cells[unit].size());
                const int good = with ? counts[unit] : size - counts[unit];
                quota.scores.push_back(good * whole - size * part);
            }
            add(std::move(quota), culprit);
        }
    }

    void addConstraint(int index)
    {
        const Constraint& constraint = mPlan.constraints[index];
        Culprit culprit =
            blame(mWords.constraint(constraint), constraint.provenance, {Part::Constraint, index});
        if (namesCells(constraint))
            culprit.cells = cellsToLight(constraint);
        switch (constraint.type) {
        case Type::Pin:
        case Type::Area:
            culprit.regions = {mIndexes.at(constraint.region)};
            return add(Holds{culprit.regions.front(), unitsOf(constraint.cells),
                             constraint.type == Type::Area},
                       culprit);
        case Type::Together:
            return add(Together{unitsOf(constraint.cells)}, culprit);
        case Type::Apart:
            return addBorders(constraint, {0, 0}, culprit);
        case Type::Border:
            return addBorders(constraint, constraint.bounds, culprit);
        case Type::Quota:
            culprit.regions = {mIndexes.at(constraint.region)};
            return addQuota(constraint, culprit);
        default:
            return;
        }
    }

    void addContact()
    {
        if (!mPlan.removal)
            add(AllUsed{}, blame(mWords.allUsed(), mPlan.removalAt, {Part::Removal}));
        if (mPlan.contact != Plan::Contact::Exact)
            return;
        std::set<Pair> allowed;
        for (const auto& [pair, link] : mLinks)
            allowed.insert(pair);
        for (const Constraint& constraint : mPlan.constraints) {
            if (constraint.type == Type::Free)
                allowed.insert(pairOf(constraint.region, constraint.other));
        }
        add(OnlyContacts{{allowed.begin(), allowed.end()}},
            blame(mWords.contact(), mPlan.contactAt, {Part::Contact}));
    }

    void addAims()
    {
        std::multimap<int, Aim, std::greater<>> aims;
        for (const Constraint& each : mPlan.constraints) {
            if (each.type == Type::Smallest || each.type == Type::Largest) {
                aims.emplace(each.priority,
                             Aim{mIndexes.at(each.region), {}, each.type == Type::Largest});
            } else if (each.type == Type::Shortest) {
                for (const Pair& pair : pairsOf(each))
                    aims.emplace(each.priority, Aim{pair.first, pair.second});
            }
        }
        for (const auto& [priority, aim] : aims)
            mResult.problem.aims.push_back(aim);
    }

    const Layout& mLayout;
    const PlanPath& mPath;
    const Plan& mPlan;
    const Ground& mGround;
    Wording mWords;
    std::map<std::string, int> mIndexes;
    std::map<Pair, int> mLinks; ///< The first link of each pair.
    Lowered mResult;
};

} // namespace

Impasse Lowered::impasseOf(const Refutation& refutation) const
{
    Impasse impasse{refutation.reason, place, {}, refutation.minimal};
    for (const int demand : refutation.demands) {
        const Culprit& culprit = culprits.at(demand);
        const auto same = std::ranges::find_if(impasse.culprits, [&](const Culprit& each) {
            return each.plan == culprit.plan && each.origin.part == culprit.origin.part &&
                   each.origin.index == culprit.origin.index && each.relaxable == culprit.relaxable;
        });
        if (same == impasse.culprits.end()) {
            impasse.culprits.push_back(culprit);
        } else {
            merge(same->regions, culprit.regions);
            merge(same->links, culprit.links);
        }
    }
    return impasse;
}

Lowered Lowered::keeping(const std::vector<int>& demands) const
{
    Lowered fewer{{problem.board, problem.regions, {}, {}, problem.compactness}, {}, rules, place};
    for (const int demand : demands) {
        fewer.problem.demands.push_back(problem.demands[demand]);
        fewer.culprits.push_back(culprits[demand]);
    }
    return fewer;
}

Lowered lower(const Layout& layout, const PlanPath& path, const Ground& ground)
{
    return Lowering(layout, path, ground).run();
}

} // namespace oddsmith::layout
