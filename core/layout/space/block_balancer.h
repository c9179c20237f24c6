#pragma once

#include "base/monitor.h"
#include "generator/region_map.h"

namespace oddsmith::layout {

/// Moves cells between connected blocks, which stay so, to make them round and to bring each within
/// a cell of its fair size, as far as the space allows.
void balanceBlocks(Space& space, const std::vector<double>& fairSizes, const Monitor& monitor);

} // namespace oddsmith::layout
