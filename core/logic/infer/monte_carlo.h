#pragma once

#include "logic/infer/inference.h"

namespace oddsmith::logic {

/// The standard error of a share of independent draws.
double independentError(double hits, double draws);

/// Estimates the queries by counting independent worlds. The seed and the number of worlds follow
/// from the problem, so the result repeats. `drawCost` is about the steps that one world takes.
Estimates estimateByCounting(const Conditions& conditions, WorldSampler& sampler,
                             std::size_t drawCost, const Monitor& monitor);

} // namespace oddsmith::logic
