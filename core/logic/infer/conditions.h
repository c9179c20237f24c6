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
    /// A preference's own choice, whose outcome 0 a constraint ties to the preferred literal.
    struct Tie {
        Literal preferred;
        int choice = 0;
    };

    Circuit circuit;
    Weights weights;
    /// Without the preferences, for the probability of the evidence. Absent if there are none.
    std::optional<Weights> plainWeights;
    std::vector<Literal> constraints; ///< Those of the ties come last.
    /// For each constraint, the index of its evidence; for a tie, the number of pieces of evidence.
    std::vector<std::size_t> origins;
    std::vector<Tie> ties;
    std::vector<Literal> queries; ///< Simplified by what the constraints say.
};

/// The problem's choices keep their numbers; preferences may add more. Throws Contradiction.
Conditions condition(const Problem& problem);

} // namespace oddsmith::logic
