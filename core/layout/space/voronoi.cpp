#include "base/random.h"
#include "generator/space_geometry.h"
#include "graph/disjoint_sets.h"
#include "layout/space/grids.h"

#include <algorithm>
#include <map>

namespace oddsmith::layout {
namespace {

using Point = Space::Point;

constexpr double shortestSide = 0.22;

/// Points, by the unit square of the frame in which they lie.
class Buckets {
public:
    Buckets(const std::vector<Point>& points, int width, int height)
        : mWidth(width), mHeight(height), mMembers(static_cast<std::size_t>(width) * height)
    {
        for (int index = 0; index < std::ssize(points); ++index)
            mMembers[rowOf(points[index]) * width + columnOf(points[index])].push_back(index);
    }

    /// Visits the points whose squares lie exactly `ring` squares from that of a point.
    template <typename Visit>
    void visitRing(Point point, int ring, Visit visit) const
    {
        const int column = columnOf(point);
        const int row = rowOf(point);
        for (int y = std::max(row - ring, 0); y <= std::min(row + ring, mHeight - 1); ++y) {
            const int step = std::abs(y - row) == ring ? 1 : 2 * ring;
            for (int x = column - ring; x <= column + ring; x += step) {
                if (x >= 0 && x < mWidth)
                    std::ranges::for_each(mMembers[y * mWidth + x], visit);
            }
        }
    }

private:
    [[nodiscard]] int columnOf(Point point) const
    {
        return std::clamp(static_cast<int>(point.x), 0, mWidth - 1);
    }
    [[nodiscard]] int rowOf(Point point) const
    {
        return std::clamp(static_cast<int>(point.y), 0, mHeight - 1);
    }

    int mWidth;
    int mHeight;
    std::vector<std::vector<int>> mMembers;
};

/// Keeps the part of a convex outline that is nearer to a site than to its rival.
void clip(CellOutline& outline, Point site, Point rival)
{
    const Point middle = midpoint(site, rival);
    const auto beyond = [&](Point point) {
        return (point.x - middle.x) * (rival.x - site.x) +
               (point.y - middle.y) * (rival.y - site.y);
    };
    if (std::ranges::none_of(outline, [&](Point point) { return beyond(point) > 0; }))
        return;
    CellOutline kept;
    kept.reserve(outline.size() + 1);
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i];
        const Point to = outline[(i + 1) % outline.size()];
        if (beyond(from) <= 0)
            kept.push_back(from);
        if ((beyond(from) <= 0) != (beyond(to) <= 0)) {
            const double share = beyond(from) / (beyond(from) - beyond(to));
            kept.push_back({from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share});
        }
    }
    outline = std::move(kept);
}

Point centroidOf(const CellOutline& outline)
{
    Point sum;
    double area = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i];
        const Point to = outline[(i + 1) % outline.size()];
        const double cross = from.x * to.y - to.x * from.y;
        area += cross;
        sum = {sum.x + (from.x + to.x) * cross, sum.y + (from.y + to.y) * cross};
    }
    return {sum.x / (3 * area), sum.y / (3 * area)};
}

std::vector<CellOutline> cellsAround(const std::vector<Point>& sites, const SpaceSpec& spec,
                                     Pulse& pulse)
{
    const Buckets buckets(sites, spec.width, spec.height);
    const double right = spec.width;
    const double bottom = spec.height;
    std::vector<CellOutline> outlines;
    outlines.reserve(sites.size());
    for (const Point site : sites) {
        pulse.step();
        CellOutline outline = {{0, 0}, {right, 0}, {right, bottom}, {0, bottom}};
        for (int ring = 0;; ++ring) {
            buckets.visitRing(site, ring, [&](int rival) { clip(outline, site, sites[rival]); });
            // Only a site within twice the distance of the farthest corner can cut any more off.
            const auto isSafe = [&](Point corner) {
                return 4 * squaredDistance(site, corner) <= ring * ring;
            };
            if (std::ranges::all_of(outline, isSafe))
                break;
        }
        outlines.push_back(std::move(outline));
    }
    return outlines;
}

/// Moves corners that nearly meet to their mean, keeping the frame straight. False if none did.
bool weld(std::vector<Point>& corners, const SpaceSpec& spec, Pulse& pulse)
{
    const Buckets buckets(corners, spec.width, spec.height);
    DisjointSets clumps(corners.size());
    bool moves = false;
    for (int corner = 0; corner < std::ssize(corners); ++corner) {
        pulse.step();
        const auto joinIfNear = [&](int other) {
            const double gap = squaredDistance(corners[corner], corners[other]);
            if (other < corner && gap < shortestSide * shortestSide) {
                clumps.join(corner, other);
                moves = moves || gap > 0;
            }
        };
        buckets.visitRing(corners[corner], 0, joinIfNear);
        buckets.visitRing(corners[corner], 1, joinIfNear);
    }
    if (!moves)
        return false;
    for (const auto& [axis, far] :
         {std::pair(&Point::x, spec.width), std::pair(&Point::y, spec.height)}) {
        std::vector<double> sums(corners.size());
        std::vector<int> counts(corners.size());
        std::vector<std::optional<double>> onFrame(corners.size());
        for (int corner = 0; corner < std::ssize(corners); ++corner) {
            const int clump = clumps.find(corner);
            const double value = corners[corner].*axis;
            sums[clump] += value;
            ++counts[clump];
            if (value == 0 || value == far)
                onFrame[clump] = value;
        }
        for (int corner = 0; corner < std::ssize(corners); ++corner) {
            const int clump = clumps.find(corner);
            corners[corner].*axis = onFrame[clump].value_or(sums[clump] / counts[clump]);
        }
    }
    return true;
}

void removeSlivers(std::vector<CellOutline>& outlines, const SpaceSpec& spec, Pulse& pulse)
{
    std::vector<Point> corners;
    for (const CellOutline& outline : outlines)
        corners.insert(corners.end(), outline.begin(), outline.end());
    for (bool moved = true; moved;)
        moved = weld(corners, spec, pulse);

    auto welded = corners.begin();
    for (CellOutline& outline : outlines) {
        for (Point& corner : outline)
            corner = *welded++;
        const auto same = [](Point first, Point second) {
            return squaredDistance(first, second) == 0;
        };
        outline.erase(std::unique(outline.begin(), outline.end(), same), outline.end());
        if (outline.size() > 1 && same(outline.front(), outline.back()))
            outline.pop_back();
    }
}

void joinNeighbours(Space& space, Pulse& pulse)
{
    std::map<std::pair<double, double>, int> unmatched; // By the middle of the side.
    for (int cell = 0; cell < std::ssize(space.cells); ++cell) {
        pulse.step();
        const CellOutline& outline = space.cells[cell].outline;
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Point middle = midpoint(outline[i], outline[(i + 1) % outline.size()]);
            const auto [side, isNew] = unmatched.try_emplace({middle.x, middle.y}, cell);
            if (isNew)
                continue;
            space.cells[cell].neighbours.push_back(side->second);
            space.cells[side->second].neighbours.push_back(cell);
            unmatched.erase(side);
        }
    }
}

} // namespace

Space voronoiGrid(const SpaceSpec& spec, const Monitor& monitor)
{
    Pulse pulse(monitor);
    Random random(static_cast<std::uint64_t>(spec.seed));
    std::vector<Point> sites;
    for (int y = 0; y < spec.height; ++y) {
        for (int x = 0; x < spec.width; ++x)
            sites.push_back({x + random.uniform(), y + random.uniform()});
    }
    std::vector<CellOutline> outlines = cellsAround(sites, spec, pulse);
    for (int round = 0; round < spec.relax; ++round) {
        std::ranges::transform(outlines, sites.begin(), centroidOf);
        outlines = cellsAround(sites, spec, pulse);
    }
    removeSlivers(outlines, spec, pulse);

    Space space = {Space::Form::Voronoi, spec.width, spec.height};
    for (CellOutline& outline : outlines) {
        const Point centre = centroidOf(outline);
        space.cells.push_back({centre, std::move(outline)});
    }
    joinNeighbours(space, pulse);
    return space;
}

} // namespace oddsmith::layout
