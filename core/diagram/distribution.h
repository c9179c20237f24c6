#pragma once

#include "base/random.h"
#include "diagram/diagram.h"
#include "diagram/outcome_table.h"

#include <memory>
#include <span>
#include <vector>

namespace oddsmith::diagram {

/// Independent variables, given that a diagram accepts them. Making one is a single pass, so new
/// probabilities need no new diagram.
class Distribution {
public:
    /// `priors` has a row for each level, which sums to 1.
    Distribution(std::shared_ptr<const Diagram> diagram, OutcomeTable priors,
                 const Monitor& monitor);

    /// Whether the diagram accepts anything. Nothing below may be asked if it does not.
    [[nodiscard]] bool possible() const { return mPossible; }
    /// The natural logarithm of the probability that the diagram accepts.
    [[nodiscard]] double logProbability() const { return mLogProbability; }

    /// An exact draw of each level's outcome: one walk down the diagram, with no rejection.
    void draw(Random& random, std::span<int> outcomes) const;

    /// The probability of each outcome of each level.
    [[nodiscard]] OutcomeTable marginals(const Monitor& monitor) const;

    /// The probability of each event, a diagram over the same levels. Throws TooBig.
    [[nodiscard]] std::vector<double> probabilities(std::span<const Diagram> events,
                                                    std::size_t maxSteps,
                                                    const Monitor& monitor) const;

    /// The outcomes that are most probable together.
    [[nodiscard]] std::vector<int> mostProbable(const Monitor& monitor) const;

private:
    /// How much probability has come to each node so far.
    struct Arrival {
        Diagram::Node node;
        double mass;
    };

    /// The odds of each outcome at a level, for a walk that is waiting at a node.
    [[nodiscard]] std::span<const double> oddsAt(Diagram::Node node, int level) const;
    [[nodiscard]] double probabilityFrom(std::span<const Arrival> arrivals, const Diagram& event,
                                         std::size_t& stepsLeft, Pulse& pulse) const;

    std::shared_ptr<const Diagram> mDiagram;
    OutcomeTable mPriors;
    std::vector<double> mEdgeOdds; ///< Of taking each edge, given acceptance in the end.
    double mLogProbability = 0;
    bool mPossible = false;
};

} // namespace oddsmith::diagram
