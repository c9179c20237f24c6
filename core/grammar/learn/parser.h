#pragma once

#include "grammar/learn/finder.h"
#include "grammar/learn/habits.h"
#include "grammar/learn/matcher.h"
#include "grammar/learn/trace.h"
#include "grammar/learn/undo.h"

namespace oddsmith::grammar {

struct Parse {
    Verdict verdict = Verdict::Undecided;
    std::vector<Trace> traces; ///< No two make the same choices.
    Graph residue;             ///< The smallest graph that the mission was taken back to.
};

/// Searches for derivations by taking rules back, from a mission to the axiom. It is immutable, and
/// the rulebook must outlive it.
class Parser {
public:
    Parser(const Rulebook& rules, const Monitor& monitor)
        : book(rules), undos(rules), habits(rules, monitor)
    {
    }

    /// The mission may have gaps, and its edges must be in order. Once a derivation is found, so
    /// many more short searches look for others.
    [[nodiscard]] Parse parse(const Graph& mission, Effort& effort, int moreSearches = 0) const;

    const Rulebook& book;
    const Undos undos;
    const Habits habits;
};

} // namespace oddsmith::grammar
