#include "layout/search/ledger.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

using Kind = Ledger::Term::Kind;

constexpr float costOfAStep = 0.5F;

float outside(int value, int least, int most)
{
    return static_cast<float>(value < least ? least - value : value > most ? value - most : 0);
}

} // namespace

Ledger::Ledger(const Board& board, int regionCount)
    : mBoard(&board), mRegionCount(regionCount), mPartition(board, regionCount), mRuler(board)
{
}

int Ledger::addTerm(const Term& term)
{
    const auto index = static_cast<int>(mTerms.size());
    mTerms.push_back(term);
    if (term.kind == Kind::Pair)
        mPairs[term.region * mRegionCount + term.other] =
            mPairs[term.other * mRegionCount + term.region] = index;
    return index;
}

void Ledger::addTerms()
{
    for (int region = 0; region < mRegionCount; ++region)
        addTerm({Kind::Form, region});
    for (const auto& [pair, border] : mBrief->borders) {
        const int index = addTerm({Kind::Pair, pair.first, pair.second, border.least, border.most});
        if (border.least > 0) {
            mAccounts[pair.first].reaches.push_back(index);
            mAccounts[pair.second].reaches.push_back(index);
        }
    }
    for (int region = 0; region < mRegionCount; ++region) {
        for (const int cell : mBrief->regions[region].pins)
            mAccounts[region].reaches.push_back(
                addTerm({.kind = Kind::Pin, .region = region, .far = cell}));
        for (const Quota* quota : mBrief->regions[region].quotas) {
            // A shortfall is measured in the scores of the best or the worst cell.
            const auto [low, high] = std::ranges::minmax(quota->scores);
            mAccounts[region].quotas.push_back(addTerm(
                {.kind = Kind::Quota, .region = region, .most = std::max({-low, high, 1})}));
        }
    }
}

void Ledger::start(const Brief& brief, const Assignment& owners)
{
    mBrief = &brief;
    mTerms.clear();
    mBroken.clear();
    mAccounts.assign(mRegionCount, {});
    mPairs.assign(static_cast<std::size_t>(mRegionCount) * mRegionCount, 0);
    mPartition.clear();
    addTerms();
    for (int cell = 0; cell < mBoard->size(); ++cell) {
        if (owners[cell] == unused)
            continue;
        for (const int neighbour : mBoard->neighbours[cell])
            changeBorder(owners[cell], mPartition.owner(neighbour), 1);
        mPartition.give(cell, owners[cell]);
        reviewQuotas(owners[cell], cell, 1);
    }
    for (int region = 0; region < mRegionCount; ++region) {
        reviewForm(region);
        for (const int index : mAccounts[region].reaches) {
            Term& term = edit(index);
            if (term.kind == Kind::Pair)
                term.far = mPartition.cells(term.other).front();
            measureGap(term);
        }
    }
    keep();
}

/// A pair that must not touch gets its term when it first does.
int Ledger::pairOf(int first, int second)
{
    const int index = mPairs[first * mRegionCount + second];
    return index == 0 && mBrief->othersApart ? addTerm({Kind::Pair, first, second}) : index;
}

Ledger::Term& Ledger::edit(int index)
{
    mOldTerms.emplace_back(index, mTerms[index]);
    return mTerms[index];
}

void Ledger::settle(Term& term, float amount)
{
    mChange += term.weight * (amount - term.amount);
    term.amount = amount;
}

void Ledger::reviewPair(Term& pair)
{
    float amount = outside(pair.count, pair.least, pair.most);
    if (pair.count == 0 && pair.least > 0)
        amount += costOfAStep * std::max(pair.gap - 2, 0.0F);
    else if (amount > 1)
        amount = 1 + (amount - 1) / 2;
    settle(pair, amount);
}

void Ledger::changeBorder(int first, int second, int by)
{
    if (first == second || first == unused || second == unused)
        return;
    if (const int index = pairOf(first, second)) {
        Term& pair = edit(index);
        pair.count += by;
        pair.gap = -1;
        reviewPair(pair);
    }
}

void Ledger::reviewForm(int region)
{
    const Brief::Wants& wants = mBrief->regions[region];
    float amount = outside(mPartition.size(region), wants.least, wants.most);
    for (const Shape& shape : wants.shapes) {
        amount += outside(mPartition.innerEdges(region), static_cast<int>(shape.edges.size()),
                          unbounded) /
                  2;
        if (amount == 0 && !mPartition.hasShape(shape))
            amount = 1;
    }
    if (amount != mTerms[region].amount)
        settle(edit(region), amount);
}

void Ledger::reviewQuotas(int region, int cell, int sign)
{
    auto quota = mBrief->regions[region].quotas.begin();
    for (const int index : mAccounts[region].quotas) {
        Term& term = edit(index);
        term.count += sign * (*quota++)->scores[cell];
        settle(term, term.count >= 0
                         ? 0
                         : 0.5F - static_cast<float>(term.count) / static_cast<float>(term.most));
    }
}

int Ledger::nearestOf(int region, int cell)
{
    return std::ranges::min(mPartition.cells(region), {},
                            [&](int each) { return mRuler(cell, each); });
}

/// Each side takes its nearest cell to the other's. That is nearly always the nearest pair.
void Ledger::measureGap(Term& term)
{
    term.near = nearestOf(term.region, term.far);
    if (term.kind == Kind::Pair)
        term.far = nearestOf(term.other, term.near);
    term.gap = mRuler(term.far, term.near);
    if (term.kind == Kind::Pair)
        reviewPair(term);
    else
        settle(term, term.near == term.far ? 0 : 1 + costOfAStep * term.gap);
}

void Ledger::reviewReaches(int region, int cell, bool gained)
{
    for (const int index : mAccounts[region].reaches) {
        const Term& term = mTerms[index];
        if (term.kind == Kind::Pin) {
            if (gained ? mRuler(term.far, cell) < term.gap : cell == term.near)
                measureGap(edit(index));
            continue;
        }
        if (term.count > 0)
            continue;
        const bool first = term.region == region;
        if (term.gap < 0) {
            Term& parted = edit(index);
            parted.far = nearestOf(parted.other, cell);
            measureGap(parted);
        } else if (!gained) {
            if (cell == (first ? term.near : term.far))
                measureGap(edit(index));
        } else if (const int across = nearestOf(first ? term.other : term.region, cell);
                   mRuler(cell, across) < term.gap) {
            Term& nearer = edit(index);
            nearer.near = first ? cell : across;
            nearer.far = first ? across : cell;
            nearer.gap = mRuler(cell, across);
            reviewPair(nearer);
        }
    }
}

void Ledger::give(int cell, int region)
{
    const int old = mPartition.owner(cell);
    mOldOwners.emplace_back(cell, old);
    mPartition.give(cell, region);
    for (const int neighbour : mBoard->neighbours[cell]) {
        changeBorder(region, mPartition.owner(neighbour), 1);
        changeBorder(old, mPartition.owner(neighbour), -1);
    }
    for (const int each : {old, region}) {
        if (each == unused)
            continue;
        reviewForm(each);
        reviewQuotas(each, cell, each == region ? 1 : -1);
        reviewReaches(each, cell, each == region);
    }
}

bool Ledger::intact() const
{
    return std::ranges::all_of(mOldTerms,
                               [&](const auto& old) { return mTerms[old.first].amount == 0; });
}

void Ledger::keep()
{
    for (const auto& [index, old] : mOldTerms) {
        Term& term = mTerms[index];
        if (term.amount > 0 && term.slot < 0) {
            term.slot = static_cast<int>(mBroken.size());
            mBroken.push_back(index);
        } else if (term.amount == 0 && term.slot >= 0) {
            mTerms[mBroken.back()].slot = term.slot;
            mBroken[term.slot] = mBroken.back();
            mBroken.pop_back();
            term.slot = -1;
        }
    }
    mOldTerms.clear();
    mOldOwners.clear();
    mChange = 0;
}

void Ledger::undo()
{
    for (; !mOldTerms.empty(); mOldTerms.pop_back())
        mTerms[mOldTerms.back().first] = mOldTerms.back().second;
    for (; !mOldOwners.empty(); mOldOwners.pop_back())
        mPartition.give(mOldOwners.back().first, mOldOwners.back().second);
    mChange = 0;
}

void Ledger::raiseWeights(float step)
{
    for (const int index : mBroken)
        mTerms[index].weight += step;
}

void Ledger::relaxWeights(float factor)
{
    for (Term& term : mTerms)
        term.weight = 1 + (term.weight - 1) * factor;
}

} // namespace oddsmith::layout
