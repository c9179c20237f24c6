#include "generator/nearness.h"

#include "generator/expression_tokens.h"
#include "generator/summary.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

using Point = std::vector<double>;

/// A metric that the target speaks of.
struct Dimension {
    std::size_t metric = 0;
    Summary summary;

    [[nodiscard]] double unit() const { return summary.deviation() > 0 ? summary.deviation() : 1; }
};

std::vector<Dimension> dimensionsOf(const Expression& target, std::span<const Metric> metrics,
                                    std::span<const Sample> samples)
{
    const std::vector<ExpressionToken> tokens = tokenizeExpression(target.text());
    std::vector<Dimension> dimensions;
    for (std::size_t metric = 0; metric < metrics.size(); ++metric) {
        if (std::ranges::count(tokens, metrics[metric].name, &ExpressionToken::text) == 0)
            continue;
        Dimension& dimension = dimensions.emplace_back(Dimension{metric});
        for (const Sample& sample : samples)
            dimension.summary.add(sample.metrics[metric]);
    }
    return dimensions;
}

/// Points that meet the target, found by probing ever further from the samples.
std::vector<Point> pointsInside(const Expression& target, std::span<const Dimension> dimensions,
                                std::span<const Sample> samples)
{
    constexpr std::size_t enough = 200;
    constexpr int probesPerReach = 5000;
    constexpr int doublings = 14;
    Random random(0);
    std::vector<Point> points;
    for (int probe = 0; probe < probesPerReach * doublings && points.size() < enough; ++probe) {
        const double reach = std::ldexp(1.0, probe / probesPerReach);
        Point point = samples[random.below(samples.size())].metrics;
        for (const Dimension& dimension : dimensions) {
            double& value = point[dimension.metric];
            value += (2 * random.uniform() - 1) * reach * dimension.unit();
            if (dimension.summary.whole())
                value = std::round(value);
        }
        if (target.holds(point))
            points.push_back(std::move(point));
    }
    return points;
}

double distanceBetween(const Point& first, const Point& second,
                       std::span<const Dimension> dimensions)
{
    double sum = 0;
    for (const Dimension& dimension : dimensions) {
        const double gap = (first[dimension.metric] - second[dimension.metric]) / dimension.unit();
        sum += gap * gap;
    }
    return std::isnan(sum) ? INFINITY : std::sqrt(sum);
}

} // namespace

std::vector<double> distancesTo(const Expression& target, std::span<const Metric> metrics,
                                std::span<const Sample> samples)
{
    if (samples.empty())
        return {};
    const std::vector<Dimension> dimensions = dimensionsOf(target, metrics, samples);
    const std::vector<Point> inside = pointsInside(target, dimensions, samples);
    std::vector<double> distances;
    for (const Sample& sample : samples) {
        double least = target.holds(sample.metrics) ? 0 : INFINITY;
        for (const Point& point : inside)
            least = std::min(least, distanceBetween(sample.metrics, point, dimensions));
        distances.push_back(least);
    }
    return distances;
}

} // namespace oddsmith
