#include "generator/space_geometry.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace oddsmith {
namespace {

using Point = Space::Point;
/// Cells that share a corner have the very same numbers for it.
using Corner = std::pair<double, double>;

Corner cornerAt(const CellOutline& outline, std::size_t index)
{
    const Point& point = outline[index % outline.size()];
    return {point.x, point.y};
}

CellOutline withoutStraightCorners(const CellOutline& loop)
{
    CellOutline corners;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Point& before = loop[(i + loop.size() - 1) % loop.size()];
        const Point& here = loop[i];
        const Point& after = loop[(i + 1) % loop.size()];
        const double turn =
            (here.x - before.x) * (after.y - here.y) - (here.y - before.y) * (after.x - here.x);
        if (std::abs(turn) > 1e-9)
            corners.push_back(here);
    }
    return corners;
}

/// The sides that only one of the cells has, from corner to corner.
std::multimap<Corner, Corner> outerSides(const Space& space, std::span<const int> cells)
{
    std::multimap<Corner, Corner> sides;
    for (const int cell : cells) {
        const CellOutline& outline = space.cells[cell].outline;
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Corner from = cornerAt(outline, i);
            const Corner to = cornerAt(outline, i + 1);
            const auto [first, last] = sides.equal_range(to);
            const auto twin =
                std::find_if(first, last, [&](const auto& side) { return side.second == from; });
            if (twin == last)
                sides.emplace(from, to);
            else
                sides.erase(twin);
        }
    }
    return sides;
}

} // namespace

double squaredDistance(Point first, Point second)
{
    const Point gap = {first.x - second.x, first.y - second.y};
    return gap.x * gap.x + gap.y * gap.y;
}

Point midpoint(Point first, Point second)
{
    return {(first.x + second.x) / 2, (first.y + second.y) / 2};
}

SpaceBox boxOf(const Space& space)
{
    if (space.cells.empty())
        return {{0, 0}, {1, 1}};
    SpaceBox box = {space.cells.front().centre, space.cells.front().centre};
    const auto include = [&box](Point point, double margin) {
        box.low = {std::min(box.low.x, point.x - margin), std::min(box.low.y, point.y - margin)};
        box.high = {std::max(box.high.x, point.x + margin), std::max(box.high.y, point.y + margin)};
    };
    for (const Space::Cell& cell : space.cells) {
        if (cell.outline.empty())
            include(cell.centre, 0.5);
        for (const Point& corner : cell.outline)
            include(corner, 0);
    }
    return box;
}

std::optional<CellSide> sharedSide(const Space& space, int first, int second)
{
    const CellOutline& ours = space.cells[first].outline;
    const CellOutline& theirs = space.cells[second].outline;
    for (std::size_t i = 0; i < ours.size(); ++i) {
        for (std::size_t j = 0; j < theirs.size(); ++j) {
            if (cornerAt(ours, i) == cornerAt(theirs, j + 1) &&
                cornerAt(ours, i + 1) == cornerAt(theirs, j))
                return CellSide{ours[i], theirs[j]};
        }
    }
    return std::nullopt;
}

Point meetingPoint(const Space& space, int first, int second)
{
    if (const auto side = sharedSide(space, first, second))
        return midpoint(side->from, side->to);
    return midpoint(space.cells[first].centre, space.cells[second].centre);
}

std::vector<CellOutline> outlinesOf(const Space& space, std::span<const int> cells)
{
    std::multimap<Corner, Corner> sides = outerSides(space, cells);
    std::vector<CellOutline> loops;
    while (!sides.empty()) {
        CellOutline loop;
        for (auto side = sides.begin(); side != sides.end();) {
            const auto [from, to] = *side;
            loop.push_back({from.first, from.second});
            sides.erase(side);
            side = sides.find(to);
        }
        loops.push_back(withoutStraightCorners(loop));
    }
    return loops;
}

int heartCell(const Space& space, std::span<const int> cells)
{
    std::map<int, int> depths;
    Point middle;
    for (const int cell : cells) {
        depths[cell] = 0;
        middle.x += space.cells[cell].centre.x / static_cast<double>(cells.size());
        middle.y += space.cells[cell].centre.y / static_cast<double>(cells.size());
    }
    std::vector<int> reached;
    for (auto& [cell, depth] : depths) {
        const Space::Cell& own = space.cells[cell];
        const auto inside = std::ranges::count_if(
            own.neighbours, [&](int neighbour) { return depths.contains(neighbour); });
        if (inside < std::max(std::ssize(own.outline), std::ssize(own.neighbours))) {
            depth = 1;
            reached.push_back(cell);
        }
    }
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int cell = reached[next];
        for (const int neighbour : space.cells[cell].neighbours) {
            const auto found = depths.find(neighbour);
            if (found != depths.end() && found->second == 0) {
                found->second = depths[cell] + 1;
                reached.push_back(neighbour);
            }
        }
    }
    return std::ranges::min(cells, {}, [&](int cell) {
        return std::pair(-depths[cell], squaredDistance(space.cells[cell].centre, middle));
    });
}

std::vector<int> innermostRegions(const RegionMap& map)
{
    std::vector<int> owners(map.space->cells.size(), -1);
    for (int region = 0; region < std::ssize(map.regions); ++region) {
        for (const int cell : map.regions[region].cells)
            owners[cell] = region;
    }
    return owners;
}

} // namespace oddsmith
