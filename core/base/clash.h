#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace oddsmith {

/// Some of a designer's demands, by number, in rising order.
using Demands = std::vector<int>;

/// Whether some demands cannot all be met; nothing if that is too hard to tell. Adding a demand
/// must never mend a clash, and no demands at all must not clash.
using ClashTest = std::function<std::optional<bool>(const Demands&)>;

struct Clash {
    Demands demands;
    bool minimal = true; ///< False if a demand was kept only because its test gave no answer.
};

/// The demands from 0 up to a count.
Demands allDemands(std::size_t count);

/// Shrinks demands that clash until none can be dropped. Finding k of n takes about 2k log(n/k)
/// tests.
Clash minimalClash(const Demands& clashing, const ClashTest& clashes);

/// A clash with the fewest demands of all, if that is fewer than `sizeToBeat`. The search also ends
/// with nothing at the first test that gives no answer, which is how a caller bounds it.
std::optional<Demands> smallerClash(const Demands& all, std::size_t sizeToBeat,
                                    const ClashTest& clashes);

} // namespace oddsmith
