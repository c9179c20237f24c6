#pragma once

#include "base/random.h"
#include "logic/circuit/evaluator.h"

#include <optional>

namespace oddsmith::logic {

/// Follows a literal that fails in the evaluated world down to one reason, at random: a literal on
/// a single choice that would help if it held. Adds the work that it took to `steps`.
std::optional<Literal> blame(const Circuit& circuit, const Evaluator& evaluator, Literal wanted,
                             Random& random, std::size_t& steps);

} // namespace oddsmith::logic
