#include "results/region.h"

#include "base/numbers.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

bool liesIn(const Axis& axis, double value, int first, int last)
{
    const auto bin = axis.binOf(value);
    return bin && *bin >= first && *bin <= last;
}

std::string describe(const Axis& axis, int first, int last)
{
    if (first == last)
        return axis.name + ' ' + axis.label(first);
    return axis.name + ' ' + formatNumber(axis.start(first)) + "–" +
           formatNumber(axis.start(last + 1) - (axis.whole() ? 1 : 0));
}

int binNear(const Axis& axis, double position)
{
    const double bin = std::floor((position - axis.edge(0)) / axis.width);
    return static_cast<int>(std::clamp(bin, 0.0, std::max(axis.bins() - 1.0, 0.0)));
}

} // namespace

bool Region::holds(const Sample& sample) const
{
    return std::max(metrics.x, metrics.y) < sample.metrics.size() &&
           liesIn(x, sample.metrics[metrics.x], area.firstColumn, area.lastColumn) &&
           liesIn(y, sample.metrics[metrics.y], area.firstRow, area.lastRow);
}

QString Region::expression() const
{
    return QString::fromStdString(x.condition(area.firstColumn, area.lastColumn) + " and " +
                                  y.condition(area.firstRow, area.lastRow));
}

QString Region::description() const
{
    return QString::fromStdString(describe(x, area.firstColumn, area.lastColumn) + ", " +
                                  describe(y, area.firstRow, area.lastRow));
}

BinArea Region::areaIn(const Range& range) const
{
    return {binNear(range.x, x.centre(area.firstColumn)),
            binNear(range.x, x.centre(area.lastColumn)), binNear(range.y, y.centre(area.firstRow)),
            binNear(range.y, y.centre(area.lastRow))};
}

} // namespace oddsmith
