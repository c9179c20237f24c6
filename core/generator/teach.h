#pragma once

#include "generator/expression.h"
#include "generator/opener.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace oddsmith {

struct TeachOptions {
    /// Without a number, teaching goes on until nearly every sample meets the target, or until it
    /// stops gaining, and the best round is kept.
    std::optional<int> rounds;
    std::uint64_t seed = 1;
    unsigned jobs = 0; ///< As in Batch.
    /// Knobs to tune in place of the weights. A generator without weights has all its knobs tuned.
    std::vector<std::string> knobs;
};

/// How a generator does on fresh samples, which no round has learnt from.
struct Attainment {
    std::uint64_t samples = 0;
    std::uint64_t met = 0;
    std::uint64_t distinctSamples = 0;
    std::optional<std::uint64_t> distinctGraphs;

    [[nodiscard]] double share() const
    {
        return samples == 0 ? 0 : static_cast<double>(met) / static_cast<double>(samples);
    }
};

struct Teaching {
    Lesson lesson;
    Attainment before;
    Attainment after;
    int rounds = 0; ///< That went into the lesson. With none, its text is the source's.
};

/// Whether teachToward() has anything to work on: weights, or else knobs.
bool canTeachToward(const Generator& generator);

/// Teaches a document to make samples that meet a condition on its metrics. Each round draws
/// samples, has the generator learn from those that meet the target, and reopens the result. While
/// too few meet it, the nearest stand in. The result depends only on the source, the target, the
/// rounds and the seed. The document's requirements and preferences are set aside meanwhile, since
/// they will still act on what is taught.
Teaching teachToward(const Source& source, const Opener& open, const Expression& target,
                     const TeachOptions& options, const Monitor& monitor);

} // namespace oddsmith
