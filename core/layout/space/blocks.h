#pragma once

#include "base/monitor.h"
#include "generator/region_map.h"
#include "layout/layout.h"

namespace oddsmith::layout {

/// Groups the present cells into as many connected blocks as the spec asks for, or each into its
/// own. Throws a Failure at the spec if there are too few cells or too many islands for that.
void groupIntoBlocks(Space& space, const SpaceSpec& spec, const Monitor& monitor);

} // namespace oddsmith::layout
