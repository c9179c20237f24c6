#pragma once

#include "base/monitor.h"
#include "generator/region_map.h"
#include "layout/layout.h"

namespace oddsmith::layout {

Space squareGrid(int width, int height);
Space hexGrid(int width, int height);

/// Cell y * width + x grows from a random point in the square (x, y), so that numbers mean much
/// the same places for every seed. Corners that nearly meet are welded: no side is a sliver.
Space voronoiGrid(const SpaceSpec& spec, const Monitor& monitor);

} // namespace oddsmith::layout
