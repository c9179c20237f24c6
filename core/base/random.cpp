#include "base/random.h"

#include <numeric>

namespace oddsmith {

std::size_t Random::pick(std::span<const double> weights)
{
    double left = uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
    std::size_t lastPossible = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (weights[i] <= 0)
            continue;
        left -= weights[i];
        if (left < 0)
            return i;
        lastPossible = i;
    }
    return lastPossible; // Reached only through rounding.
}

} // namespace oddsmith
