#include "paint/threshold.h"

#include "generator/expression.h"

#include <array>
#include <cmath>

namespace oddsmith {
namespace {

/// An axis cut finer than its bins, since a threshold may run through the middle of one. Slice -1
/// and slice `count` lie just outside.
struct Slices {
    explicit Slices(const Axis& whole)
        : axis(&whole), perBin(whole.whole() ? static_cast<int>(std::min(whole.width, 10.0)) : 10),
          count(perBin * whole.bins())
    {
    }

    [[nodiscard]] double position(int slice) const { return double(slice) / perBin; }
    [[nodiscard]] double value(int slice) const
    {
        const double middle = axis->edge(0) + (slice + 0.5) * axis->width / perBin;
        return axis->whole() ? std::round(middle) : middle;
    }

    const Axis* axis;
    int perBin;
    int count;
};

/// Adds each unbroken stretch along which `holds(cut, slice)` differs from the slice before the
/// cut.
void addBorders(QList<QLineF>& lines, const Slices& across, const Slices& along, const auto& holds,
                const auto& pointAt)
{
    for (int cut = 0; cut <= across.count; ++cut) {
        int start = 0;
        for (int slice = 0; slice <= along.count; ++slice) {
            if (slice < along.count && holds(cut - 1, slice) != holds(cut, slice))
                continue;
            if (slice > start)
                lines.append({pointAt(across.position(cut), along.position(start)),
                              pointAt(across.position(cut), along.position(slice))});
            start = slice + 1;
        }
    }
}

std::optional<Expression> conditionOn(std::string_view text, const Axis& x, const Axis& y)
{
    try {
        return Expression::condition(text, std::array{Metric{x.name}, Metric{y.name}});
    } catch (const Failure&) {
        return std::nullopt;
    }
}

} // namespace

QList<QLineF> thresholdOf(std::string_view condition, const Axis& x, const Axis& y)
{
    const auto expression = condition.empty() ? std::nullopt : conditionOn(condition, x, y);
    if (!expression || x.bins() == 0 || y.bins() == 0)
        return {};

    const Slices columns(x);
    const Slices rows(y);
    // An axis cleans each value that it gives, which is too slow to do for every point.
    const auto valuesOf = [](const Slices& slices) {
        std::vector<double> values;
        for (int slice = -1; slice <= slices.count; ++slice)
            values.push_back(slices.value(slice));
        return values;
    };
    const std::vector<double> ys = valuesOf(rows);
    std::vector<bool> met;
    for (const double across : valuesOf(columns)) {
        for (const double up : ys)
            met.push_back(expression->holds(std::array{across, up}));
    }
    const auto holds = [&](int column, int row) -> bool {
        return met[static_cast<std::size_t>(column + 1) * ys.size() +
                   static_cast<std::size_t>(row + 1)];
    };

    QList<QLineF> lines;
    addBorders(lines, columns, rows, holds, [](qreal cut, qreal at) { return QPointF(cut, at); });
    addBorders(
        lines, rows, columns, [&](int row, int column) { return holds(column, row); },
        [](qreal cut, qreal at) { return QPointF(at, cut); });
    return lines;
}

} // namespace oddsmith
