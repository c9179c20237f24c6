#pragma once

#include "logic/infer/conditions.h"

namespace oddsmith::logic {

/// Whether some constraint fails whatever the undecided choices do, as when forced walls shut a
/// cell in. It takes one pass over the circuit, and misses clashes between constraints.
bool plainlyImpossible(const Conditions& conditions);

} // namespace oddsmith::logic
