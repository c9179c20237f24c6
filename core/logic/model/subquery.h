#pragma once

#include "logic/ground/solver.h"

namespace oddsmith::logic {

/// Solver hooks that answer `subquery` by exact inference of its own. The arguments must outlive
/// the solver.
Solver::Hooks subqueryHooks(const Program& program, Terms& terms, const Monitor& monitor,
                            int depth = 0);

} // namespace oddsmith::logic
