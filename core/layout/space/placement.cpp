#include "layout/space/placement.h"

#include "generator/space_geometry.h"
#include "graph/stress_layout.h"
#include "layout/space/islands.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace oddsmith::layout {
namespace {

using Point = Space::Point;
using Neighbours = std::vector<std::vector<int>>;
using Column = std::vector<double>;

Column stepsFrom(const Neighbours& graph, int start)
{
    Column steps(graph.size(), -1);
    steps[start] = 0;
    std::vector<int> reached = {start};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int node = reached[next];
        for (const int neighbour : graph[node]) {
            if (steps[neighbour] < 0) {
                steps[neighbour] = steps[node] + 1;
                reached.push_back(neighbour);
            }
        }
    }
    return steps;
}

std::vector<Point> byStress(const Neighbours& graph, Random& random, const Monitor& monitor)
{
    std::vector<StressLayout::Edge> edges;
    const int count = static_cast<int>(graph.size());
    for (int node = 0; node < count; ++node) {
        for (const int neighbour : graph[node]) {
            if (node < neighbour)
                edges.push_back({node, neighbour});
        }
    }
    const double side = 2 * std::ranges::max(stepsFrom(graph, 0)) + 2;
    std::vector<Point> points;
    for (const auto& point :
         StressLayout(count, edges, 1).arrange({{0, 0}, {side, side}}, random, monitor))
        points.push_back({point.x, point.y});
    return points;
}

double dot(const Column& first, const Column& second)
{
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

void addScaled(Column& sum, const Column& column, double factor)
{
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += factor * column[i];
}

/// The squared distances from some far-flung nodes, with the means of rows and columns taken out.
std::vector<Column> pivotColumns(const Neighbours& graph, const Monitor& monitor)
{
    constexpr int pivots = 24;
    std::vector<Column> columns;
    Column nearest(graph.size(), HUGE_VAL);
    Column means(graph.size());
    for (int pivot = 0; pivot < pivots; ++pivot) {
        monitor.check();
        const auto farthest = std::ranges::max_element(nearest) - nearest.begin();
        Column column = stepsFrom(graph, static_cast<int>(farthest));
        const double mean = dot(column, column) / static_cast<double>(column.size());
        for (std::size_t node = 0; node < column.size(); ++node) {
            nearest[node] = std::min(nearest[node], column[node]);
            column[node] = column[node] * column[node] - mean;
        }
        addScaled(means, column, 1.0 / pivots);
        columns.push_back(std::move(column));
    }
    for (Column& column : columns)
        addScaled(column, means, -1);
    return columns;
}

/// Finds the direction in which the columns vary most, and takes it out of them.
Column takeMainAxis(std::vector<Column>& columns, Random& random, const Monitor& monitor)
{
    Column axis(columns.front().size());
    std::ranges::generate(axis, [&random] { return random.uniform() - 0.5; });
    double strength = 0;
    for (int round = 0; round < 24; ++round) {
        monitor.check();
        Column next(axis.size());
        for (const Column& column : columns)
            addScaled(next, column, dot(column, axis));
        strength = std::sqrt(dot(next, next)) + 1e-12;
        std::ranges::transform(next, axis.begin(), [&](double value) { return value / strength; });
    }
    for (Column& column : columns)
        addScaled(column, axis, -dot(column, axis));
    for (double& value : axis)
        value *= std::sqrt(std::sqrt(strength));
    return axis;
}

/// Pivot MDS (Brandes and Pich), whose cost is linear.
std::vector<Point> byPivots(const Neighbours& graph, Random& random, const Monitor& monitor)
{
    std::vector<Column> columns = pivotColumns(graph, monitor);
    const Column across = takeMainAxis(columns, random, monitor);
    const Column down = takeMainAxis(columns, random, monitor);
    double length = 1e-9;
    double arcs = 0;
    for (std::size_t node = 0; node < graph.size(); ++node) {
        for (const int other : graph[node]) {
            length += std::sqrt(
                squaredDistance({across[node], down[node]}, {across[other], down[other]}));
            ++arcs;
        }
    }
    // Twins, such as the leaves of one node, would otherwise lie on one spot.
    const auto shaken = [&](double value) {
        return value * arcs / length + 0.3 * random.uniform();
    };
    std::vector<Point> points;
    for (std::size_t node = 0; node < graph.size(); ++node)
        points.push_back({shaken(across[node]), shaken(down[node])});
    return points;
}

/// Moves points to start at the origin, and returns their far corner.
Point moveToOrigin(std::vector<Point>& points)
{
    const double left = std::ranges::min(points, {}, &Point::x).x;
    const double top = std::ranges::min(points, {}, &Point::y).y;
    for (Point& point : points)
        point = {point.x - left, point.y - top};
    return {std::ranges::max(points, {}, &Point::x).x, std::ranges::max(points, {}, &Point::y).y};
}

} // namespace

void placeCells(Space& space, const Monitor& monitor)
{
    Random random(1);
    std::vector<int> numbers(space.cells.size()); // Within the island.
    const double shelfWidth = 1.8 * std::sqrt(static_cast<double>(space.cells.size()));
    Point corner;
    double nextShelf = 0;
    for (const std::vector<int>& island : islandsOf(space)) {
        for (int number = 0; number < std::ssize(island); ++number)
            numbers[island[number]] = number;
        Neighbours graph;
        for (const int cell : island) {
            for (int& neighbour : graph.emplace_back(space.cells[cell].neighbours))
                neighbour = numbers[neighbour];
        }
        const bool isSmall = island.size() < 10 || island.size() * space.cells.size() <= 250'000;
        std::vector<Point> points = (isSmall ? byStress : byPivots)(graph, random, monitor);
        const Point size = moveToOrigin(points);
        if (corner.x > 0 && corner.x + size.x > shelfWidth)
            corner = {0, nextShelf};
        for (std::size_t i = 0; i < island.size(); ++i)
            space.cells[island[i]].centre = {corner.x + points[i].x, corner.y + points[i].y};
        corner.x += size.x + 1.5;
        nextShelf = std::max(nextShelf, corner.y + size.y + 1.5);
    }
}

bool scaleToUnitEdges(Space& space)
{
    std::vector<Point> points;
    std::vector<double> lengths;
    for (const Space::Cell& cell : space.cells) {
        if (!std::isfinite(squaredDistance(cell.centre, {})))
            return false;
        points.push_back(cell.centre);
        for (const int neighbour : cell.neighbours)
            lengths.push_back(
                std::sqrt(squaredDistance(cell.centre, space.cells[neighbour].centre)));
    }
    const Point size = moveToOrigin(points);
    const double extent = std::max(size.x, size.y);
    if (lengths.empty())
        lengths.push_back(extent / std::sqrt(static_cast<double>(points.size())));
    const auto median = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, median);
    if (*median <= extent * 1e-6 || !std::isfinite(*median))
        return false;
    for (std::size_t cell = 0; cell < points.size(); ++cell)
        space.cells[cell].centre = {0.5 + points[cell].x / *median, 0.5 + points[cell].y / *median};
    return true;
}

} // namespace oddsmith::layout
