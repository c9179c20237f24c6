#pragma once

#include "base/hash.h"

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace oddsmith {

/// A random stream (SplitMix64) with its own draws, since those of <random> differ between
/// standard libraries.
class Random {
public:
    explicit Random(std::uint64_t seed) : mState(scramble(seed)) {}

    /// An independent stream named by a number. It leaves this one where it is.
    [[nodiscard]] Random branch(std::uint64_t name) const { return Random(combine(mState, name)); }

    std::uint64_t next()
    {
        mState += 0x9e3779b97f4a7c15ULL;
        return scramble(mState);
    }

    /// Uniform in [0, 1).
    double uniform() { return static_cast<double>(next() >> 11U) * 0x1.0p-53; }

    bool chance(double probability) { return uniform() < probability; }

    /// Uniform in [0, count), for a positive count.
    std::size_t below(std::size_t count)
    {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

    /// An index in proportion to its weight. At least one weight must be positive.
    std::size_t pick(std::span<const double> weights);

    template <typename Item>
    void shuffle(std::vector<Item>& items)
    {
        for (std::size_t left = items.size(); left > 1; --left)
            std::swap(items[left - 1], items[below(left)]);
    }

private:
    std::uint64_t mState;
};

} // namespace oddsmith
