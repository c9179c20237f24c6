#pragma once

#include "base/monitor.h"
#include "generator/region_map.h"
#include "layout/layout.h"

#include <filesystem>

namespace oddsmith::layout {

/// Limits on the size of a space.
constexpr int mostCellsAcross = 1024;
constexpr int mostCells = 262'144;

/// Makes the cells of a space, leaves out those that are masked or painted out, and groups the
/// rest into connected blocks. The files that it names lie relative to the layout's file.
/// Throws a Failure at the place of the spec, or of the fault in a file that it names.
///
/// A square cell (x, y) reaches from x to x + 1. Hexes stand on a point, with odd rows shifted
/// right. Blocks are numbered in the order of their first cells, and neighbours are sorted.
std::shared_ptr<const Space>
buildSpace(const SpaceSpec& spec, const std::filesystem::path& layoutFile, const Monitor& monitor);

} // namespace oddsmith::layout
