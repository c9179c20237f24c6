#include "logic/infer/weighed_diagram.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

std::vector<int> byLevel(const Diagrams& diagrams, std::span<const int> choices)
{
    std::vector<int> result;
    result.reserve(diagrams.order.size());
    for (const int choice : diagrams.order)
        result.push_back(choices[choice]);
    return result;
}

diagram::OutcomeTable rowsOf(const Weights& weights, std::span<const int> choices)
{
    diagram::OutcomeTable rows;
    for (const int choice : choices)
        rows.add(weights.probabilities[choice]);
    return rows;
}

} // namespace

WeighedDiagram::WeighedDiagram(const Diagrams& diagrams, std::span<const int> choices,
                               const Weights& weights, const Monitor& monitor)
    : mChoices(byLevel(diagrams, choices)),
      mDistribution(diagrams.constraints, rowsOf(weights, mChoices), monitor)
{
    if (!mDistribution.possible())
        throw Contradiction{};
}

void WeighedDiagram::draw(Random& random, World& world) const
{
    std::vector<int> outcomes(mChoices.size());
    mDistribution.draw(random, outcomes);
    for (std::size_t level = 0; level < outcomes.size(); ++level)
        world[mChoices[level]] = outcomes[level];
}

void WeighedDiagram::writeMarginals(diagram::OutcomeTable& table, const Monitor& monitor) const
{
    const diagram::OutcomeTable marginals = mDistribution.marginals(monitor);
    for (int level = 0; level < marginals.size(); ++level)
        std::ranges::copy(marginals[level], table[mChoices[level]].begin());
}

} // namespace oddsmith::logic
