#pragma once

#include "logic/program/statement.h"

#include <optional>
#include <vector>

namespace oddsmith::logic {

/// One head of a statement, as a way to prove its predicate.
struct Clause {
    Term head;
    const Statement* statement = nullptr;
    int outcome = 0; ///< Which of the statement's heads this is.
};

/// A predicate that means "there is a path of steps from here to there". Calling its own clauses
/// would ground every pair of places; the shortcuts ask one shared network instead.
struct Closure {
    /// The predicate's head, with a variable for each argument, and terms over those variables.
    Term head;
    Term step; ///< Called with two more arguments, it gives the places one step on.
    Term from;
    Term to;
    bool needsTarget = false;       ///< A guard would behave otherwise if `to` were free.
    bool needsDistinctEnds = false; ///< A guard rules out paths from a place to itself.
    std::vector<Clause> shortcuts;
};

class Predicate {
public:
    [[nodiscard]] const std::vector<Clause>& clauses() const { return mClauses; }
    void add(const Clause& clause) { mClauses.push_back(clause); }

    /// Indexes the clauses by each argument, once they are all there.
    void buildIndex(const Terms& terms);
    /// The clauses that may match a goal, in order.
    [[nodiscard]] std::vector<const Clause*> candidates(const Terms& terms, Term goal) const;

    std::optional<Closure> closure;

private:
    struct ArgumentIndex {
        KeyedList<std::vector<const Clause*>> byValue;
        std::vector<const Clause*> open; ///< Those whose argument has variables.
    };

    std::vector<Clause> mClauses;
    std::vector<ArgumentIndex> mIndexes;
};

} // namespace oddsmith::logic
