#pragma once

#include "layout/plans.h"
#include "layout/problem.h"

namespace oddsmith::layout {

/// One of the demands that clash.
struct Culprit {
    Phrase words; ///< Such as "'boss' touches 'hall'".
    Place place;
    PlanPath plan;
    Origin origin;
    /// False where a region must merely hold the regions inside it. The origin is then its size.
    bool relaxable = true;

    // What to light.
    std::vector<int> cells;   ///< Of the space.
    std::vector<int> regions; ///< Of its plan.
    std::vector<int> links;   ///< Of its plan.
};

/// The proof that a layout has no solution.
struct Impasse {
    Phrase reason;
    Place place;
    std::vector<Culprit> culprits; ///< There may be none, as with more regions than cells.
    bool minimal = true;           ///< False if it is not proved that each of them is needed.

    /// Ending::Impossible, with the reason and then a note for each culprit.
    [[nodiscard]] Failure failure() const;
};

/// The layout without that demand. Under exact contact a link becomes a free pair, since to drop it
/// would forbid the two to touch.
Layout relaxed(Layout layout, const Culprit& culprit);

} // namespace oddsmith::layout
