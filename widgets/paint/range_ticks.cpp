#include "paint/range_ticks.h"

#include "base/numbers.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

/// The least of 1, 2, 5, 10, 20... that cuts a span into so many parts at most.
double roundStep(double span, int parts)
{
    const double needed = std::max(span / std::max(parts, 1), 1.0);
    const double power = std::pow(10.0, std::floor(std::log10(needed)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= needed)
            return factor * power;
    }
    return 10 * power;
}

} // namespace

Ticks binTicks(const Axis& axis, int most)
{
    // A whole number lies half a unit inside its bin, so none lies on the last edge.
    const double inset = axis.whole() ? 0.5 / axis.width : 0;
    const int last = axis.whole() ? axis.bins() - 1 : axis.bins();
    const double step = roundStep(last + 1, std::max(most, 2));
    Ticks ticks;
    for (int bin = 0; bin <= last; ++bin) {
        if (std::fmod(axis.firstStep + bin, step) == 0)
            ticks.insert(bin + inset, QString::fromStdString(formatNumber(axis.start(bin))));
    }
    return ticks;
}

Ticks countTicks(std::uint64_t peak)
{
    const auto step = static_cast<std::uint64_t>(roundStep(static_cast<double>(peak), 5));
    Ticks ticks;
    for (std::uint64_t count = 0; count <= peak; count += step)
        ticks.insert(static_cast<double>(count), QLocale().toString(qulonglong{count}));
    return ticks;
}

} // namespace oddsmith
