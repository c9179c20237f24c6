#pragma once

#include "diagram/outcome_table.h"
#include "logic/circuit/circuit.h"

namespace oddsmith::logic {

/// Independent choices, and what is known, preferred and asked about them.
struct Problem {
    /// Worlds in which the literal holds weigh so many times as much. The weight is positive.
    struct Preference {
        Literal literal;
        double weight = 1;
    };

    Circuit circuit;
    diagram::OutcomeTable priors; ///< A row for each choice.
    std::vector<Literal> evidence;
    std::vector<Preference> preferences;
    std::vector<Literal> queries;
};

} // namespace oddsmith::logic
