#pragma once

#include "grammar/learn/drawing.h"
#include "grammar/learn/repair.h"

namespace oddsmith::grammar {

/// A rule that turns the repaired mission into the drawn one, as the last step of its derivation.
/// Nothing, if the grammar could not stop there.
std::optional<Suggestion> lastStepFor(const Rulebook& book, const Drawing& drawing,
                                      const Repair& repair, const Monitor& monitor);

/// A rule that turns the axiom into a graph from which the others lead to the drawn mission.
/// Nothing, if no derivation is found with it.
std::optional<Suggestion> firstStepFor(const Rulebook& book, const Drawing& drawing,
                                       const Graph& outline, Effort& effort);

} // namespace oddsmith::grammar
