#include "layout/proof/encoding.h"

#include "layout/proof/graphs.h"

#include <algorithm>

// Each cell steps to a neighbour in its own region, unless it is the region's root. A region is
// then in one piece unless some steps go round in a loop, and loops are forbidden as they turn up.

namespace oddsmith::layout {

Encoding::Encoding(const Problem& problem, Window window, Random& random, const Monitor& monitor)
    : mProblem(problem), mWindow(std::move(window)), mFormula(monitor),
      mSlots(problem.board.size(), -1), mOwns(problem.regionCount()),
      mEnclosed(problem.regionCount()), mUsed(problem.board.size(), Formula::never),
      mRoots(problem.board.size()), mSteps(problem.board.size())
{
    for (int slot = 0; slot < std::ssize(mWindow.cells); ++slot)
        mSlots[mWindow.cells[slot]] = slot;
    giveOutCells(random);
    chooseRoots();
    leadToRoots();
    for (int index = 0; index < std::ssize(problem.demands); ++index) {
        const Literal guard = mSwitches.emplace_back(mFormula.fresh());
        if (std::visit([&](const auto& what) { return encode(guard, what); },
                       problem.demands[index].what))
            mDemands.push_back(index);
    }
}

Literal Encoding::owns(int region, int cell) const
{
    return showsCell(cell) ? mOwns[region][mSlots[cell]] : Formula::never;
}

const std::vector<int>& Encoding::neighbours(int cell) const
{
    return mProblem.board.neighbours[cell];
}

bool Encoding::isOnRim(int cell) const
{
    return !std::ranges::all_of(neighbours(cell), [&](int other) { return showsCell(other); });
}

bool Encoding::showsAllRegions() const
{
    return mWindow.regions.size() == mProblem.regions.size();
}

/// The order of the variables, and the few that are tried true first, give the variety.
void Encoding::giveOutCells(Random& random)
{
    Pairs choices;
    for (const int region : mWindow.regions) {
        mOwns[region].resize(mWindow.cells.size());
        for (const int cell : mWindow.cells)
            choices.emplace_back(region, mSlots[cell]);
    }
    random.shuffle(choices);
    const double odds = 1 / (1 + static_cast<double>(mWindow.cells.size()));
    for (const auto& [region, slot] : choices)
        mOwns[region][slot] = random.chance(odds) ? -mFormula.fresh() : mFormula.fresh();

    for (const int cell : mWindow.cells) {
        Literals owners;
        for (const int region : mWindow.regions)
            owners.push_back(owns(region, cell));
        mFormula.atMostOne(owners);
        mUsed[cell] = mFormula.anyOf(owners);
    }
}

/// An enclosed region's root is its first cell. Any cell on the rim is a root too, since its
/// region may join up outside.
void Encoding::chooseRoots()
{
    const bool whole = std::ssize(mWindow.cells) == mProblem.board.size();
    std::vector<Literals> firsts(mWindow.cells.size());
    for (const int region : mWindow.regions) {
        Literals onRim;
        for (const int cell : mWindow.cells) {
            if (isOnRim(cell))
                onRim.push_back(owns(region, cell));
        }
        const Literal present = mFormula.anyOf(mOwns[region]);
        mEnclosed[region] = mFormula.both(present, -mFormula.anyOf(onRim));
        if (whole)
            mFormula.add({present});

        Literal barred = -mEnclosed[region];
        for (const int cell : mWindow.cells) {
            firsts[mSlots[cell]].push_back(mFormula.both(owns(region, cell), -barred));
            barred = mFormula.anyOf({barred, owns(region, cell)});
        }
    }

    Literals others;
    for (const int cell : mWindow.cells) {
        mRoots[cell] = isOnRim(cell) ? Formula::always : mFormula.anyOf(firsts[mSlots[cell]]);
        others.push_back(-mRoots[cell]);
    }
    // This follows from the rest, but on a crowded board a solver is slow to count it out.
    const auto spare = static_cast<int>(std::ssize(mWindow.cells) - std::ssize(mWindow.regions));
    if (whole && spare < std::ssize(mWindow.regions))
        mFormula.atMost(Formula::always, others, spare);
}

void Encoding::leadToRoots()
{
    for (const int cell : mWindow.cells) {
        for (const int other : neighbours(cell)) {
            if (other < cell || !showsCell(other))
                continue;
            const Literal there = mFormula.fresh();
            const Literal back = mFormula.fresh();
            mSteps[cell].push_back({other, there});
            mSteps[other].push_back({cell, back});
            mFormula.add({-there, -back});
            const Literal joined = mFormula.anyOf({there, back});
            for (const int region : mWindow.regions) {
                mFormula.add({-joined, -owns(region, cell), owns(region, other)});
                mFormula.add({-joined, owns(region, cell), -owns(region, other)});
            }
        }
    }
    for (const int cell : mWindow.cells)
        forbidLoop({cell});
}

/// If any of these cells is used, one of them is a root or steps out of them.
void Encoding::forbidLoop(const std::vector<int>& cells)
{
    Literals ways;
    for (const int cell : cells) {
        ways.push_back(mRoots[cell]);
        for (const Step& step : mSteps[cell]) {
            if (std::ranges::count(cells, step.to) == 0)
                ways.push_back(step.taken);
        }
    }
    const Literal wayOut = mFormula.anyOf(ways);
    for (const int cell : cells)
        mFormula.add({-mUsed[cell], wayOut});
}

/// Says whether the solver's answer had a piece with no root.
bool Encoding::forbidLoops()
{
    const Assignment owners = assignment();
    Adjacency joins(mWindow.cells.size());
    for (const int cell : mWindow.cells) {
        for (const Step& step : mSteps[cell]) {
            if (owners[cell] == owners[step.to])
                joins[mSlots[cell]].push_back(mSlots[step.to]);
        }
    }
    std::vector<std::vector<int>> adrift;
    for (std::vector<int>& piece : piecesOf(joins)) {
        for (int& member : piece)
            member = mWindow.cells[member];
        if (owners[piece.front()] != unused &&
            std::ranges::none_of(piece, [&](int cell) { return mFormula.isTrue(mRoots[cell]); }))
            adrift.push_back(std::move(piece));
    }
    for (const std::vector<int>& piece : adrift)
        forbidLoop(piece);
    return !adrift.empty();
}

std::optional<bool> Encoding::solve(const Demands& demands, int& conflicts)
{
    Literals assumptions;
    for (const int demand : demands)
        assumptions.push_back(mSwitches[demand]);
    while (true) {
        const std::optional<bool> answer = mFormula.solve(assumptions, conflicts);
        if (answer != true || !forbidLoops())
            return answer;
    }
}

Assignment Encoding::assignment() const
{
    Assignment owners(mProblem.board.size(), unused);
    for (const int region : mWindow.regions) {
        for (const int cell : mWindow.cells) {
            if (mFormula.isTrue(owns(region, cell)))
                owners[cell] = region;
        }
    }
    return owners;
}

Demands Encoding::blamed(const Demands& demands) const
{
    Demands used;
    std::ranges::copy_if(demands, std::back_inserter(used),
                         [&](int demand) { return mFormula.isToBlame(mSwitches[demand]); });
    return used;
}

} // namespace oddsmith::layout
