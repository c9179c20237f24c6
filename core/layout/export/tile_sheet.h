#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace oddsmith::layout {

/// Plain square or hex tiles in a picture.
struct TileSheet {
    int tileWidth = 32;
    int tileHeight = 32;
    /// Of a hex that stands on a point, the length of its upright sides. A square has no points.
    int sideLength = 32;
    std::vector<std::uint32_t> colours; ///< One for each tile; there must be some.

    [[nodiscard]] int columns() const;
    [[nodiscard]] int width() const { return columns() * tileWidth; }
    [[nodiscard]] int height() const;
    /// The bytes of a PNG file.
    [[nodiscard]] std::string picture() const;
};

} // namespace oddsmith::layout
