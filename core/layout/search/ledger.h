#pragma once

#include "layout/search/brief.h"
#include "layout/search/partition.h"
#include "layout/search/ruler.h"

namespace oddsmith::layout {

/// A partition with a running account of what it breaks. Changes are on trial until they are kept
/// or undone.
class Ledger {
public:
    /// One thing that can be broken.
    struct Term {
        enum class Kind { Form, Pair, Pin, Quota };

        Kind kind = Kind::Form; ///< A form is a region's size and shape.
        int region = 0;
        int other = unused;
        int least = 0;
        int most = 0;
        int count = 0; ///< The length of a pair's border, or the sum of a quota's scores.
        /// Where a region comes nearest to its partner or its pin, while they are apart.
        int near = 0;
        int far = 0;
        float gap = 0;
        float amount = 0; ///< How badly it is broken.
        float weight = 1;
        int slot = -1; ///< In the list of broken terms.
    };

    explicit Ledger(const Board& board, int regionCount);

    /// Every region must have cells, in one piece. The brief must last until the next start.
    void start(const Brief& brief, const Assignment& owners);

    /// Gives a cell to a region or to none. The caller keeps regions in one piece.
    void give(int cell, int region);
    /// The change in the weighted cost since the last keep or undo.
    [[nodiscard]] float change() const { return mChange; }
    /// Whether all that has changed since then is unbroken.
    [[nodiscard]] bool intact() const;
    void keep();
    void undo();

    /// Makes what is broken dearer, and the rest cheaper again.
    void raiseWeights(float step);
    void relaxWeights(float factor);

    [[nodiscard]] Partition& partition() { return mPartition; }

    /// As of the last keep.
    [[nodiscard]] const std::vector<int>& broken() const { return mBroken; }
    [[nodiscard]] const Term& term(int index) const { return mTerms[index]; }

private:
    struct Account {
        std::vector<int> reaches; ///< The pairs and pins that it must touch.
        std::vector<int> quotas;
    };

    int addTerm(const Term& term);
    void addTerms();
    int pairOf(int first, int second);
    Term& edit(int index);
    void settle(Term& term, float amount);
    void changeBorder(int first, int second, int by);
    void reviewPair(Term& pair);
    void reviewForm(int region);
    void reviewQuotas(int region, int cell, int sign);
    void reviewReaches(int region, int cell, bool gained);
    void measureGap(Term& term);
    int nearestOf(int region, int cell);

    const Board* mBoard;
    const Brief* mBrief = nullptr;
    int mRegionCount;
    Partition mPartition;
    Ruler mRuler;
    std::vector<Term> mTerms; ///< The forms come first, by region.
    std::vector<Account> mAccounts;
    std::vector<int> mPairs; ///< The term of each pair of regions, or 0.
    std::vector<int> mBroken;

    float mChange = 0;
    std::vector<std::pair<int, int>> mOldOwners;
    std::vector<std::pair<int, Term>> mOldTerms;
};

} // namespace oddsmith::layout
