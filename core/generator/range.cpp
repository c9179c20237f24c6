#include "generator/range.h"

#include "base/markup.h"
#include "generator/binning.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

/// Coarsening leaves at most 161 by 161 points, well under this.
constexpr std::size_t mostPoints = 65536;

/// The power of ten in an axis's bin width. More samples can only widen the bins, so every later
/// bin is a whole number of these grains, and no value changes its bin by moving within one.
double grainOf(const Summary& summary)
{
    return std::pow(10.0, std::floor(std::log10(axisFor({}, summary).width * 1.5)));
}

} // namespace

std::uint64_t Range::count(int column, int row) const
{
    return counts[static_cast<std::size_t>(row) * x.histogram.size() + column];
}

std::uint64_t Range::peak() const
{
    return counts.empty() ? 0 : std::ranges::max(counts);
}

RangeBuilder::RangeBuilder(std::string xName, std::string yName)
    : mXName(std::move(xName)), mYName(std::move(yName))
{
}

void RangeBuilder::add(double x, double y)
{
    if (!std::isfinite(x) || !std::isfinite(y)) {
        ++mMissing;
        return;
    }
    mX.add(x);
    mY.add(y);
    ++mPoints[{x, y}];
    if (mPoints.size() > mostPoints)
        coarsen();
}

void RangeBuilder::coarsen()
{
    const double xGrain = grainOf(mX);
    const double yGrain = grainOf(mY);
    decltype(mPoints) coarse;
    for (const auto& [point, count] : mPoints) {
        const double x = std::max(stepsTo(point.first, xGrain) * xGrain, mX.least());
        const double y = std::max(stepsTo(point.second, yGrain) * yGrain, mY.least());
        coarse[{x, y}] += count;
    }
    mPoints = std::move(coarse);
}

Range RangeBuilder::range() const
{
    Range range{axisFor(mXName, mX), axisFor(mYName, mY), {}, mMissing};
    const std::size_t columns = range.x.histogram.size();
    range.counts.resize(columns * range.y.histogram.size());
    for (const auto& [point, count] : mPoints) {
        const auto column = static_cast<std::size_t>(range.x.binOf(point.first).value_or(0));
        const auto row = static_cast<std::size_t>(range.y.binOf(point.second).value_or(0));
        range.counts[row * columns + column] += count;
        range.x.histogram[column] += count;
        range.y.histogram[row] += count;
    }
    return range;
}

Range rangeOf(std::span<const Sample> samples, std::span<const Metric> metrics, MetricPair pair)
{
    RangeBuilder builder(metrics[pair.x].name, metrics[pair.y].name);
    for (const Sample& sample : samples)
        builder.add(sample.metrics[pair.x], sample.metrics[pair.y]);
    return builder.range();
}

std::string rangeCsv(const Range& range)
{
    std::string csv = csvText(range.x.name) + ',' + csvText(range.y.name) + ",count\n";
    for (int row = 0; row < range.y.bins(); ++row) {
        for (int column = 0; column < range.x.bins(); ++column)
            csv += formatNumber(range.x.start(column)) + ',' + formatNumber(range.y.start(row)) +
                   ',' + std::to_string(range.count(column, row)) + '\n';
    }
    return csv;
}

} // namespace oddsmith
