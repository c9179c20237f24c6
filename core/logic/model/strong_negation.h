#pragma once

#include "logic/ground/solver.h"
#include "logic/model/model.h"

#include <vector>

namespace oddsmith::logic {

/// Each `(p, -p)` that holds in some world, with a line that gives `-p`. Call it once the model
/// has its queries and evidence.
std::vector<GroundAtom> contradictions(Model& model, Solver& solver, const Monitor& monitor);

} // namespace oddsmith::logic
