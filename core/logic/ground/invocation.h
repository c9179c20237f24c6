#pragma once

#include "logic/ground/arithmetic.h"
#include "logic/program/program.h"

#include <optional>
#include <string>
#include <vector>

namespace oddsmith::logic {

/// The solutions of a built-in that has several: each is unified with the pattern in turn.
struct Options {
    Term pattern;
    /// Its variables are the caller's, unless `foreign` says to give them fresh ones.
    std::vector<Term> values;
    bool foreign = false;
    /// After the values come the integers from `low` to `high`.
    std::int64_t low = 1;
    std::int64_t high = 0;
};

/// One call of a built-in. Accessors that demand a type throw GoalError or FreeVariable.
struct Invocation {
    /// How many items a list starts with, and what follows them.
    struct ListShape {
        std::int64_t count = 0;
        Term tail;
    };

    const Program& program;
    Terms& terms;
    Unifier& unifier;
    Effort& effort;
    Frame& frame;
    Term goal;

    std::optional<Options> options;
    std::string output; ///< What the call writes.

    [[nodiscard]] int arity() const { return terms.arity(goal); }
    [[nodiscard]] Term argument(int position) const;
    [[nodiscard]] bool isFree(int position) const;
    [[nodiscard]] Term bound(int position) const;
    [[nodiscard]] Number number(int position) const;
    [[nodiscard]] std::int64_t integer(int position) const;
    [[nodiscard]] std::vector<Term> list(int position) const;
    [[nodiscard]] ListShape listShape(int position) const;
    [[nodiscard]] std::string text(int position) const;

    [[nodiscard]] bool unify(int position, Term value) const;
    /// Whether two resolved terms would unify. It binds nothing.
    [[nodiscard]] bool unifiable(Term first, Term second) const;
    /// Makes each value a solution for the pattern. False if there is none.
    bool offer(Term pattern, std::vector<Term> values);
    [[nodiscard]] Term pair(Term first, Term second) const;
    [[nodiscard]] std::vector<Term> freshVariables(std::int64_t count) const;
};

} // namespace oddsmith::logic
