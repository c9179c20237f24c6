#pragma once

#include "generator/sample.h"

#include <cstdint>
#include <optional>
#include <unordered_set>

namespace oddsmith {

/// Counts how many of a run's samples differ, and how many draws they took.
class Variety {
public:
    /// Hashes the sample's content, so keep it off the window's thread.
    void add(const Sample& sample);
    /// Counts the sample and its draws without hashing it, which takes no memory.
    void addDraws(const Sample& sample);
    void merge(const Variety& other);

    [[nodiscard]] std::uint64_t samples() const { return mSamples; }
    [[nodiscard]] std::uint64_t distinctSamples() const { return mSampleHashes.size(); }
    /// Nothing, where the samples are not graphs.
    [[nodiscard]] std::optional<std::uint64_t> distinctGraphs() const;
    /// The share of draws that steering kept; 1 without steering.
    [[nodiscard]] double acceptanceRate() const;

private:
    std::uint64_t mSamples = 0;
    std::uint64_t mAttempts = 0;
    std::unordered_set<std::uint64_t> mSampleHashes;
    std::unordered_set<std::uint64_t> mGraphHashes;
};

} // namespace oddsmith
