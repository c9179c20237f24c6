#pragma once

#include "logic/circuit/circuit.h"

namespace oddsmith::logic {

/// Orders of the choices that are likely to give small diagrams, best guess first. Each lists every
/// choice that the literals depend on. The constraints count for more than the questions.
std::vector<std::vector<int>> variableOrders(const Circuit& circuit,
                                             std::span<const Literal> constraints,
                                             std::span<const Literal> questions);

} // namespace oddsmith::logic
