#pragma once

namespace oddsmith::tiles {

/// Of an example, and of a map that is made.
inline constexpr int mostCellsAcross = 4096;

} // namespace oddsmith::tiles
