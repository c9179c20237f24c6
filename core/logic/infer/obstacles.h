#pragma once

#include "logic/infer/inference.h"

namespace oddsmith::logic {

/// The constraints that rest on recursion which frontier states cannot compile.
std::vector<Obstacle> recursionObstacles(const Conditions& conditions);

/// Why each of some constraints is left over when the others are drawn exactly.
std::vector<Obstacle> leftoverObstacles(const Conditions& conditions,
                                        std::span<const std::size_t> constraints);

} // namespace oddsmith::logic
