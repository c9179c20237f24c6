#include "logic/picture/maze_picture.h"

#include "graph/graph_hash.h"
#include "logic/picture/lattice.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

using Forced = MazeFigure::Forced;

Forced forcedState(const QueryList::Way& way, Literal open, const Numbering& known)
{
    const auto isKnown = [&](Literal literal) {
        return !literal.constant() && known.find(literal.bits) != nullptr;
    };
    if (isKnown(open) || isKnown(~open))
        return isKnown(open) ? Forced::Open : Forced::Shut;
    for (const Sketch::Link& link : way.links) {
        if (isKnown(link.atom.literal))
            return link.blocks ? Forced::Shut : Forced::Open;
    }
    const auto denied = [&](const Sketch::Link& link) { return isKnown(~link.atom.literal); };
    if (way.links.empty() || !std::ranges::all_of(way.links, denied))
        return Forced::No;
    return way.links.front().blocks ? Forced::Open : Forced::Shut;
}

} // namespace

MazePicture::MazePicture(const Sketch& sketch, Model& model)
{
    Lattice lattice = latticeOf(model.terms, sketch.links).value_or(Lattice{});
    mWidth = lattice.width;
    mHeight = lattice.height;
    QueryList queries(model.problem);
    mWays =
        queries.waysOf(sketch.links, false, [&](Term cell) { return lattice.cells[cell.bits()]; });
    if (std::ranges::all_of(sketch.links, &Sketch::Link::blocks)) {
        std::vector<int> cells;
        for (const auto& [name, cell] : lattice.cells)
            cells.push_back(cell);
        std::ranges::sort(cells);
        openWhereNoWallCanBe(cells, queries.indexOf(Literal::always()));
    }

    Numbering known;
    for (const Literal literal : model.problem.evidence)
        known.number(literal.bits);
    for (const QueryList::Way& way : mWays)
        mForced.push_back(forcedState(way, model.problem.queries[way.query], known));
    for (const Sketch::Mark& mark : sketch.marks) {
        if (const int* cell = lattice.cells.find(mark.place.bits()))
            mMarkers.push_back({*cell, mark.label, queries.indexOf(mark.literal)});
    }
}

void MazePicture::openWhereNoWallCanBe(std::span<const int> cells, int always)
{
    Numbering listed;
    for (const QueryList::Way& way : mWays)
        listed.number(pairKey(way.from, way.to));
    for (const int cell : cells) {
        const bool lastInRow = cell % mWidth == mWidth - 1;
        for (const int next : {lastInRow ? -1 : cell + 1, cell + mWidth}) {
            if (std::ranges::binary_search(cells, next) &&
                listed.find(pairKey(cell, next)) == nullptr)
                mWays.push_back({cell, next, always});
        }
    }
}

Figure MazePicture::ofDistribution(const OddsOf& odds) const
{
    MazeFigure figure{mWidth, mHeight};
    for (const QueryList::Way& way : mWays)
        figure.passages.push_back(
            {way.from, way.to, odds(way.query), mForced[figure.passages.size()]});
    for (const Marker& marker : mMarkers)
        figure.markers.push_back({marker.cell, marker.label, odds(marker.query)});
    return figure;
}

Figure MazePicture::ofSample(const Truths& truths) const
{
    Figure figure = Picture::ofSample(truths);
    std::get<MazeFigure>(figure).solution = solveMaze(mazeOf(truths));
    return figure;
}

Literal MazePicture::loop(Problem& problem) const
{
    std::vector<Circuit::Arc> arcs;
    for (const QueryList::Way& way : mWays) {
        arcs.push_back({way.from, way.to, problem.queries[way.query]});
        arcs.push_back({way.to, way.from, problem.queries[way.query]});
    }
    return problem.circuit.loop(problem.circuit.network(mWidth * mHeight, std::move(arcs)));
}

Maze MazePicture::mazeOf(const Truths& truths) const
{
    Maze maze{mWidth, mHeight,
              std::vector<std::uint8_t>(static_cast<std::size_t>(mWidth) * mHeight)};
    for (const QueryList::Way& way : mWays) {
        if (truths[way.query])
            maze.open(way.from, way.to);
    }
    return maze;
}

void MazePicture::measure(const Truths& truths, std::vector<double>& values) const
{
    measureMaze(mazeOf(truths), values);
}

std::optional<std::uint64_t> MazePicture::graphHash(const Truths& truths) const
{
    std::vector<std::pair<int, int>> edges;
    for (const QueryList::Way& way : mWays) {
        if (truths[way.query])
            edges.emplace_back(way.from, way.to);
    }
    const std::vector<std::uint64_t> labels(static_cast<std::size_t>(mWidth) * mHeight);
    return weisfeilerLehmanHash(labels, edges, false);
}

} // namespace oddsmith::logic
