#pragma once

#include "logic/circuit/evaluator.h"
#include "logic/explain/derivations.h"
#include "logic/model/model.h"

namespace oddsmith::logic {

/// How the tosses came out in one world. A toss that no query or evidence needs is no part of the
/// world, and takes its likeliest outcome.
class Tosses {
public:
    /// The model must outlive this.
    Tosses(const Model& model, World world) : mModel(model), mWorld(std::move(world)) {}

    [[nodiscard]] int decide(const Choice& choice, std::span<const double> probabilities) const;

    /// The toss of a probabilistic clause whose body holds, in words.
    Phrase describe(const Instance& instance, const Frame& frame, Terms& terms) const;

private:
    /// The line of evidence that speaks of an atom, if there is one.
    [[nodiscard]] std::optional<int> lineThatFixes(Term atom) const;

    const Model& mModel;
    World mWorld;
};

} // namespace oddsmith::logic
