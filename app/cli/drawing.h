#pragma once

#include "job.h"

#include <functional>
#include <string>

namespace oddsmith::cli {

/// What a command does with the samples of its batch. Either part may be left out.
struct SampleUse {
    /// A line for standard output. It is called on the worker threads.
    std::function<std::string(const Sample&)> line;
    /// Called in index order, on the calling thread.
    std::function<void(const Sample&)> take;
};

/// Draws the job's batch, then reports on it: how near an approximate method is, how many draws
/// steering kept and, for a terminal or --summary, the variety.
void drawSamples(const Job& job, const SampleUse& use);

} // namespace oddsmith::cli
