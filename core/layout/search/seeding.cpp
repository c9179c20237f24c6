#include "layout/search/seeding.h"

#include "graph/disjoint_sets.h"
#include "layout/search/ruler.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::layout {
namespace {

using Point = StressLayout::Point;

Point centreOf(const Board& board, int cell)
{
    return {board.centres[cell].x, board.centres[cell].y};
}

double squaredDistance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

double widthOf(const Brief::Wants& wants)
{
    return std::sqrt(wants.typicalSize);
}

std::vector<StressLayout::Edge> linksOf(const Brief& brief)
{
    std::vector<StressLayout::Edge> links;
    for (const auto& [pair, border] : brief.borders) {
        if (border.least > 0)
            links.push_back(
                {pair.first, pair.second,
                 (widthOf(brief.regions[pair.first]) + widthOf(brief.regions[pair.second])) / 2});
    }
    return links;
}

bool cross(Point a, Point b, Point c, Point d)
{
    const auto side = [](Point from, Point to, Point point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    };
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/// A pin, or else a cell that helps a quota.
std::optional<Point> anchorOf(const Board& board, const Brief::Wants& wants, Random& random)
{
    if (!wants.pins.empty())
        return centreOf(board, wants.pins[random.below(wants.pins.size())]);
    for (int tries = 0; !wants.quotas.empty() && tries < 4 * board.size(); ++tries) {
        const auto cell = static_cast<int>(random.below(board.size()));
        if (std::ranges::all_of(wants.quotas,
                                [&](const Quota* quota) { return quota->scores[cell] >= 0; }))
            return centreOf(board, cell);
    }
    return std::nullopt;
}

void keepLargestPieces(const Board& board, int regionCount, Assignment& owners)
{
    DisjointSets pieces(board.size());
    for (int cell = 0; cell < board.size(); ++cell) {
        for (const int neighbour : board.neighbours[cell]) {
            if (owners[cell] == owners[neighbour])
                pieces.join(cell, neighbour);
        }
    }
    std::vector<int> sizes(board.size());
    std::vector<int> largest(regionCount, -1);
    for (int cell = 0; cell < board.size(); ++cell) {
        const int piece = pieces.find(cell);
        ++sizes[piece];
        if (owners[cell] != unused &&
            (largest[owners[cell]] < 0 || sizes[piece] > sizes[largest[owners[cell]]]))
            largest[owners[cell]] = piece;
    }
    for (int cell = 0; cell < board.size(); ++cell) {
        if (owners[cell] != unused && pieces.find(cell) != largest[owners[cell]])
            owners[cell] = unused;
    }
}

} // namespace

Seeder::Seeder(const Brief& brief)
    : mBrief(&brief), mBoard(&brief.problem->board), mLinks(linksOf(brief)),
      mLayout(brief.problem->regionCount(), mLinks,
              std::sqrt(static_cast<double>(mBoard->size()) / brief.problem->regionCount()))
{
}

/// Crossed links, which the search is slow to undo.
double Seeder::tangle(const std::vector<Point>& points) const
{
    double crossings = 0;
    for (std::size_t i = 0; i < mLinks.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            crossings += cross(points[mLinks[i].first], points[mLinks[i].second],
                               points[mLinks[j].first], points[mLinks[j].second])
                             ? 1
                             : 0;
    }
    return crossings;
}

std::vector<Point> Seeder::draw(Random& random, const Monitor& monitor) const
{
    const auto [low, high] = extentOf(*mBoard);
    StressLayout::Frame frame{{low.x, low.y}, {high.x, high.y}};
    for (const Brief::Wants& wants : mBrief->regions)
        frame.fixed.push_back(anchorOf(*mBoard, wants, random));
    const int drawings = mBrief->regions.size() > 400 ? 2 : 8;
    std::vector<Point> best;
    double least = HUGE_VAL;
    for (int drawing = 0; drawing < drawings && least > 0; ++drawing) {
        std::vector<Point> points = mLayout.arrange(frame, random, monitor);
        if (const double crossings = tangle(points); crossings < least) {
            least = crossings;
            best = std::move(points);
        }
    }
    return best;
}

void Seeder::plant(Assignment& owners, int region, Point point) const
{
    int best = -1;
    double least = HUGE_VAL;
    for (int cell = 0; cell < mBoard->size(); ++cell) {
        const double distance = squaredDistance(point, centreOf(*mBoard, cell));
        if (owners[cell] == unused && distance < least) {
            least = distance;
            best = cell;
        }
    }
    if (best >= 0)
        owners[best] = region;
}

/// The regions spread in turn, to their least sizes; and then all do, if no cell may stay unused.
void Seeder::grow(Assignment& owners, const std::vector<int>& regions, Random& random) const
{
    std::vector<int> sizes(mBrief->regions.size());
    std::vector<int> queue;
    for (int cell = 0; cell < mBoard->size(); ++cell) {
        if (owners[cell] != unused) {
            ++sizes[owners[cell]];
            queue.push_back(cell);
        }
    }
    random.shuffle(queue);
    std::vector<int> limits = sizes;
    for (const int region : regions)
        limits[region] = mBrief->allUsed ? static_cast<int>(mBrief->regions[region].typicalSize)
                                         : mBrief->regions[region].least;
    for (int pass = 0; pass < (mBrief->allUsed ? 2 : 1); ++pass) {
        for (std::size_t next = 0; next != queue.size(); ++next) {
            const int region = owners[queue[next]];
            for (const int neighbour : mBoard->neighbours[queue[next]]) {
                if (owners[neighbour] == unused && (pass > 0 || sizes[region] < limits[region])) {
                    owners[neighbour] = region;
                    ++sizes[region];
                    queue.push_back(neighbour);
                }
            }
        }
    }
}

Assignment Seeder::fresh(Random& random, const Monitor& monitor) const
{
    const std::vector<Point> points = draw(random, monitor);
    std::vector<int> regions(points.size());
    std::iota(regions.begin(), regions.end(), 0);
    Assignment owners(mBoard->size(), unused);
    for (const int region : regions) {
        for (const int pin : mBrief->regions[region].pins)
            owners[pin] = region;
    }
    keepLargestPieces(*mBoard, static_cast<int>(regions.size()), owners);
    for (const int region : regions) {
        if (std::ranges::count(owners, region) == 0)
            plant(owners, region, points[region]);
    }
    grow(owners, regions, random);
    return owners;
}

Assignment Seeder::mended(Assignment owners, Random& random) const
{
    const auto regionCount = static_cast<int>(mBrief->regions.size());
    for (int& owner : owners)
        owner = owner >= 0 && owner < regionCount ? owner : unused;
    for (int region = 0; region < regionCount; ++region) {
        if (!mBrief->regions[region].onlyPins)
            continue;
        std::ranges::replace(owners, region, unused);
        for (const int pin : mBrief->regions[region].pins)
            owners[pin] = region;
    }
    keepLargestPieces(*mBoard, regionCount, owners);

    std::vector<int> planted;
    for (int region = 0; region < regionCount; ++region) {
        if (std::ranges::count(owners, region) > 0)
            continue;
        const Brief::Wants& wants = mBrief->regions[region];
        const auto beside = std::ranges::find_first_of(owners, wants.linked);
        const std::size_t cell = beside != owners.end()
                                     ? static_cast<std::size_t>(beside - owners.begin())
                                     : random.below(owners.size());
        plant(owners, region,
              anchorOf(*mBoard, wants, random).value_or(centreOf(*mBoard, static_cast<int>(cell))));
        planted.push_back(region);
    }
    grow(owners, planted, random);
    return owners;
}

Brief withGroupsPinned(Brief brief, const Assignment& owners, Random& random)
{
    const Board& board = brief.problem->board;
    for (const Together* group : brief.togethers) {
        if (group->cells.empty())
            continue;
        const Point point = centreOf(board, group->cells[random.below(group->cells.size())]);
        const bool anyWillDo =
            random.chance(0.2) && !std::ranges::all_of(group->cells, [&](int cell) {
                return owners[cell] == owners[group->cells.front()];
            });
        int chosen = static_cast<int>(random.below(brief.regions.size()));
        double least = HUGE_VAL;
        for (int cell = 0; cell < board.size() && !anyWillDo; ++cell) {
            const double distance = squaredDistance(point, centreOf(board, cell));
            if (owners[cell] != unused && distance < least &&
                brief.regions[owners[cell]].most >= std::ssize(group->cells)) {
                least = distance;
                chosen = owners[cell];
            }
        }
        for (int region = 0; region < std::ssize(brief.regions); ++region) {
            const std::vector<int>& pins = brief.regions[region].pins;
            if (std::ranges::find_first_of(pins, group->cells) != pins.end())
                chosen = region;
        }
        std::vector<int>& pins = brief.regions[chosen].pins;
        pins.insert(pins.end(), group->cells.begin(), group->cells.end());
    }
    return brief;
}

} // namespace oddsmith::layout
