#pragma once

#include <cstdint>
#include <vector>

namespace oddsmith {

struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels; ///< Row by row, as 0xRRGGBBAA, not premultiplied.

    bool operator==(const Image&) const = default;
};

} // namespace oddsmith
