#pragma once

#include "paint/region_painter.h"

namespace oddsmith {

// The layers of a map, from the bottom up.

/// The present cells, in one colour.
void paintGround(QPainter& painter, const SpaceView& space, const Theme& theme);

/// The strength is the opacity of the tint where a terrain is highest.
void paintTerrains(QPainter& painter, const SpaceView& space,
                   const std::vector<RegionMap::Terrain>& terrains, qreal strength,
                   const Theme& theme);

/// Faint lines between cells, and less faint ones between blocks.
void paintCellLines(QPainter& painter, const SpaceView& space, const Theme& theme);

/// Walls around regions, heavier around groups and divided regions, with a gap at each door.
void paintWalls(QPainter& painter, const SpaceView& space, const RegionMap& map,
                const Theme& theme);

/// Locks, keys, start and goal, icons and names, each as far as there is room.
void paintRegionMarks(QPainter& painter, const SpaceView& space, const RegionMap& map, View view,
                      const Theme& theme);

} // namespace oddsmith
