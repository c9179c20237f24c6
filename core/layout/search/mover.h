#pragma once

#include "base/random.h"
#include "layout/search/ledger.h"

namespace oddsmith::layout {

/// Proposes changes to a ledger's partition that leave every region in one piece.
class Mover {
public:
    Mover(const Brief& brief, Ledger& ledger, Random& random);

    /// Has a region take a cell, give one up, or both. False if that came to nothing; the ledger
    /// must be kept or undone either way.
    bool nudge(int region);
    /// Moves a whole region to free cells beside another cell.
    bool leap(int region, int beside);

    /// A region that it is linked to or touches; failing that, itself.
    int neighbourOf(int region);

    /// How much less like rooms the regions have become by the last change.
    [[nodiscard]] float roughening() const { return mRoughening; }
    /// The size that each region drifts toward, and how strongly.
    void setSizes(std::vector<float> sizes, float pull);

private:
    int anyOf(const std::vector<int>& items) { return items[mRandom.below(items.size())]; }
    std::optional<std::pair<int, int>> borderOf(int region);
    bool take(int region);
    bool yield(int region);
    void give(int cell, int region);
    [[nodiscard]] float roughness(int region) const;

    const Brief& mBrief;
    const Board& mBoard;
    Ledger& mLedger;
    Partition& mPartition;
    Random& mRandom;
    float mEdgesForACell = 2;
    std::vector<float> mSizes;
    float mPull = 0;
    float mRoughening = 0;
};

} // namespace oddsmith::layout
