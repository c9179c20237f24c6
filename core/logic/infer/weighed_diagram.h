#pragma once

#include "diagram/distribution.h"
#include "logic/circuit/evaluator.h"
#include "logic/infer/compiled.h"

namespace oddsmith::logic {

/// A skeleton's diagram under some weights, speaking of the conditions' own choices.
class WeighedDiagram {
public:
    /// `choices` maps the skeleton's choices to those of the weights. Throws Contradiction.
    WeighedDiagram(const Diagrams& diagrams, std::span<const int> choices, const Weights& weights,
                   const Monitor& monitor);

    [[nodiscard]] const diagram::Distribution& distribution() const { return mDistribution; }
    /// The choice at each level.
    [[nodiscard]] const std::vector<int>& choices() const { return mChoices; }

    /// Sets the diagram's choices, and no others.
    void draw(Random& random, World& world) const;
    /// Overwrites the rows of the diagram's choices with their probabilities given the constraints.
    void writeMarginals(diagram::OutcomeTable& table, const Monitor& monitor) const;

private:
    std::vector<int> mChoices;
    diagram::Distribution mDistribution;
};

} // namespace oddsmith::logic
