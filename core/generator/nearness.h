#pragma once

#include "generator/expression.h"

#include <span>
#include <vector>

namespace oddsmith {

/// How far each sample is from meeting a condition: 0 if it does, and otherwise about the standard
/// deviations by which its metrics would have to move. Infinite where no way is found.
std::vector<double> distancesTo(const Expression& target, std::span<const Metric> metrics,
                                std::span<const Sample> samples);

} // namespace oddsmith
