#include "layout/map/map_picture.h"

#include "common/appearance.h"
#include "paint/region_painter.h"

#include <QPainter>
#include <QWidget>

namespace oddsmith::layout {
namespace {

/// The properties may have mistakes, which are left out of the picture.
std::vector<RegionMap::Terrain> paintedTerrains(const std::vector<Property>& properties,
                                                const Space& space)
{
    std::vector<RegionMap::Terrain> terrains;
    for (const Property& property : properties) {
        RegionMap::Terrain terrain{property.name, property.colour, property.values};
        terrain.values.resize(space.cells.size());
        for (const int cell : property.cells) {
            if (cell >= 0 && cell < std::ssize(terrain.values))
                terrain.values[cell] = 1;
        }
        terrains.push_back(std::move(terrain));
    }
    return terrains;
}

} // namespace

const QPixmap& MapPicture::of(const Workbench& bench, const SpaceView& view, const QWidget& canvas)
{
    const qreal density = canvas.devicePixelRatioF();
    Key key{bench.solver().map(), bench.solver().space(),  bench.value().properties,
            view.bounds(),        canvas.size() * density, &currentTheme()};
    if (key == mKey)
        return mPixmap;
    mKey = std::move(key);
    mPixmap = QPixmap(mKey.pixels);
    mPixmap.setDevicePixelRatio(density);
    mPixmap.fill(mKey.theme->surface);
    QPainter painter(&mPixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(canvas.rect());
    auto terrains = paintedTerrains(mKey.properties, *mKey.space);
    if (mKey.map) {
        RegionMap map = *mKey.map;
        map.terrains = std::move(terrains);
        paintRegionMap(painter, view, map, View::Enlarged, *mKey.theme);
    } else {
        paintSpace(painter, view, terrains, *mKey.theme);
    }
    return mPixmap;
}

} // namespace oddsmith::layout
