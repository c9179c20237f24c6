#include "base/numbers.h"

#include <array>
#include <charconv>
#include <cmath>

namespace oddsmith {

std::string formatNumber(double value)
{
    // 100000 should not become the shorter 1e+05.
    constexpr double largestPlain = 1e15;
    if (value == std::trunc(value) && std::abs(value) < largestPlain)
        return std::to_string(static_cast<long long>(value));

    std::array<char, 32> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value);
    return {buffer.data(), result.ptr};
}

std::string formatNumber(double value, int significantDigits)
{
    std::array<char, 64> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                      std::chars_format::general, significantDigits);
    return {buffer.data(), result.ptr};
}

std::optional<double> parseNumber(std::string_view text)
{
    double value = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

} // namespace oddsmith
