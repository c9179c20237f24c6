#pragma once

#include "logic/learn/likelihood.h"
#include "logic/learn/parameter.h"

namespace oddsmith::logic {

struct Fit {
    Likelihood::Counts counts; ///< Under the fitted odds.
    bool settled = false;      ///< False if the budget of work ended it, or sampling stood in.
};

/// Moves the parameters that the examples bear on to the odds that make the examples most
/// probable, until no step moves any by more than the tolerance. Other choices keep their priors.
///
/// A step multiplies each outcome's odds by how often it was seen over how often it is expected.
/// Without evidence in the program, that is a step of EM. Steps grow while they keep their
/// direction, and one that lowers the likelihood is taken back.
Fit fit(std::span<Parameter* const> parameters, const Likelihood& likelihood,
        const diagram::OutcomeTable& priors, double tolerance, const Monitor& monitor);

/// A parameter's choices' rows, added up.
std::vector<double> totalOf(const Parameter& parameter, const diagram::OutcomeTable& counts);

} // namespace oddsmith::logic
