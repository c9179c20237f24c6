#pragma once

#include "generator/range.h"

#include <QString>

#include <optional>

namespace oddsmith {

/// A rectangle of a heatmap. It keeps the axes on which it was chosen, so it means the same values
/// when more samples move the bins.
struct Region {
    Axis x;
    Axis y;
    MetricPair metrics;
    BinArea area;

    [[nodiscard]] bool holds(const Sample& sample) const;
    /// As an Expression.
    [[nodiscard]] QString expression() const;
    /// For reading: "turns 4–9, loops 0".
    [[nodiscard]] QString description() const;
    /// The bins that it touches in a later range of the same run.
    [[nodiscard]] BinArea areaIn(const Range& range) const;
};

} // namespace oddsmith
