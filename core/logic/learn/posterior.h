#pragma once

#include "logic/infer/inference.h"

#include <memory>

namespace oddsmith::logic {

/// A problem's choices given its evidence, its preferences and some further literals. It is
/// compiled once, and then weighed under many different odds.
class Posterior {
public:
    struct Expectation {
        diagram::OutcomeTable marginals; ///< A row for each of choices().
        double logWeight = 0;            ///< Up to a constant. Known only if exact().
    };

    /// Reuses the diagram that `latest` holds if it fits, and leaves its own there. The problem
    /// must outlive it. Throws Contradiction.
    Posterior(const Problem& problem, std::vector<Literal> seen,
              std::shared_ptr<const Compiled>& latest, const Monitor& monitor);

    /// Those that anything given depends on, in order.
    [[nodiscard]] const std::vector<int>& choices() const { return mChoices; }
    /// If no diagram fits, the marginals are counted in samples.
    [[nodiscard]] bool exact() const;
    /// About how many steps weighing takes, if exact.
    [[nodiscard]] std::size_t cost() const;

    /// The odds must be 0 just where the problem's priors are. Sampling makes so many draws.
    [[nodiscard]] Expectation under(const diagram::OutcomeTable& odds, int draws,
                                    const Monitor& monitor) const;

private:
    [[nodiscard]] Problem given() const;
    [[nodiscard]] Expectation byWeighing(const diagram::OutcomeTable& odds,
                                         const Monitor& monitor) const;
    [[nodiscard]] Expectation bySampling(const diagram::OutcomeTable& odds, int draws,
                                         const Monitor& monitor) const;

    const Problem* mProblem;
    std::vector<Literal> mSeen;
    std::vector<int> mChoices;
    /// What the conditions multiply each choice's odds by; then the rows of their own choices.
    diagram::OutcomeTable mFactors;
    std::vector<int> mRowsByLevel;
    std::shared_ptr<const Compiled> mCompiled;
};

/// The literals that decide how much a world weighs: the evidence and the preferences.
std::vector<Literal> weighingLiterals(const Problem& problem);

} // namespace oddsmith::logic
