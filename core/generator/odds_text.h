#pragma once

#include "generator/generator.h"

#include <string>

namespace oddsmith {

/// A line for each entry, as ProbLog prints it: the name aligned right, a colon, a tab and eight
/// significant digits. An approximate entry has its standard error after another tab.
std::string oddsTable(const Odds& odds);

/// One JSON object, at full precision, with no line break.
std::string oddsJson(const Odds& odds);

/// The number with this natural logarithm, even where it is too small for a double: `3.1e-512`.
std::string formatFromLogarithm(double logarithm);

} // namespace oddsmith
