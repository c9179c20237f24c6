#pragma once

#include "grammar/grammar.h"

namespace oddsmith::grammar {

/// The limits of a grammar. A derivation that reaches one of the first three ends the run.
inline constexpr int mostApplications = 500'000;
inline constexpr int mostNodes = 1'000'000;
inline constexpr int mostMatches = 5'000'000;
inline constexpr int mostNodesToMatch = 64;

/// Every mistake that keeps a grammar from running, each at its place and naming its rule.
std::vector<Diagnostic> mistakesIn(const Grammar& grammar);

/// Whether a recipe's step takes in a rule.
bool applies(const Recipe::Step& step, const Rule& rule);

} // namespace oddsmith::grammar
