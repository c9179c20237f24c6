#pragma once

#include "grammar/derive/derivation.h"

namespace oddsmith::grammar {

/// A derivation in the numbers of its mission's nodes, which unlike a Chain's do not depend on the
/// order of the steps. Nodes that are deleted on the way have numbers past the mission's.
struct Trace {
    struct Step {
        int rule = 0;
        int side = 0;
        int stage = 0;
        std::vector<int> nodes; ///< Those of the left side, then the new ones.
    };

    std::vector<int> axiom;
    std::vector<Step> steps;
};

/// Whether the grammar can take these steps, stop there, and be left with this mission, whose edges
/// must be in order.
bool derives(const Rulebook& book, const Trace& trace, const Graph& mission,
             const Monitor& monitor);

/// Draws among traces that derive a mission, and among the orders of their steps, roughly in
/// proportion to the grammar's odds.
std::vector<Chain> drawChains(const Rulebook& book, const std::vector<Trace>& traces,
                              const Graph& mission, int count, Random& random,
                              const Monitor& monitor);

} // namespace oddsmith::grammar
