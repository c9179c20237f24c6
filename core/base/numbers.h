#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace oddsmith {

/// The shortest text that reads back as the same number, with a decimal point in every locale.
std::string formatNumber(double value);

/// The number rounded to so many significant digits, without trailing zeros.
std::string formatNumber(double value, int significantDigits);

/// The number that the whole text spells, with a decimal point in every locale.
std::optional<double> parseNumber(std::string_view text);

} // namespace oddsmith
