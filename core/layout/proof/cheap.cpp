#include "layout/proof/needs.h"
#include "layout/proof/pins.h"
#include "layout/proof/proof.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

using Reason = std::optional<Phrase>;

Reason boundsCross(const Needs& needs)
{
    for (int region = 0; region < std::ssize(needs.regions); ++region) {
        const Needs::Region& wants = needs.regions[region];
        if (wants.least > wants.most)
            return phrase("'%1' needs a size of at least %2, but may be no larger than %3",
                          needs.name(region), wants.least, wants.most);
    }
    for (const auto& [pair, border] : needs.borders) {
        if (border.least > 0 && !needs.mayTouch(pair.first, pair.second))
            return phrase("'%1' and '%2' must touch, and must not", needs.name(pair.first),
                          needs.name(pair.second));
        if (border.least > border.most)
            return phrase("the border of '%1' and '%2' must be at least %3 long, and at most %4",
                          needs.name(pair.first), needs.name(pair.second), border.least,
                          border.most);
    }
    return std::nullopt;
}

Reason cellsDoNotAddUp(const Needs& needs)
{
    std::int64_t least = 0;
    std::int64_t most = 0;
    for (const Needs::Region& region : needs.regions) {
        least += region.least;
        most += region.most;
    }
    if (least > needs.board().size())
        return phrase("the regions need at least %1 cells, but the space has only %2", least,
                      needs.board().size());
    if (needs.allUsed && most < needs.board().size())
        return phrase("all %1 cells must be used, but the regions can cover only %2",
                      needs.board().size(), most);
    return std::nullopt;
}

Reason quotaIsOutOfReach(const Needs& needs)
{
    for (const Quota* quota : needs.quotas) {
        const Needs::Region& wants = needs.regions[quota->region];
        std::int64_t best = 0;
        std::vector<int> scores;
        for (int cell = 0; cell < needs.board().size(); ++cell) {
            if (needs.holders[cell] == quota->region)
                best += quota->scores[cell];
            else if (needs.holders[cell] == unused)
                scores.push_back(quota->scores[cell]);
        }
        std::ranges::make_heap(scores);
        for (auto size = std::ssize(wants.pins); size < wants.most && !scores.empty(); ++size) {
            if (size >= wants.least && (scores.front() <= 0 || best >= 0))
                break;
            best += scores.front();
            std::ranges::pop_heap(scores);
            scores.pop_back();
        }
        if (best < 0)
            return phrase("there are too few cells of the right sort for the quota of '%1'",
                          needs.name(quota->region));
    }
    return std::nullopt;
}

/// The arguments that rest on the form of the board, which is studied once.
class Survey {
public:
    explicit Survey(const Board& board)
        : mBoard(board), mDegree(greatestDegree(board.neighbours)),
          mOddRings(hasOddRing(board.neighbours)), mPieces(piecesOf(board.neighbours)),
          mPieceOf(board.size())
    {
        for (std::size_t piece = 0; piece < mPieces.size(); ++piece) {
            mLargestPiece = std::max(mLargestPiece, std::ssize(mPieces[piece]));
            for (const int cell : mPieces[piece])
                mPieceOf[cell] = piece;
        }
    }

    /// Regions that touch are a minor of the board, and minors of planar graphs are planar.
    Reason linksCross(const Needs& needs)
    {
        if (mPlanar == false || isPlanar(needs.links))
            return std::nullopt;
        if (!mPlanar)
            mPlanar = mBoard.square || isPlanar(mBoard.neighbours);
        if (!*mPlanar)
            return std::nullopt;
        return phrase("the links are not planar: on a flat map, some of them would have to cross");
    }

    [[nodiscard]] Reason tooManyNeighbours(const Needs& needs) const
    {
        for (int region = 0; region < std::ssize(needs.regions); ++region) {
            const std::int64_t room = longestOutline(region, needs);
            const int most = std::min(needs.regions[region].most, mBoard.size());
            std::int64_t length = 0;
            for (const int other : needs.links[region])
                length += needs.borders.at(std::minmax(region, other)).least;
            if (std::ssize(needs.links[region]) > room)
                return phrase("'%1' must touch %2 regions, but at a size of %3 it has room for %4",
                              needs.name(region), needs.links[region].size(), most, room);
            if (length > room)
                return phrase("'%1' needs borders %2 long in all, but at a size of %3 it has room "
                              "for %4",
                              needs.name(region), length, most, room);
        }
        return std::nullopt;
    }

    Reason shapeDoesNotFit(const Needs& needs)
    {
        for (const Shape* shape : needs.shapes) {
            const auto [known, isNew] = mShapes.try_emplace({shape->cellCount, shape->edges});
            if (isNew)
                known->second = faultOf(*shape);
            if (known->second)
                return phrase("the shape of '%1' does not fit this space: %2",
                              needs.name(shape->region), *known->second);
        }
        return std::nullopt;
    }

    [[nodiscard]] Reason singleCellsMakeAnOddRing(const Needs& needs) const
    {
        Pairs links;
        for (const auto& [pair, border] : needs.borders) {
            if (border.least > 0 && needs.regions[pair.first].most == 1 &&
                needs.regions[pair.second].most == 1)
                links.push_back(pair);
        }
        if (mOddRings || !hasOddRing(adjacencyOf(needs.problem->regionCount(), links)))
            return std::nullopt;
        return phrase("an odd number of one-cell regions are linked in a ring, but every ring of "
                      "cells in this space is even");
    }

    [[nodiscard]] Reason piecesDoNotServe(const Needs& needs) const
    {
        if (needs.allUsed && mPieces.size() > needs.regions.size())
            return phrase("every cell must be used, but the space has more separate pieces (%1) "
                          "than there are regions (%2)",
                          mPieces.size(), needs.regions.size());
        for (const Adjacency& contacts : needs.allowedContacts) {
            if (const auto clusters = piecesOf(contacts);
                needs.allUsed && clusters.size() > mPieces.size())
                return phrase("no links lead from '%1' to '%2', so only unused cells could keep "
                              "them apart; link them, or allow removal or walls",
                              needs.name(clusters[0].front()), needs.name(clusters[1].front()));
        }
        for (const Together* together : needs.togethers) {
            if (!inOnePiece(together->cells))
                return phrase("cells that must share a region lie in separate pieces of the space");
        }
        for (const std::vector<int>& group : piecesOf(needs.links)) {
            std::int64_t least = 0;
            std::vector<int> pins;
            for (const int region : group) {
                least += needs.regions[region].least;
                std::ranges::copy(needs.regions[region].pins, std::back_inserter(pins));
            }
            const std::string& name = needs.name(group.front());
            if (!inOnePiece(pins))
                return phrase("'%1', with all that is linked to it, is pinned to separate pieces "
                              "of the space",
                              name);
            const auto room =
                pins.empty() ? mLargestPiece : std::ssize(mPieces[mPieceOf[pins.front()]]);
            if (least > room)
                return phrase("'%1', with all that is linked to it, needs %2 cells in one piece "
                              "of the space, but can have only %3",
                              name, least, room);
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] bool inOnePiece(const std::vector<int>& cells) const
    {
        return std::ranges::all_of(
            cells, [&](int cell) { return mPieceOf[cell] == mPieceOf[cells.front()]; });
    }

    /// Staying in one piece takes two sides for each cell after the first.
    [[nodiscard]] std::int64_t longestOutline(int region, const Needs& needs) const
    {
        const Needs::Region& wants = needs.regions[region];
        if (wants.slack() > 0) {
            const std::int64_t size = std::min(wants.most, mBoard.size());
            return mDegree + (size - 1) * std::max(mDegree - 2, 0);
        }
        std::int64_t outline = 0;
        for (const int pin : wants.pins)
            outline += std::ranges::count_if(
                mBoard.neighbours[pin], [&](int cell) { return needs.holders[cell] != region; });
        return outline;
    }

    Reason faultOf(const Shape& shape)
    {
        const Adjacency pattern = adjacencyOf(shape.cellCount, shape.edges);
        if (greatestDegree(pattern) > mDegree)
            return phrase("it has a cell with %1 neighbours, and no cell here has more than %2",
                          greatestDegree(pattern), mDegree);
        if (!mOddRings && hasOddRing(pattern))
            return phrase("it has a ring of an odd number of cells, and every ring here is even");
        if (hasCopyOf(mBoard.neighbours, pattern, mStepsForShapes) == false)
            return phrase("no cells here are joined in that way");
        return std::nullopt;
    }

    const Board& mBoard;
    int mDegree;
    bool mOddRings;
    std::vector<std::vector<int>> mPieces;
    std::vector<std::size_t> mPieceOf;
    std::ptrdiff_t mLargestPiece = 0;
    std::optional<bool> mPlanar;
    std::map<std::pair<int, Pairs>, Reason> mShapes;
    int mStepsForShapes = 2'000'000;
};

} // namespace

std::optional<Refutation> refuteCheaply(const Problem& problem, const Monitor& monitor)
{
    Survey survey(problem.board);
    // The plainest reasons come first.
    const std::vector<std::function<Reason(const Needs&)>> arguments = {
        pinsCollide,
        boundsCross,
        cellsDoNotAddUp,
        [&](const Needs& needs) { return survey.linksCross(needs); },
        [&](const Needs& needs) { return survey.shapeDoesNotFit(needs); },
        [&](const Needs& needs) { return survey.tooManyNeighbours(needs); },
        [&](const Needs& needs) { return survey.singleCellsMakeAnOddRing(needs); },
        [&](const Needs& needs) { return survey.piecesDoNotServe(needs); },
        quotaIsOutOfReach,
        pinsAreTooFarApart,
        PinsAreWalledIn(),
    };

    const Demands all = allDemands(problem.demands.size());
    const Needs needs(problem, all);
    for (const auto& argument : arguments) {
        monitor.check();
        const Reason reason = argument(needs);
        if (!reason)
            continue;
        const auto reasonFor = [&](const Demands& some) {
            monitor.check();
            return argument(Needs(problem, some));
        };
        if (const Reason inherent = reasonFor({}))
            return Refutation{*inherent, {}};
        const Clash clash =
            minimalClash(all, [&](const Demands& some) { return reasonFor(some).has_value(); });
        return Refutation{reasonFor(clash.demands).value_or(*reason), clash.demands};
    }
    return std::nullopt;
}

} // namespace oddsmith::layout
