#include "generator/axis.h"

#include "base/numbers.h"
#include "generator/expression.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

constexpr double mostBins = 32;
constexpr int cleanDigits = 15;

/// Without the dust of binary arithmetic: 3 * 0.1 becomes the 0.3 that a designer would type.
double cleaned(double value)
{
    return parseNumber(formatNumber(value, cleanDigits)).value_or(value);
}

double roundWidth(const Summary& summary)
{
    // Halving first keeps the span of two huge values finite.
    const double size = std::max(std::abs(summary.least()), std::abs(summary.greatest()));
    const double halfSpan = summary.greatest() / 2 - summary.least() / 2;
    const double finest = std::max(size * 1e-9, summary.whole() ? 1 : 1e-300);
    const double needed = halfSpan > 0 || summary.whole() ? halfSpan / (mostBins / 2) : size / 100;
    const double least = std::max(needed, finest);

    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least)
            return cleaned(factor * power);
    }
    return cleaned(10 * power);
}

} // namespace

double stepsTo(double value, double width)
{
    // 0.3 / 0.1 is a hair under 3.
    const double steps = value / width;
    return std::floor(steps + std::abs(steps) * 1e-14);
}

std::optional<int> Axis::binOf(double value) const
{
    const double bin = stepsTo(value, width) - firstStep;
    if (bin >= 0 && bin < bins())
        return static_cast<int>(bin);
    return std::nullopt;
}

double Axis::start(int bin) const
{
    return cleaned((firstStep + bin) * width);
}

std::string Axis::label(int bin) const
{
    if (whole() && width == 1)
        return formatNumber(start(bin));
    return formatNumber(start(bin)) + "–" + formatNumber(start(bin + 1) - (whole() ? 1 : 0));
}

std::string Axis::condition(int firstBin, int lastBin) const
{
    const std::string metric = spellMetric(name);
    const std::string low = formatNumber(start(firstBin));
    if (whole() && width == 1 && firstBin == lastBin)
        return metric + " = " + low;
    const std::string upTo = whole() ? " <= " + formatNumber(start(lastBin + 1) - 1)
                                     : " < " + formatNumber(start(lastBin + 1));
    return metric + " >= " + low + " and " + metric + upTo;
}

Axis axisFor(std::string name, const Summary& summary)
{
    const double width = roundWidth(summary);
    const double firstStep = stepsTo(summary.least(), width);
    const auto bins = static_cast<std::size_t>(stepsTo(summary.greatest(), width) - firstStep) + 1;
    return {std::move(name), summary, width, firstStep, std::vector<std::uint64_t>(bins)};
}

} // namespace oddsmith
