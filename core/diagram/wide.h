#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace oddsmith::diagram {

/// A non-negative number with a double's precision and an exponent that does not run out. The
/// probability of a big program's evidence is often far below 1e-308.
class Wide {
public:
    Wide() = default;
    explicit Wide(double value) : Wide(value, 0) {}

    [[nodiscard]] bool zero() const { return mFraction == 0; }
    [[nodiscard]] double log() const
    {
        return std::log(mFraction) + static_cast<double>(mExponent) * std::numbers::ln2;
    }

    Wide operator*(double factor) const { return {mFraction * factor, mExponent}; }

    Wide operator+(Wide other) const
    {
        if (zero() || other.zero())
            return zero() ? other : *this;
        const std::int64_t exponent = std::max(mExponent, other.mExponent);
        return {scaledTo(exponent) + other.scaledTo(exponent), exponent};
    }

    /// This number's share of a whole that is not zero.
    double operator/(Wide whole) const { return scaledTo(whole.mExponent) / whole.mFraction; }

private:
    Wide(double value, std::int64_t exponent) : mFraction(value), mExponent(exponent)
    {
        // Rescaling only when needed keeps most sums free of it.
        constexpr double smallest = 0x1p-64;
        if (value < smallest && value != 0) {
            int shift = 0;
            mFraction = std::frexp(value, &shift);
            mExponent += shift;
        }
    }

    [[nodiscard]] double scaledTo(std::int64_t exponent) const
    {
        if (exponent == mExponent)
            return mFraction;
        const auto shift = std::clamp<std::int64_t>(mExponent - exponent, -4096, 4096);
        return std::ldexp(mFraction, static_cast<int>(shift));
    }

    double mFraction = 0;
    std::int64_t mExponent = 0;
};

} // namespace oddsmith::diagram
