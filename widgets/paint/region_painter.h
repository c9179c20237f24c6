#pragma once

#include "paint/figure_painter.h"
#include "paint/space_view.h"

namespace oddsmith {

/// The fill of each region of a map. It depends on the regions' order, groups and own colours but
/// not on their cells, so a region keeps its colour from sample to sample. The map needs no space.
std::vector<QColor> regionColours(const RegionMap& map, const Theme& theme);

/// The same for a region that is in no group and divides no other.
QColor regionColour(int index, std::optional<std::uint32_t> own, const Theme& theme);

/// Its own colour, or the one that its name suggests.
QColor terrainColour(const RegionMap::Terrain& terrain);

/// The colour that a key shares with its locks.
QColor keyColour(const RegionMap& map, const std::string& key);

/// Paints the cells, blocks and terrain of a space that is not divided yet.
void paintSpace(QPainter& painter, const SpaceView& space,
                const std::vector<RegionMap::Terrain>& terrains, const Theme& theme);

/// Paints a map, its space included, through a view of that space. A thumbnail has no names.
void paintRegionMap(QPainter& painter, const SpaceView& space, const RegionMap& map, View view,
                    const Theme& theme);

} // namespace oddsmith
