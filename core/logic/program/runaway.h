#pragma once

#include "logic/program/statement.h"

#include <optional>

namespace oddsmith::logic {

/// A rule that calls itself with nothing to stop it: one argument moves on at every turn, and no
/// goal on the way can fail.
struct Runaway {
    enum class Kind {
        Calls,  ///< Each call makes a new one, as in `p(N) :- M is N-1, p(M).`
        Answers ///< Each answer gives a new one, as in `p(N) :- p(M), N is M+1.`
    };

    Kind kind = Kind::Calls;
    Term head;
    int position = 0; ///< Of the argument that moves.
    Term variable;    ///< The one that a test would have to look at.
};

/// It knows only these plain shapes, so a rule that it passes may still never end.
std::optional<Runaway> findRunaway(const Statement& statement, const Terms& terms);

} // namespace oddsmith::logic
