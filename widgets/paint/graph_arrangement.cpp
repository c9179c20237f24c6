#include "paint/graph_arrangement.h"

#include "base/random.h"
#include "base/sorting.h"

#include <QLineF>
#include <QTransform>

#include <algorithm>
#include <cmath>
#include <numbers>

// Stress is lowered by stochastic gradient descent (Zheng, Pawar and Goodman, 2018): pairs of nodes
// move in turn toward their distance in the graph. A big graph uses only the distances from a few
// pivots. Graphviz does this too, but not on several threads at once.

namespace oddsmith {
namespace {

using Neighbours = std::vector<std::vector<std::size_t>>;

struct Spring {
    std::size_t from = 0;
    std::size_t to = 0;
    double length = 1;
};

Neighbours neighboursOf(const GraphFigure& graph)
{
    Neighbours neighbours(graph.nodes.size());
    for (const GraphFigure::Edge& edge : graph.edges) {
        if (!joinsNodes(edge, graph) || edge.from == edge.to)
            continue;
        neighbours[static_cast<std::size_t>(edge.from)].push_back(
            static_cast<std::size_t>(edge.to));
        neighbours[static_cast<std::size_t>(edge.to)].push_back(
            static_cast<std::size_t>(edge.from));
    }
    for (auto& list : neighbours)
        sortDistinct(list);
    return neighbours;
}

/// What cannot be reached counts as lying just beyond everything that can.
std::vector<double> distancesFrom(std::size_t source, const Neighbours& neighbours)
{
    std::vector<double> distances(neighbours.size(), -1);
    std::vector<std::size_t> queue{source};
    distances[source] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const std::size_t neighbour : neighbours[queue[next]]) {
            if (distances[neighbour] >= 0)
                continue;
            distances[neighbour] = distances[queue[next]] + 1;
            queue.push_back(neighbour);
        }
    }
    const double spread = std::sqrt(static_cast<double>(neighbours.size())) * 0.6;
    std::ranges::replace(distances, -1, std::max(distances[queue.back()] * 0.7, spread) + 1);
    return distances;
}

std::vector<Spring> springsOf(const Neighbours& neighbours)
{
    constexpr std::size_t budget = 20000;
    const std::size_t count = neighbours.size();
    const std::size_t pivots = std::min(std::max<std::size_t>(budget / count, 4), count);

    std::vector<Spring> springs;
    std::vector<double> toNearestPivot(count, HUGE_VAL);
    for (std::size_t round = 0; round < pivots; ++round) {
        const auto pivot = static_cast<std::size_t>(std::ranges::max_element(toNearestPivot) -
                                                    toNearestPivot.begin());
        const std::vector<double> distances = distancesFrom(pivot, neighbours);
        for (std::size_t node = 0; node < count; ++node) {
            toNearestPivot[node] = std::min(toNearestPivot[node], distances[node]);
            if (toNearestPivot[node] > 0 && distances[node] > 1)
                springs.push_back({pivot, node, distances[node]});
        }
    }
    for (std::size_t node = 0; node < count; ++node) {
        for (const std::size_t neighbour : neighbours[node]) {
            if (node < neighbour)
                springs.push_back({node, neighbour, 1});
        }
    }
    return springs;
}

/// The length that an edge should have beside the nodes that are placed already.
double unitOf(const GraphFigure& graph, const std::vector<QPointF>& points)
{
    QPolygonF placed;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (graph.nodes[i].position)
            placed.append(points[i]);
    }
    const QSizeF extent = placed.boundingRect().size();
    const double side = std::max(extent.width(), extent.height());
    return side > 0 ? side / std::sqrt(static_cast<double>(placed.size())) : 1;
}

void relax(const GraphFigure& graph, std::vector<Spring> springs, std::vector<QPointF>& points)
{
    const double unit = unitOf(graph, points);
    Random random(1);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!graph.nodes[i].position)
            points[i] = QPointF{random.uniform(), random.uniform()} * unit;
    }
    if (springs.empty())
        return;

    constexpr int rounds = 30;
    const double longest = std::ranges::max(springs, {}, &Spring::length).length;
    double step = longest * longest;
    const double cooling = std::pow(0.02 / step, 1.0 / (rounds - 1));
    for (int round = 0; round < rounds; ++round, step *= cooling) {
        random.shuffle(springs);
        for (const Spring& spring : springs) {
            const QPointF apart = points[spring.to] - points[spring.from];
            const double distance = std::max(std::sqrt(QPointF::dotProduct(apart, apart)), 1e-9);
            const double share = std::min(step / (spring.length * spring.length), 1.0) / 2;
            const QPointF move = apart * (share * (distance - spring.length * unit) / distance);
            if (!graph.nodes[spring.from].position)
                points[spring.from] += move;
            if (!graph.nodes[spring.to].position)
                points[spring.to] -= move;
        }
    }
}

/// Turns the drawing to lie along its longest axis, with the first node on the left.
void layFlat(std::vector<QPointF>& points)
{
    QPointF centre;
    for (const QPointF point : points)
        centre += point / static_cast<double>(points.size());
    double covariance = 0;
    double excess = 0;
    for (QPointF& point : points) {
        point -= centre;
        covariance += point.x() * point.y();
        excess += point.x() * point.x() - point.y() * point.y();
    }
    QTransform turn;
    turn.rotateRadians(-std::atan2(2 * covariance, excess) / 2);
    if (turn.map(points.front()).x() > 0)
        turn.rotate(180);
    for (QPointF& point : points)
        point = turn.map(point);
}

bool isDense(const Neighbours& neighbours)
{
    std::size_t ends = 0;
    for (const auto& list : neighbours)
        ends += list.size();
    return neighbours.size() > 2 && 4 * ends >= 3 * neighbours.size() * (neighbours.size() - 1);
}

void placeInRing(std::vector<QPointF>& points)
{
    double angle = 0;
    for (QPointF& point : points) {
        point = {std::sin(angle), -std::cos(angle)};
        angle += 2 * std::numbers::pi / static_cast<double>(points.size());
    }
}

} // namespace

bool joinsNodes(const GraphFigure::Edge& edge, const GraphFigure& graph)
{
    return std::min(edge.from, edge.to) >= 0 &&
           std::max(edge.from, edge.to) < std::ssize(graph.nodes);
}

std::vector<QPointF> arrangeGraph(const GraphFigure& graph)
{
    std::vector<QPointF> points;
    std::size_t placed = 0;
    for (const GraphFigure::Node& node : graph.nodes) {
        const GraphFigure::Point point = node.position.value_or(GraphFigure::Point{});
        points.emplace_back(point.x, point.y);
        placed += node.position ? 1 : 0;
    }
    if (placed == points.size())
        return points;

    const Neighbours neighbours = neighboursOf(graph);
    if (placed == 0 && isDense(neighbours)) {
        placeInRing(points);
        return points;
    }
    relax(graph, springsOf(neighbours), points);
    if (placed == 0)
        layFlat(points);
    return points;
}

} // namespace oddsmith
