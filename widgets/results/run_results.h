#pragma once

#include "generator/generator.h"

#include <vector>

namespace oddsmith {

/// What a generator has delivered so far. The views of the results pane all show one of these.
struct RunResults {
    std::vector<Metric> metrics;
    Method method;
    std::size_t expectedSamples = 0;
    std::vector<Sample> samples;
    bool finished = true;
    std::shared_ptr<const Generator> generator; ///< That drew the samples. It may be null.
};

} // namespace oddsmith
