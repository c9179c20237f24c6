#pragma once

#include "diagram/forest.h"
#include "logic/circuit/circuit.h"

namespace oddsmith::logic {

/// For each atom, when it can be derived. A rule can be used where its enabler holds.
std::vector<diagram::Function> leastFixedPoint(diagram::Forest& forest, const Fixpoint& rules,
                                               std::span<const diagram::Function> enablers);

} // namespace oddsmith::logic
