#include "layout/metrics.h"

#include "layout/walk.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace oddsmith::layout {
namespace {

using Leaves = std::vector<const RegionMap::Region*>;

Leaves leavesOf(const RegionMap& map)
{
    Leaves leaves;
    for (const RegionMap::Region& region : map.regions) {
        leaves.push_back(&region);
        if (region.parent >= 0)
            leaves[region.parent] = nullptr;
    }
    std::erase(leaves, nullptr);
    return leaves;
}

/// The moment of inertia of a square of the same area, over the region's own.
double compactnessOf(const std::vector<int>& cells, const Space& space)
{
    const auto count = static_cast<double>(cells.size());
    const double cellArea = space.form == Space::Form::Hex ? std::sqrt(0.75) : 1;
    const Space::Point middle = centroidOf(cells, space);
    double inertia = count * cellArea / 6;
    for (const int cell : cells) {
        const Space::Point& at = space.cells[cell].centre;
        inertia += (at.x - middle.x) * (at.x - middle.x) + (at.y - middle.y) * (at.y - middle.y);
    }
    return std::min(1.0, count * count * cellArea / 6 / inertia);
}

double meanBorder(const Leaves& leaves, const Space& space)
{
    std::vector<int> owners(space.cells.size(), -1);
    std::set<std::pair<int, int>> pairs;
    double length = 0;
    for (int leaf = 0; leaf < std::ssize(leaves); ++leaf) {
        for (const int cell : leaves[leaf]->cells) {
            owners[cell] = leaf;
            for (const int next : space.cells[cell].neighbours) {
                if (owners[next] >= 0 && owners[next] != leaf) {
                    pairs.emplace(owners[next], leaf);
                    ++length;
                }
            }
        }
    }
    return pairs.empty() ? 0 : length / static_cast<double>(pairs.size());
}

} // namespace

const std::vector<Metric>& layoutMetrics()
{
    static const std::vector<Metric> metrics{
        {"compactness", phrase("How near the regions are to squares or discs, from 0 to 1")},
        {"size_spread", phrase("The standard deviation of the regions' sizes, over their mean")},
        {"walk", phrase("The fewest steps from start to goal through doors, fetching keys")},
        {"border_length", phrase("The mean length of the border of two regions that touch")},
        {"coverage", phrase("The share of the cells that lie in a region")},
    };
    return metrics;
}

std::vector<double> measure(const RegionMap& map)
{
    const Space& space = *map.space;
    const Leaves leaves = leavesOf(map);
    const auto count = static_cast<double>(leaves.size());
    double compactness = 0;
    double cells = 0;
    double squares = 0;
    for (const RegionMap::Region* leaf : leaves) {
        const auto size = static_cast<double>(leaf->cells.size());
        compactness += compactnessOf(leaf->cells, space);
        cells += size;
        squares += size * size;
    }
    const auto present = std::ranges::count(space.cells, true, &Space::Cell::present);
    const std::optional<int> walk = walkOf(map);
    return {compactness / count, std::sqrt(std::max(0.0, count * squares - cells * cells)) / cells,
            walk ? static_cast<double>(*walk) : std::nan(""), meanBorder(leaves, space),
            cells / static_cast<double>(present)};
}

} // namespace oddsmith::layout
