#pragma once

#include "layout/asp/asp.h"

namespace oddsmith::layout {

// Programs for clingo, up to where the designer's rules begin.

/// Its answers show `_owner(Cell, Region)`, in the problem's own numbers.
std::string programToSolve(const Problem& problem, const AspRules& rules);

/// Its one answer is the assignment.
std::string programToCheck(const Problem& problem, const AspRules& rules,
                           const Assignment& assignment);

} // namespace oddsmith::layout
