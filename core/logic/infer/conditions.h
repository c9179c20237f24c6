#pragma once

#include "logic/infer/problem.h"

namespace oddsmith::logic {

/// Thrown when no world of positive probability meets the evidence.
struct Contradiction {};

/// A weight for each outcome of each choice: probabilities, times one common factor.
struct Weights {
    diagram::OutcomeTable probabilities;
    double logFactor = 0;
};

/// A problem in the form that inference works on. Evidence and preferences that speak of a single
/// choice have gone into the weights, so changing them changes no structure.
struct Conditions {
    Circuit circuit;
    Weights weights;
    /// Without the preferences, for the probability of the evidence. Absent if there are none.
    std::optional<Weights> plainWeights;
    std::vector<Literal> constraints;
    std::vector<Literal> queries; ///< Simplified by what the constraints say.
};

/// The problem's choices keep their numbers; preferences may add more. Throws Contradiction.
Conditions condition(const Problem& problem);

} // namespace oddsmith::logic
