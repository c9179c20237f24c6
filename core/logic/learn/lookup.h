#pragma once

#include "logic/model/model.h"

namespace oddsmith::logic {

// Two ways in which a statement's body may fetch its probabilities from facts. Learning then
// changes the facts, and leaves the statement as it is.

/// For `P::open(A, B) :- param(openness, P), ...`: where the number stands, if a single fact of the
/// main file gives it and nothing else reads it.
std::optional<Span> settingBehind(const Model& model, const Statement& statement);

/// For `Odds::open(A, B) :- ..., (row(A, B, Odds) ; \+ row(A, B, _), ...)`: the goal
/// `row(A, B, Odds)`. Its arguments are variables: some keys, and then one for each head.
std::optional<Term> tableLookupIn(const Terms& terms, const Statement& statement);

} // namespace oddsmith::logic
