#pragma once

#include "layout/asp/asp.h"
#include "layout/impasse.h"
#include "layout/proof/proof.h"
#include "layout/solve/ground.h"

namespace oddsmith::layout {

/// A plan in numbers, and the way back to the document.
struct Lowered {
    Problem problem;
    std::vector<Culprit> culprits; ///< One for each demand.
    AspRules rules;
    Place place; ///< Of the plan.

    /// Demands that stand for the same part of the document make one culprit.
    [[nodiscard]] Impasse impasseOf(const Refutation& refutation) const;
    /// With only these of its demands.
    [[nodiscard]] Lowered keeping(const std::vector<int>& demands) const;
};

/// The layout has no mistakes, and the ground has every cell that the plan names. A region with a
/// plan inside it is also made to hold that plan's cells, and to have room for its regions.
Lowered lower(const Layout& layout, const PlanPath& path, const Ground& ground);

} // namespace oddsmith::layout
