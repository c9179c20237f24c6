#include "layout/search/mover.h"

#include <algorithm>

namespace oddsmith::layout {

Mover::Mover(const Brief& brief, Ledger& ledger, Random& random)
    : mBrief(brief), mBoard(brief.problem->board), mLedger(ledger), mPartition(ledger.partition()),
      mRandom(random), mEdgesForACell(mBoard.square ? 2 : 3)
{
    for (const Brief::Wants& wants : brief.regions)
        mSizes.push_back(static_cast<float>(wants.typicalSize));
}

void Mover::setSizes(std::vector<float> sizes, float pull)
{
    mSizes = std::move(sizes);
    mPull = pull;
}

/// The inner edges that it has fewer than a round region of its size, so that no size is favoured.
float Mover::roughness(int region) const
{
    if (region == unused)
        return 0;
    const auto size = static_cast<float>(mPartition.size(region));
    const float most = mEdgesForACell * size - std::sqrt((mBoard.square ? 4.0F : 12.0F) * size);
    return static_cast<float>(mBrief.problem->compactness) *
               (most - static_cast<float>(mPartition.innerEdges(region))) +
           mPull * std::abs(size - mSizes[region]);
}

void Mover::give(int cell, int region)
{
    const int old = mPartition.owner(cell);
    mRoughening -= roughness(old) + roughness(region);
    mLedger.give(cell, region);
    mRoughening += roughness(old) + roughness(region);
}

/// A cell of the region, and a neighbour that is not.
std::optional<std::pair<int, int>> Mover::borderOf(int region)
{
    constexpr int mostTries = 24;
    for (int tries = 0; tries < mostTries; ++tries) {
        const int cell = anyOf(mPartition.cells(region));
        if (mBoard.neighbours[cell].empty())
            break;
        const int neighbour = anyOf(mBoard.neighbours[cell]);
        if (mPartition.owner(neighbour) != region)
            return std::pair(cell, neighbour);
    }
    return std::nullopt;
}

int Mover::neighbourOf(int region)
{
    const auto border = borderOf(region);
    if (border && mPartition.owner(border->second) != unused)
        return mPartition.owner(border->second);
    const std::vector<int>& linked = mBrief.regions[region].linked;
    return linked.empty() ? region : anyOf(linked);
}

bool Mover::take(int region)
{
    const auto border = borderOf(region);
    if (!border)
        return false;
    const int cell = border->second;
    const int owner = mPartition.owner(cell);
    if (owner != unused && !mPartition.canSpare(cell))
        return false;
    give(cell, region);
    return true;
}

bool Mover::yield(int region)
{
    const auto border = borderOf(region);
    if (!border || !mPartition.canSpare(border->first))
        return false;
    const bool toNeighbour = mBrief.allUsed || mRandom.chance(0.3);
    give(border->first, toNeighbour ? mPartition.owner(border->second) : unused);
    return true;
}

bool Mover::nudge(int region)
{
    mRoughening = 0;
    const Brief::Wants& wants = mBrief.regions[region];
    const int size = mPartition.size(region);
    const std::size_t kind = mRandom.below(4);
    if (kind == 0 && size <= wants.most)
        return take(region);
    if (kind == 1 && size >= wants.least)
        return yield(region);
    if (kind == 2 && (size < wants.least || size > wants.most))
        return size < wants.least ? take(region) : yield(region);
    return take(region) && yield(region);
}

bool Mover::leap(int region, int beside)
{
    mRoughening = 0;
    if (mBrief.allUsed || mBoard.neighbours[beside].empty())
        return false;
    const int seed = anyOf(mBoard.neighbours[beside]);
    if (mPartition.owner(seed) != unused)
        return false;
    const std::vector<int> old = mPartition.cells(region);
    give(seed, region);
    for (const int cell : old)
        give(cell, unused);
    const int wanted = mBrief.regions[region].least;
    for (int tries = 0; tries < 4 * wanted && mPartition.size(region) < wanted; ++tries) {
        const auto border = borderOf(region);
        const auto isStranger = [&](int cell) {
            const int owner = mPartition.owner(cell);
            return owner != unused && owner != region &&
                   std::ranges::count(mBrief.regions[region].linked, owner) == 0;
        };
        if (border && mPartition.owner(border->second) == unused &&
            (!mBrief.othersApart ||
             std::ranges::none_of(mBoard.neighbours[border->second], isStranger)))
            give(border->second, region);
    }
    return true;
}

} // namespace oddsmith::layout
