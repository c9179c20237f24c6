#pragma once

#include "generator/region_map.h"
#include "layout/layout.h"

namespace oddsmith::layout {

/// The first way in which a map fails a layout without mistakes, if it does. It works from the
/// document alone and shares no code with the solvers, so that it can catch their faults. ASP rules
/// are left to clingo.
std::optional<Phrase> flawIn(const RegionMap& map, const Layout& layout);

} // namespace oddsmith::layout
