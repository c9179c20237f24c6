#pragma once

#include "base/monitor.h"
#include "generator/region_map.h"

namespace oddsmith::layout {

/// Gives centres to the cells of a graph that came without any.
void placeCells(Space& space, const Monitor& monitor);

/// Scales the centres so that the median edge is 1 long. False if they are of no use: mostly on
/// one spot, or beyond all measure.
bool scaleToUnitEdges(Space& space);

} // namespace oddsmith::layout
