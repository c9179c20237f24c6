#include "layout/plans.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

template <typename AnyLayout>
auto& descend(AnyLayout& layout, const PlanPath& path)
{
    auto* plan = path.groups ? &layout.groups.value() : &layout.plan;
    for (const int region : path.regions)
        plan = &plan->regions.at(region).inside.at(0);
    return *plan;
}

void gather(const Plan& plan, const PlanPath& path, std::vector<PlanPath>& paths)
{
    paths.push_back(path);
    for (int index = 0; index < std::ssize(plan.regions); ++index) {
        if (!plan.regions[index].inside.empty())
            gather(plan.regions[index].inside.front(), path.inside(index), paths);
    }
}

bool hasRegion(const Plan& plan, const std::string& name)
{
    return std::ranges::count(plan.regions, name, &Region::name) > 0;
}

} // namespace

PlanPath PlanPath::inside(int region) const
{
    PlanPath deeper = *this;
    deeper.regions.push_back(region);
    return deeper;
}

const Plan& planAt(const Layout& layout, const PlanPath& path)
{
    return descend(layout, path);
}

Plan& planAt(Layout& layout, const PlanPath& path)
{
    return descend(layout, path);
}

std::vector<PlanPath> plansOf(const Layout& layout)
{
    std::vector<PlanPath> paths;
    gather(layout.plan, {}, paths);
    if (layout.groups)
        paths.push_back({.groups = true});
    return paths;
}

std::string prefixOf(const Layout& layout, const PlanPath& path)
{
    std::string prefix;
    const Plan* plan = &layout.plan;
    for (const int region : path.regions) {
        prefix += plan->regions.at(region).name + '/';
        plan = &plan->regions[region].inside.at(0);
    }
    return prefix;
}

std::vector<std::string> regionNames(const Layout& layout)
{
    std::vector<std::string> names;
    for (const PlanPath& path : plansOf(layout)) {
        if (path.groups)
            continue;
        const std::string prefix = prefixOf(layout, path);
        for (const Region& region : planAt(layout, path).regions)
            names.push_back(prefix + region.name);
    }
    return names;
}

std::string startOf(const Layout& layout)
{
    if (!layout.start.empty() || layout.plan.regions.empty())
        return layout.start;
    return hasRegion(layout.plan, "start") ? "start" : layout.plan.regions.front().name;
}

std::string goalOf(const Layout& layout)
{
    if (!layout.goal.empty() || layout.plan.regions.empty())
        return layout.goal;
    return hasRegion(layout.plan, "goal") ? "goal" : layout.plan.regions.back().name;
}

int shapeSize(const Region& region)
{
    int size = 0;
    for (const auto& [first, second] : region.shape)
        size = std::max({size, first + 1, second + 1});
    return size;
}

} // namespace oddsmith::layout
