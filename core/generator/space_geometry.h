#pragma once

#include "generator/region_map.h"

#include <span>

namespace oddsmith {

struct SpaceBox {
    Space::Point low;
    Space::Point high;
};

struct CellSide {
    Space::Point from;
    Space::Point to;
};

using CellOutline = std::vector<Space::Point>;

double squaredDistance(Space::Point first, Space::Point second);
Space::Point midpoint(Space::Point first, Space::Point second);

/// What the cells cover, those that are left out included. A graph gets half a cell of margin.
SpaceBox boxOf(const Space& space);

/// The side at which two cells meet. The cells of a graph have none.
std::optional<CellSide> sharedSide(const Space& space, int first, int second);

/// The middle of that side, or else the point halfway between the cells.
Space::Point meetingPoint(const Space& space, int first, int second);

/// Closed loops around some distinct cells: clockwise on the screen, and the other way for holes.
std::vector<CellOutline> outlinesOf(const Space& space, std::span<const int> cells);

/// Of some cells, one that lies deepest inside them and nearest their middle. There must be some.
int heartCell(const Space& space, std::span<const int> cells);

/// For each cell, the innermost region that has it, or -1.
std::vector<int> innermostRegions(const RegionMap& map);

} // namespace oddsmith
