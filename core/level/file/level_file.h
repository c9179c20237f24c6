#pragma once

#include "generator/source.h"
#include "level/level.h"

namespace oddsmith::level {

inline constexpr int largestCell = 64;

/// Throws a Failure only where the JSON has the wrong shape, and reads no other file. It ignores
/// the source's settings.
Level readLevel(const Source& source);

/// By its "kind", or failing that by its name.
bool isLevel(const Source& source);

std::string writeLevel(const Level& level);

/// The document with the settings of --set applied: cell_width, cell_height, and STAGE.NAME or
/// STYLE.NAME, which are handed on. Throws a Failure.
Level withSettings(Level level, const std::map<std::string, std::string>& settings);

/// Each path by which it names another file, for the caller to read or to change.
std::vector<std::string*> filesNamedBy(Level& level);

} // namespace oddsmith::level
