#pragma once

#include "layout/problem.h"

#include <map>

namespace oddsmith::layout {

/// A problem's demands, gathered by the region that they bear on.
struct Brief {
    struct Wants {
        int least = 1;
        int most = unbounded;
        std::vector<Shape> shapes; ///< Numbered so that most cells lie next to an earlier one.
        std::vector<int> pins;
        bool onlyPins = false;
        std::vector<const Quota*> quotas;
        std::vector<int> linked;
        double typicalSize = 1;
    };

    explicit Brief(const Problem& whole);

    /// Tightens the bounds of a pair.
    void bound(const Border& border);

    const Problem* problem;
    std::vector<Wants> regions;
    std::map<std::pair<int, int>, Border> borders; ///< With the lower number first.
    bool othersApart = false; ///< The pairs that are not listed there must not touch.
    bool allUsed = false;
    std::vector<const Together*> togethers;
};

} // namespace oddsmith::layout
