#include "graph/stress_layout.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace oddsmith {
namespace {

using Ways = std::vector<std::vector<std::pair<int, double>>>;

std::vector<double> distancesFrom(const Ways& ways, int start)
{
    std::vector<double> distances(ways.size(), HUGE_VAL);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>>
        due;
    due.emplace(distances[start] = 0, start);
    while (!due.empty()) {
        const auto [distance, node] = due.top();
        due.pop();
        if (distance > distances[node])
            continue;
        for (const auto& [next, length] : ways[node]) {
            if (distance + length < distances[next])
                due.emplace(distances[next] = distance + length, next);
        }
    }
    return distances;
}

void confine(std::vector<StressLayout::Point>& points, const StressLayout::Frame& frame)
{
    for (std::size_t node = 0; node < points.size(); ++node) {
        StressLayout::Point& point = points[node];
        point = {std::clamp(point.x, frame.low.x, frame.high.x),
                 std::clamp(point.y, frame.low.y, frame.high.y)};
        if (node < frame.fixed.size())
            point = frame.fixed[node].value_or(point);
    }
}

} // namespace

StressLayout::StressLayout(int nodeCount, const std::vector<Edge>& edges, double clearance)
    : mNodeCount(nodeCount)
{
    Ways ways(nodeCount);
    for (const Edge& edge : edges) {
        ways[edge.first].emplace_back(edge.second, edge.length);
        ways[edge.second].emplace_back(edge.first, edge.length);
    }
    for (int first = 0; first < nodeCount; ++first) {
        const std::vector<double> distances = distancesFrom(ways, first);
        for (int second = 0; second < first; ++second) {
            const bool joined = distances[second] < HUGE_VAL;
            mSprings.push_back({first, second,
                                static_cast<float>(joined ? distances[second] : clearance),
                                joined});
        }
    }
}

std::vector<StressLayout::Point> StressLayout::arrange(const Frame& frame, Random& random,
                                                       const Monitor& monitor) const
{
    constexpr int rounds = 24;
    std::vector<Point> points(mNodeCount);
    for (Point& point : points)
        point = {std::lerp(frame.low.x, frame.high.x, random.uniform()),
                 std::lerp(frame.low.y, frame.high.y, random.uniform())};
    confine(points, frame);
    if (mSprings.empty())
        return points;

    std::vector<Spring> springs = mSprings;
    const double shortest = std::ranges::min(springs, {}, &Spring::length).length;
    const double longest = std::ranges::max(springs, {}, &Spring::length).length;
    double rate = longest * longest;
    const double cooling = std::pow(0.1 * shortest * shortest / rate, 1.0 / (rounds - 1));
    for (int round = 0; round < rounds; ++round, rate *= cooling) {
        monitor.check();
        random.shuffle(springs);
        for (const Spring& spring : springs) {
            Point& first = points[spring.first];
            Point& second = points[spring.second];
            const Point gap = {first.x - second.x + 1e-6, first.y - second.y + 1e-7};
            const double distance = std::sqrt(gap.x * gap.x + gap.y * gap.y) + 1e-9;
            if (!spring.pulls && distance > spring.length)
                continue;
            const double share = std::min(rate / (spring.length * spring.length), 1.0) *
                                 (distance - spring.length) / (2 * distance);
            first = {first.x - share * gap.x, first.y - share * gap.y};
            second = {second.x + share * gap.x, second.y + share * gap.y};
        }
        confine(points, frame);
    }
    return points;
}

} // namespace oddsmith
