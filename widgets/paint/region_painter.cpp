#include "generator/region_map.h"
#include "paint/scene.h"

namespace oddsmith {
namespace {

TableFigure tableOf(const RegionMap& map)
{
    TableFigure table;
    for (const RegionMap::Region& region : map.regions)
        table.rows.push_back({region.name});
    return table;
}

} // namespace

void paintScene(const Scene& scene, const RegionFigure& figure)
{
    paintScene(scene, tableOf(*figure.map));
}

QSize naturalSizeOf(const RegionFigure& figure, View view)
{
    return naturalSizeOf(tableOf(*figure.map), view);
}

} // namespace oddsmith
