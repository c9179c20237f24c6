#pragma once

#include "base/phrase.h"
#include "logic/syntax/term.h"

namespace oddsmith::logic {

/// A goal cannot run. The solver adds the place.
struct GoalError {
    Phrase message;
};

/// A goal needs the value of a variable that has none. The solver adds its name and place.
struct FreeVariable {
    Term variable;
};

} // namespace oddsmith::logic
