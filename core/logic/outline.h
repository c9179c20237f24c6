#pragma once

#include "base/diagnostic.h"

#include <string>
#include <string_view>
#include <vector>

namespace oddsmith::logic {

/// What an editor needs to know of a program, found without running it.
struct Outline {
    /// A param/2 fact with a number for its value.
    struct Parameter {
        std::string name;
        double value = 0;
        bool whole = false; ///< Written without a decimal point.
        Place place;        ///< Of the value.
    };
    struct Predicate {
        std::string name;
        int arity = 0;
        Phrase meaning; ///< Of a built-in.
    };

    std::vector<Parameter> parameters;
    std::vector<Predicate> predicates;
};

/// Never fails: clauses with syntax errors are passed over.
Outline outlineOf(std::string_view text);

/// The predicates that every program may call, with their meanings.
std::vector<Outline::Predicate> builtInPredicates();

} // namespace oddsmith::logic
