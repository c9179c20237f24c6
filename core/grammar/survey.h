#pragma once

#include "base/monitor.h"
#include "grammar/derive/rulebook.h"

namespace oddsmith::grammar {

/// What a grammar does in a trial run, which is the same every time.
struct Survey {
    int missions = 0;
    std::vector<std::vector<int>> firings; ///< In all, by rule and right side.
    std::vector<int> missionsUsing;        ///< By rule.
    std::vector<int> missionsLeftWith;     ///< By symbol.
};

/// Throws the Failure of a grammar that runs away.
Survey survey(const Rulebook& book, const Monitor& monitor);

/// Rules that never fire, non-terminals that nothing rewrites, and learnt odds that are stale.
std::vector<Diagnostic> warningsOf(const Rulebook& book, const Survey& trial);

} // namespace oddsmith::grammar
