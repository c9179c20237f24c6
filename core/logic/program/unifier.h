#pragma once

#include "base/monitor.h"
#include "logic/syntax/terms.h"

#include <vector>

namespace oddsmith::logic {

/// The value of each variable, by number. A variable without one is its own value.
using Frame = std::vector<Term>;

Frame emptyFrame(std::size_t variableCount);

/// Counts work, so that a run ends at the same point on every machine.
class Effort {
public:
    struct Exhausted {};

    Effort(std::uint64_t limit, const Monitor& monitor) : mLimit(limit), mPulse(monitor) {}

    void spend(std::uint64_t steps = 1)
    {
        mSpent += steps;
        if (mSpent > mLimit)
            throw Exhausted{};
        mPulse.step();
    }

    [[nodiscard]] std::uint64_t spent() const { return mSpent; }
    [[nodiscard]] std::uint64_t limit() const { return mLimit; }
    void setLimit(std::uint64_t limit) { mLimit = limit; }

private:
    std::uint64_t mSpent = 0;
    std::uint64_t mLimit;
    Pulse mPulse;
};

/// Unification and substitution. Ground subterms cost one step whatever their size, and nothing
/// recurses, so terms may be of any depth.
class Unifier {
public:
    Unifier(Terms& terms, Effort& effort) : mTerms(terms), mEffort(effort) {}

    /// Follows a variable to its value.
    static Term walk(const Frame& frame, Term term)
    {
        while (term.isVariable() && frame[term.index()] != term)
            term = frame[term.index()];
        return term;
    }

    /// On failure the frame is left half bound, and should be dropped.
    bool unify(Frame& frame, Term first, Term second);
    /// The term with every bound variable replaced by its value.
    Term resolve(const Frame& frame, Term term);
    /// The same, with free variables renumbered from 0, so that variants are equal.
    Term canonical(const Frame& frame, Term term);
    /// A term from elsewhere, given fresh variables at the end of the frame.
    Term bringInto(Frame& frame, Term term);

private:
    template <typename OnFree>
    Term substitute(const Frame* frame, Term term, OnFree onFree);
    bool bind(Frame& frame, Term variable, Term value);

    Terms& mTerms;
    Effort& mEffort;
    std::vector<std::pair<Term, Term>> mPairs;
    std::vector<std::pair<Term, int>> mOpen;
    std::vector<Term> mBuilt;
    std::vector<Term> mRenamed;
};

} // namespace oddsmith::logic
