#pragma once

#include "logic/learn/posterior.h"

#include <map>

namespace oddsmith::logic {

/// How probable some examples are among the worlds that meet a problem's evidence, as a function
/// of the choices' odds. Each example counts only for the choices that it or the evidence depends
/// on.
class Likelihood {
public:
    /// At the best odds, the two tables agree on everything that is free to move.
    struct Counts {
        diagram::OutcomeTable seen;     ///< How often each outcome is behind the examples.
        diagram::OutcomeTable expected; ///< How often it would be behind as many valid samples.
        double logLikelihood = 0;       ///< Up to a constant. Known only if exact().
    };

    /// The problem must outlive it. `earlier` may hold a diagram of its evidence. Throws
    /// Contradiction.
    Likelihood(const Problem& problem, std::shared_ptr<const Compiled> earlier,
               const Monitor& monitor);

    /// Adds an example in which these literals hold. False, and no change, if no valid world fits.
    bool observe(std::vector<Literal> seen);
    /// Adds an example of which these choices are known. They must cover the evidence.
    void observe(const World& world, std::span<const int> choices);
    /// Adds so many examples' worth of what the problem makes already, which keeps a few real ones
    /// from ruling out everything else.
    void imagine(double examples, std::span<const int> choices);

    [[nodiscard]] double examples() const { return mExamples; }
    [[nodiscard]] bool exact() const;
    /// About how many steps counting takes, if exact.
    [[nodiscard]] std::size_t cost() const;
    [[nodiscard]] Counts under(const diagram::OutcomeTable& odds) const;

private:
    struct Partial {
        Posterior posterior;
        double weight = 1;
    };

    [[nodiscard]] std::optional<std::vector<int>> decide(std::span<const Literal> seen,
                                                         World& world) const;
    [[nodiscard]] Posterior::Expectation ofValidWorlds(const diagram::OutcomeTable& odds) const;

    const Problem& mProblem;
    const Monitor& mMonitor;
    std::shared_ptr<const Compiled> mLatest;
    Posterior mValid;
    Evaluator mEvidence;
    diagram::OutcomeTable mKnown;  ///< Outcomes that examples show outright.
    std::vector<double> mExposure; ///< For each choice, the examples that count for it.
    std::map<std::vector<std::uint32_t>, Partial> mPartials; ///< By the bits of their literals.
    double mExamples = 0;
};

} // namespace oddsmith::logic
