#pragma once

#include "generator/region_map.h"

#include <filesystem>

namespace oddsmith::layout {

/// Saves a map for Tiled. A square or hex grid also gets a tileset beside it: "keep-tiles.png" for
/// "keep.tmx". Throws a Failure if a file cannot be written.
void saveTmx(const RegionMap& map, const std::filesystem::path& path);

} // namespace oddsmith::layout
