#pragma once

#include "generator/region_map.h"
#include "layout/layout.h"

namespace oddsmith::layout {

inline constexpr int mostRegions = 2000; ///< In all the plans of a layout together.
inline constexpr int mostShapeCells = 16;

/// Every mistake that keeps a layout from being solved, each at its place. The space is the one
/// that the layout describes.
std::vector<Diagnostic> mistakesIn(const Layout& layout, const Space& space);

/// Of a layout without mistakes: a goal that no player can reach, and the like.
std::vector<Diagnostic> warningsOf(const Layout& layout);

} // namespace oddsmith::layout
