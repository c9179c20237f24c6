#include "layout/check.h"

#include "base/spelling.h"
#include "layout/file/cells.h"
#include "layout/plans.h"

#include <algorithm>
#include <set>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

/// Names, quick to look up and ready to suggest.
class Names {
public:
    /// False if it was there already.
    bool add(const std::string& name)
    {
        mList.push_back(name);
        return mSet.insert(name).second;
    }
    [[nodiscard]] bool has(const std::string& name) const { return mSet.contains(name); }

    [[nodiscard]] Phrase suggesting(const std::string& typed, Phrase message) const
    {
        if (const auto near = nearestName(typed, mList))
            return phrase("%1; did you mean '%2'?", message, *near);
        return message;
    }

private:
    std::vector<std::string> mList;
    std::set<std::string> mSet;
};

class Checker {
public:
    Checker(const Layout& layout, const Space& space) : mLayout(layout), mSpace(space) {}

    std::vector<Diagnostic> run()
    {
        const std::vector<PlanPath> paths = plansOf(mLayout);
        std::size_t regionCount = 0;
        for (const PlanPath& path : paths) {
            for (const Region& region : planAt(mLayout, path).regions) {
                if (++regionCount == mostRegions + 1)
                    note(region.provenance,
                         phrase("a layout can have at most %1 regions", mostRegions));
                for (const std::string& key : region.keys)
                    mKeys.add(key);
            }
        }
        if (!mMistakes.empty())
            return mMistakes;

        for (const std::string& name : regionNames(mLayout))
            mFullNames.add(name);
        if (!mLayout.start.empty())
            checkKnown(mLayout.start, mFullNames, mLayout.startAt);
        if (!mLayout.goal.empty())
            checkKnown(mLayout.goal, mFullNames, mLayout.goalAt);
        for (const Property& property : mLayout.properties)
            checkProperty(property);
        for (const PlanPath& path : paths)
            checkPlan(planAt(mLayout, path), path.groups);
        std::ranges::stable_sort(mMistakes, {},
                                 [](const Diagnostic& each) { return each.place.line; });
        return mMistakes;
    }

private:
    void note(const Provenance& at, Phrase message)
    {
        mMistakes.push_back({Severity::Error, at.place, std::move(message)});
    }

    void checkKnown(const std::string& name, const Names& regions, const Provenance& at)
    {
        if (!regions.has(name))
            note(at, regions.suggesting(name, phrase("there is no region '%1'", name)));
    }

    /// Only the first bad cell of a list is told of.
    void checkCells(const std::vector<int>& cells, const Provenance& at, bool mustBePresent)
    {
        const SpaceSpec& spec = mLayout.space;
        for (const int cell : cells) {
            const bool within = cell >= 0 && cell < std::ssize(mSpace.cells);
            if (within && (!mustBePresent || mSpace.cells[cell].present))
                continue;
            const std::string text = cellText(spec, cell);
            if (within)
                note(at,
                     phrase("cell %1 is painted out or masked, so no region can have it", text));
            else if (coordinatesOf(spec, cell))
                note(at, phrase("cell %1 is off the grid, which runs from [0, 0] to [%2, %3]", text,
                                spec.width - 1, spec.height - 1));
            else
                note(at, phrase("cell %1 is off the grid, whose cells run from 0 to %2", text,
                                std::ssize(mSpace.cells) - 1));
            return;
        }
    }

    void checkProperty(const Property& property)
    {
        const Provenance& at = property.provenance;
        if (property.name.empty())
            note(at, phrase("this property needs a name"));
        else if (!mProperties.add(property.name))
            note(at, phrase("there is already a property called '%1'", property.name));
        if (!property.values.empty() && !property.cells.empty())
            note(at, phrase("give '%1' either cells or values, not both", property.name));
        if (!property.values.empty() && property.values.size() != mSpace.cells.size())
            note(at, phrase("'%1' has %2 values, and needs one for each of the %3 cells",
                            property.name, property.values.size(), mSpace.cells.size()));
        checkCells(property.cells, at, false);
    }

    void checkOrder(double least, double most, const Phrase& what, const Provenance& at)
    {
        if (least > most)
            note(at, phrase("%1 is reversed: at least %2 but at most %3; write [%3, %2]", what,
                            least, most));
    }

    void checkRegion(const Region& region, bool isGroup)
    {
        const Provenance& at = region.provenance;
        if (region.name.empty())
            note(at, phrase("this region needs a name"));
        if (region.name.find('/') != std::string::npos)
            note(at, phrase("a name cannot have a '/', which parts a region from those inside it"));
        if (region.size && region.size->most == 0 && region.size->least == 0)
            note(at, phrase("'%1' must be allowed at least one cell", region.name));
        else if (region.size && region.size->most)
            checkOrder(region.size->least, *region.size->most,
                       phrase("the size of '%1'", region.name), at);

        if (shapeSize(region) > mostShapeCells)
            note(at, phrase("the shape of '%1' has %2 cells, numbered from 0; the most is %3",
                            region.name, shapeSize(region), mostShapeCells));
        for (const auto& [first, second] : region.shape) {
            if (first == second || std::min(first, second) < 0)
                note(at, phrase("the shape of '%1' has the edge [%2, %3]; an edge joins two "
                                "different cells, numbered from 0",
                                region.name, first, second));
        }
        if (isGroup && mFullNames.has(region.name))
            note(at, phrase("there is already a region called '%1'", region.name));
        if (isGroup && (!region.inside.empty() || !region.keys.empty()))
            note(at, phrase("'%1' is a group, so it holds regions, and neither keys nor a plan",
                            region.name));
    }

    void checkLink(const Link& link, const Names& regions, bool ofGroups)
    {
        const Provenance& at = link.provenance;
        checkKnown(link.first, regions, at);
        if (link.first == link.second)
            note(at, phrase("'%1' is linked to itself", link.first));
        else
            checkKnown(link.second, regions, at);
        if (link.lock.empty())
            return;
        if (ofGroups)
            note(at, phrase("a link between groups has no door to lock"));
        else if (!mKeys.has(link.lock))
            note(at, mKeys.suggesting(link.lock, phrase("no region has the key '%1' that this "
                                                        "lock needs",
                                                        link.lock)));
    }

    void checkSubjects(const Constraint& constraint, const Names& regions)
    {
        const Type type = constraint.type;
        const Provenance& at = constraint.provenance;
        const bool ofBorders = type == Type::Border || type == Type::Shortest;
        if (type == Type::Together ||
            (ofBorders && constraint.region.empty() && constraint.other.empty()))
            return;
        checkKnown(constraint.region, regions, at);
        if (!ofBorders && type != Type::Apart && type != Type::Free)
            return;
        if (constraint.region == constraint.other)
            note(at, phrase("this needs two regions, but names '%1' twice", constraint.region));
        else
            checkKnown(constraint.other, regions, at);
    }

    void checkQuota(const Constraint& quota)
    {
        const Provenance& at = quota.provenance;
        if (!mProperties.has(quota.property))
            note(at, mProperties.suggesting(quota.property,
                                            phrase("there is no property '%1'", quota.property)));
        if (std::min(quota.leastShare, quota.mostShare) < 0 ||
            std::max(quota.leastShare, quota.mostShare) > 1)
            note(at, phrase("a share lies between 0 and 1; for 60%, write 0.6"));
        else
            checkOrder(quota.leastShare, quota.mostShare, phrase("the share"), at);
        if (quota.leastValue && quota.mostValue)
            checkOrder(*quota.leastValue, *quota.mostValue, phrase("the range of values"), at);
    }

    void checkConstraint(const Constraint& constraint, const Names& regions, bool ofGroups)
    {
        const Type type = constraint.type;
        const Provenance& at = constraint.provenance;
        checkSubjects(constraint, regions);
        if (type == Type::Quota)
            checkQuota(constraint);
        if (type == Type::Border && constraint.bounds.most)
            checkOrder(constraint.bounds.least, *constraint.bounds.most,
                       phrase("the length of the border"), at);
        if (type != Type::Pin && type != Type::Area && type != Type::Together)
            return;
        if (constraint.cells.empty())
            note(at, phrase("this constraint needs at least one cell"));
        if (!ofGroups)
            return checkCells(constraint.cells, at, true);
        for (const int member : constraint.cells) {
            if (member < 0 || member >= std::ssize(mLayout.plan.regions))
                note(at, phrase("there is no region number %1 to put in a group", member));
        }
    }

    void checkPlan(const Plan& plan, bool ofGroups)
    {
        if (plan.regions.empty())
            note(plan.provenance, phrase("there are no regions to lay out here; add one"));
        if (!(plan.compactness >= 0 && plan.compactness <= 1))
            note(plan.provenance,
                 phrase("compactness must be from 0 to 1, not %1", plan.compactness));
        if (ofGroups && plan.regions.size() > mLayout.plan.regions.size())
            note(plan.provenance, phrase("there are %1 groups, but only %2 regions to put in them",
                                         plan.regions.size(), mLayout.plan.regions.size()));
        Names regions;
        for (const Region& region : plan.regions) {
            if (!regions.add(region.name))
                note(region.provenance,
                     phrase("there is already a region called '%1'", region.name));
            checkRegion(region, ofGroups);
        }
        for (const Link& link : plan.links)
            checkLink(link, regions, ofGroups);
        for (const Constraint& constraint : plan.constraints)
            checkConstraint(constraint, regions, ofGroups);
    }

    const Layout& mLayout;
    const Space& mSpace;
    Names mFullNames;
    Names mProperties;
    Names mKeys;
    std::vector<Diagnostic> mMistakes;
};

} // namespace

std::vector<Diagnostic> mistakesIn(const Layout& layout, const Space& space)
{
    return Checker(layout, space).run();
}

} // namespace oddsmith::layout
