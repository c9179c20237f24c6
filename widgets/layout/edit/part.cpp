#include "layout/edit/part.h"

namespace oddsmith::layout {
namespace {

bool isAt(const Provenance& provenance, const Place& place)
{
    return provenance.place.line == place.line && provenance.place.column == place.column;
}

template <typename Item>
std::optional<int> indexAt(const std::vector<Item>& items, const Place& place)
{
    for (int index = 0; index < std::ssize(items); ++index) {
        if (isAt(items[index].provenance, place))
            return index;
    }
    return std::nullopt;
}

} // namespace

bool holdsPlan(const Layout& layout, const PlanPath& path)
{
    if (path.groups && !layout.groups)
        return false;
    const Plan* plan = path.groups ? &*layout.groups : &layout.plan;
    for (const int region : path.regions) {
        if (region >= std::ssize(plan->regions) || plan->regions[region].inside.empty())
            return false;
        plan = &plan->regions[region].inside.front();
    }
    return true;
}

bool holdsPart(const Layout& layout, const Part& part)
{
    if (!holdsPlan(layout, part.plan) || part.index < 0)
        return false;
    const Plan& plan = planAt(layout, part.plan);
    switch (part.kind) {
    case Part::Kind::Region:
        return part.index < std::ssize(plan.regions);
    case Part::Kind::Link:
        return part.index < std::ssize(plan.links);
    case Part::Kind::Constraint:
        return part.index < std::ssize(plan.constraints);
    case Part::Kind::Property:
        return part.index < std::ssize(layout.properties);
    default:
        return true;
    }
}

Part partReadAt(const Layout& layout, const Place& place)
{
    if (const auto index = indexAt(layout.properties, place))
        return {Part::Kind::Property, *index};
    for (const PlanPath& path : plansOf(layout)) {
        const Plan& plan = planAt(layout, path);
        if (const auto index = indexAt(plan.regions, place))
            return {Part::Kind::Region, *index, path};
        if (const auto index = indexAt(plan.links, place))
            return {Part::Kind::Link, *index, path};
        if (const auto index = indexAt(plan.constraints, place))
            return {Part::Kind::Constraint, *index, path};
        if (isAt(plan.provenance, place))
            return {Part::Kind::Plan, 0, path};
    }
    return {};
}

Part partBlamed(const Culprit& culprit)
{
    switch (culprit.origin.part) {
    case Origin::Part::Size:
    case Origin::Part::Shape:
        return {Part::Kind::Region, culprit.origin.index, culprit.plan};
    case Origin::Part::Link:
        return {Part::Kind::Link, culprit.origin.index, culprit.plan};
    case Origin::Part::Constraint:
        return {Part::Kind::Constraint, culprit.origin.index, culprit.plan};
    default:
        return {Part::Kind::Plan, 0, culprit.plan};
    }
}

} // namespace oddsmith::layout
