#include "tiles/map_pictures.h"

#include "paint/pixels.h"
#include "tiles/map/render.h"

namespace oddsmith::tiles {

QImage pictureOfCell(const TileMap& map, Cell cell)
{
    return toQImage(renderCell(map, cell));
}

QImage pictureOfTiles(const Model& model, const std::vector<int>& tiles, int width)
{
    constexpr int largestSide = 160;
    TileMap map = model.mapOf(tiles, width);
    map.background = 0;
    map.wraps = false;
    return toQImage(renderMap(map, largestSide));
}

QImage trimmed(const QImage& picture)
{
    QRect drawn;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (qAlpha(picture.pixel(x, y)) > 0)
                drawn |= QRect(x, y, 1, 1);
        }
    }
    return picture.copy(drawn);
}

QString nameOfCell(const TileMap& map, Cell cell)
{
    return QString::fromStdString(cellName(map, cell));
}

} // namespace oddsmith::tiles
