#pragma once

#include "logic/picture/sketch.h"

namespace oddsmith::logic {

/// Where named cells lie on a square grid.
struct Lattice {
    int width = 0;
    int height = 0;
    KeyedList<int> cells; ///< By a name's bits: y * width + x.
};

/// The two whole numbers in a name such as `c(3,4)`, `3-4` or `room_3_4`.
std::optional<Sketch::Point> coordinatesOf(const Terms& terms, Term name);

/// The grid on which every link joins neighbours, if there is one. Cells are numbered row by row,
/// or have coordinates in their names.
std::optional<Lattice> latticeOf(const Terms& terms, std::span<const Sketch::Link> links);

/// The corner and size of the box around some points, unless it is far too large to draw.
struct Box {
    Sketch::Point corner;
    int width = 0;
    int height = 0;

    [[nodiscard]] int cellAt(Sketch::Point point) const
    {
        return static_cast<int>((point.y - corner.y) * width + point.x - corner.x);
    }
};
std::optional<Box> boxAround(std::span<const Sketch::Point> points);

} // namespace oddsmith::logic
