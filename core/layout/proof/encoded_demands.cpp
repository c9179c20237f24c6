#include "layout/proof/encoding.h"
#include "layout/proof/graphs.h"

#include <algorithm>

// What a demand forbids, it forbids in any window. What it requires may lie outside, so that binds
// only a region that the window encloses.

namespace oddsmith::layout {

bool Encoding::encode(Literal guard, const Border& border)
{
    if (!shows(border.first) || !shows(border.second))
        return false;
    const Literal inSight =
        mFormula.both(guard, mFormula.anyOf({mEnclosed[border.first], mEnclosed[border.second]}));
    const bool plainLink = border.least == 1 && border.most == unbounded;
    Literals contacts;
    for (const int cell : mWindow.cells) {
        Literals beside;
        for (const Step& step : mSteps[cell])
            beside.push_back(owns(border.second, step.to));
        if (plainLink)
            beside = {mFormula.anyOf(beside)};
        for (const Literal other : beside)
            contacts.push_back(mFormula.both(owns(border.first, cell), other));
    }
    if (border.least == 1)
        mFormula.add({-inSight, mFormula.anyOf(contacts)});
    else
        mFormula.atLeast(inSight, contacts, border.least);
    mFormula.atMost(guard, contacts, border.most);
    return true;
}

bool Encoding::encode(Literal guard, const OnlyContacts& contacts)
{
    const Adjacency allowed = adjacencyOf(mProblem.regionCount(), contacts.allowed);
    for (const int region : mWindow.regions) {
        for (const int cell : mWindow.cells) {
            Literals harmless = {-mUsed[cell], owns(region, cell)};
            for (const int other : allowed[region]) {
                if (shows(other))
                    harmless.push_back(owns(other, cell));
            }
            const Literal mayTouch = mFormula.anyOf(harmless);
            for (const Step& step : mSteps[cell])
                mFormula.add({-guard, -owns(region, step.to), mayTouch});
        }
    }
    return true;
}

bool Encoding::encode(Literal guard, const AllUsed& /*demand*/)
{
    if (!showsAllRegions())
        return false;
    for (const int cell : mWindow.cells)
        mFormula.add({-guard, mUsed[cell]});
    return true;
}

/// A small region has no two cells far apart. That follows from the rest, but saves much search.
void Encoding::keepNear(Literal guard, int region, int mostCells)
{
    constexpr int small = 8;
    if (mostCells > small || mostCells < 2)
        return;
    for (const int cell : mWindow.cells) {
        const Flood near(mProblem.board.neighbours, {cell}, mostCells - 1);
        for (const int other : mWindow.cells) {
            if (cell < other && !near.reaches(other))
                mFormula.add({-guard, -owns(region, cell), -owns(region, other)});
        }
    }
}

bool Encoding::encode(Literal guard, const Size& size)
{
    if (!shows(size.region))
        return false;
    if (size.least > 1)
        mFormula.atLeast(mFormula.both(guard, mEnclosed[size.region]), mOwns[size.region],
                         size.least);
    mFormula.atMost(guard, mOwns[size.region], size.most);
    keepNear(guard, size.region, size.most);
    return true;
}

bool Encoding::encode(Literal guard, const Shape& shape)
{
    if (!encode(guard, Size{shape.region, shape.cellCount, shape.cellCount}))
        return false;
    if (shape.cellCount > std::ssize(mWindow.cells))
        return true;

    const Literal inSight = mFormula.both(guard, mEnclosed[shape.region]);
    std::vector<Literals> places(shape.cellCount); // By part of the shape, then by slot.
    for (const int cell : mWindow.cells) {
        Literals parts;
        for (Literals& ofPart : places)
            parts.push_back(ofPart.emplace_back(mFormula.fresh()));
        mFormula.atMostOne(parts);
        const Literal isPart = mFormula.anyOf(parts);
        mFormula.add({-isPart, owns(shape.region, cell)});
        mFormula.add({-inSight, isPart, -owns(shape.region, cell)});
    }
    const Adjacency pattern = adjacencyOf(shape.cellCount, shape.edges);
    for (int part = 0; part < shape.cellCount; ++part) {
        mFormula.add({-inSight, mFormula.anyOf(places[part])});
        mFormula.atMostOne(places[part]);
        for (const int other : pattern[part]) {
            for (const int cell : mWindow.cells) {
                Literals clause = {-places[part][mSlots[cell]]};
                for (const Step& step : mSteps[cell])
                    clause.push_back(places[other][mSlots[step.to]]);
                mFormula.add(clause);
            }
        }
    }
    return true;
}

bool Encoding::encode(Literal guard, const Holds& holds)
{
    if (!shows(holds.region))
        return false;
    for (const int cell : holds.cells)
        mFormula.add(
            {-guard, showsCell(cell) ? owns(holds.region, cell) : -mEnclosed[holds.region]});
    for (const int cell : mWindow.cells) {
        if (holds.exactly && std::ranges::count(holds.cells, cell) == 0)
            mFormula.add({-guard, -owns(holds.region, cell)});
    }
    return true;
}

bool Encoding::encode(Literal guard, const Together& together)
{
    const auto anchor =
        std::ranges::find_if(together.cells, [&](int cell) { return showsCell(cell); });
    if (anchor == together.cells.end())
        return false;
    if (showsAllRegions())
        mFormula.add({-guard, mUsed[*anchor]});
    for (const int region : mWindow.regions) {
        for (const int cell : together.cells) {
            mFormula.add({-guard, -owns(region, *anchor),
                          showsCell(cell) ? owns(region, cell) : -mEnclosed[region]});
            mFormula.add({-guard, owns(region, *anchor), -owns(region, cell)});
        }
    }
    return true;
}

bool Encoding::encode(Literal guard, const Quota& quota)
{
    if (!shows(quota.region))
        return false;
    std::vector<int> scores;
    for (const int cell : mWindow.cells)
        scores.push_back(quota.scores[cell]);
    mFormula.sumNotNegative(mFormula.both(guard, mEnclosed[quota.region]), mOwns[quota.region],
                            scores);
    return true;
}

} // namespace oddsmith::layout
