#pragma once

#include "tiles/map/tile_map.h"
#include "tiles/tiles_model.h"

#include <QImage>

namespace oddsmith::tiles {

QImage pictureOfCell(const TileMap& map, Cell cell);
/// A tile, a pattern or a pair, row by row.
QImage pictureOfTiles(const Model& model, const std::vector<int>& tiles, int width);

/// Without its clear margins.
QImage trimmed(const QImage& picture);

QString nameOfCell(const TileMap& map, Cell cell);

} // namespace oddsmith::tiles
