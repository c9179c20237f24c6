#pragma once

#include "logic/ground/solver.h"

#include <vector>

namespace oddsmith::logic {

/// Every warning below, in the order of the text.
std::vector<Diagnostic> lint(const Program& program, Terms& terms, const Solver& solver);

/// Variables used once, and those that have no value under a negation.
std::vector<Diagnostic> lintVariables(const Program& program, const Terms& terms);

/// Separate facts that add up to 1, and were probably meant as one choice.
std::vector<Diagnostic> lintSiblings(const Program& program, Terms& terms);

/// Predicates that nothing uses, and whose names are a slip away from query, evidence or their kin.
std::vector<Diagnostic> lintDirectives(const Program& program, const Terms& terms);

/// Calls of undefined predicates, in rules that nothing has run.
std::vector<Diagnostic> lintCalls(const Program& program, const Terms& terms, const Solver& solver);

/// Each check stops at about this many, since more would bury the first.
inline constexpr std::size_t maxWarnings = 50;

} // namespace oddsmith::logic
