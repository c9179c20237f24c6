#pragma once

#include "generator/region_map.h"

namespace oddsmith {

/// The soft colour, as 0xRRGGBB, of the region at a place in a list.
std::uint32_t regionTint(int index);

/// A colour for each region of a map: its own, or else a shade of its parent's, or else a tint by
/// its place among those without a parent. The cells play no part, so that colours hold still from
/// sample to sample.
std::vector<std::uint32_t> regionTints(const RegionMap& map);

} // namespace oddsmith
