#pragma once

#include "logic/circuit/circuit.h"

namespace oddsmith::logic {

/// The head holds if the enabler and all the atoms of the body do.
struct GroundRule {
    int head = 0;
    std::vector<int> body;
    Literal enabler;
};

/// A literal for each atom of some mutually recursive rules. Where no rule needs two atoms, the
/// rules mean reachability in a network, whatever the program called it.
std::vector<Literal> solveRecursion(Circuit& circuit, int atomCount, std::vector<GroundRule> rules);

} // namespace oddsmith::logic
