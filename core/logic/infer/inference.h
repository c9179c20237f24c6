#pragma once

#include "generator/generator.h"
#include "logic/circuit/evaluator.h"
#include "logic/infer/conditions.h"

#include <memory>

namespace oddsmith::logic {

class Compiled;

/// Draws worlds on one thread. Its Inference must outlive it.
class WorldSampler {
public:
    virtual ~WorldSampler() = default;
    /// Sets every choice. The result depends only on the stream.
    virtual void draw(Random& random, const Monitor& monitor, World& world) = 0;
};

/// The probability of each of a problem's queries.
struct Estimates {
    Guarantee guarantee = Guarantee::Exact;
    std::optional<double> logEvidence;
    std::vector<double> probabilities;
    std::vector<double> standardErrors; ///< Zeros, where exact.
    Phrase note;                        ///< How an approximate result was made.
};

/// Why a problem needs a slow method.
struct Obstacle {
    /// An index into the problem's evidence; its size, if a preference is to blame.
    std::size_t evidence = 0;
    Phrase reason;
};

/// A problem's distribution over worlds, by the best method that fits it. Threads may share it.
class Inference {
public:
    virtual ~Inference() = default;

    [[nodiscard]] virtual Method method() const = 0;
    [[nodiscard]] virtual std::unique_ptr<WorldSampler> sampler() const = 0;
    [[nodiscard]] virtual Estimates estimate(const Monitor& monitor) const = 0;

    [[nodiscard]] virtual std::vector<Obstacle> obstacles() const { return {}; }
    /// What the designer should know before trusting approximate samples.
    [[nodiscard]] virtual std::optional<Phrase> caution() const { return std::nullopt; }

    /// Throws a Failure, unless the method can find it.
    [[nodiscard]] virtual World mostProbable(const Monitor& monitor) const;

    /// Null, unless it rests on a diagram that a later version of the problem might reuse.
    [[nodiscard]] virtual std::shared_ptr<const Compiled> compiled() const { return nullptr; }
};

/// Picks the first method that fits: one diagram; exact draws of independent parts, perhaps with
/// rejection; Markov chains. Throws Contradiction if the evidence is proved impossible, and a
/// Failure if no world that meets it is found.
std::unique_ptr<const Inference> infer(const Problem& problem, const Monitor& monitor,
                                       const Inference* earlier = nullptr);

/// The same, for a caller that has kept only the compilation.
std::unique_ptr<const Inference> inferReusing(const Problem& problem, const Monitor& monitor,
                                              std::shared_ptr<const Compiled> earlier);

/// Whether any world meets the evidence; nothing if that cannot be settled with modest work.
std::optional<bool> satisfiable(const Problem& problem, const Monitor& monitor);

} // namespace oddsmith::logic
