#pragma once

#include "generator/region_map.h"

#include <string_view>

namespace oddsmith::layout {

/// A picture whose light, opaque parts mark the cells to keep.
class Mask {
public:
    /// Throws a Failure that names the file, unless the bytes are a PNG.
    Mask(std::string_view bytes, const std::string& file);

    [[nodiscard]] int width() const { return mWidth; }
    [[nodiscard]] int height() const { return mHeight; }

    /// Stretches the picture over a space, and marks the cells that are mostly dark as absent.
    void applyTo(Space& space) const;

private:
    /// Both run from 0 to 1.
    [[nodiscard]] bool keepsAt(double across, double down) const;

    int mWidth = 0;
    int mHeight = 0;
    std::vector<bool> mKept;
};

} // namespace oddsmith::layout
