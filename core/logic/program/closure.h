#pragma once

#include "logic/program/program.h"

namespace oddsmith::logic {

/// Marks the predicates that are transitive closures, by the shape of their clauses: left, right
/// or double recursion, with or without a reflexive case, over places of one argument or several.
void findClosures(Program& program, Terms& terms, const Monitor& monitor);

} // namespace oddsmith::logic
