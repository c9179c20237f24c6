#pragma once

#include "generator/generator.h"

#include <cstdint>
#include <functional>
#include <vector>

namespace oddsmith {

/// Samples first to first + count - 1. Each depends only on the generator, the seed and its index.
struct Batch {
    std::uint64_t seed = 1;
    std::uint64_t first = 0;
    std::uint64_t count = 1;
    unsigned jobs = 0; ///< Threads; 0 means one for each core.
};

Sample drawSample(const Generator& generator, std::uint64_t seed, std::uint64_t index,
                  const Monitor& monitor);

/// Draws a batch on worker threads and hands it over in index order, in chunks of a few
/// milliseconds' work, on the calling thread, which also reports progress. Only a few chunks wait
/// at any time. If a sample fails, all before it are delivered, and then its Failure is thrown.
void drawBatch(const Generator& generator, const Batch& batch, const Monitor& monitor,
               const std::function<void(std::vector<Sample>)>& deliver);

/// As drawBatch, where each chunk needs work of its own, such as formatting or hashing. The worker
/// threads call `prepare`; the deliveries that it returns run in order on the calling thread.
using Delivery = std::function<void()>;
void processBatch(const Generator& generator, const Batch& batch, const Monitor& monitor,
                  const std::function<Delivery(std::vector<Sample>)>& prepare);

} // namespace oddsmith
