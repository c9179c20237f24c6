#include "logic/infer/large/edge_choices.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

constexpr std::size_t mostGates = 200;
constexpr std::size_t mostCombinations = 1024;

/// For literals that fewChoicesOf accepts, which are shallow and made of Ands and outcomes.
bool holds(const Circuit& circuit, Literal literal, std::span<const int> choices,
           std::span<const int> outcomes)
{
    const Gate& gate = circuit[literal.gate()];
    const auto inputHolds = [&](Literal input) { return holds(circuit, input, choices, outcomes); };
    const bool value =
        gate.kind == GateKind::Outcome
            ? outcomes[std::ranges::find(choices, gate.first) - choices.begin()] == gate.second
            : std::ranges::all_of(circuit.inputs(literal.gate()), inputHolds);
    return value != literal.negated();
}

bool nextCombination(std::vector<int>& outcomes, std::span<const int> choices,
                     const Weights& weights)
{
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (++outcomes[i] < std::ssize(weights.probabilities[choices[i]]))
            return true;
        outcomes[i] = 0;
    }
    return false;
}

} // namespace

std::optional<std::vector<int>> fewChoicesOf(const Conditions& conditions,
                                             std::span<const Literal> literals)
{
    std::vector<int> choices;
    std::size_t combinations = 1;
    std::vector<Literal> pending(literals.begin(), literals.end());
    for (std::size_t next = 0; next != pending.size(); ++next) {
        const Gate& gate = conditions.circuit[pending[next].gate()];
        if (gate.kind > GateKind::And || pending.size() + gate.inputCount > mostGates)
            return std::nullopt;
        std::ranges::copy(conditions.circuit.inputs(pending[next].gate()),
                          std::back_inserter(pending));
        if (gate.kind != GateKind::Outcome || std::ranges::count(choices, gate.first) > 0)
            continue;
        choices.push_back(gate.first);
        combinations *= conditions.weights.probabilities[gate.first].size();
        if (combinations > mostCombinations)
            return std::nullopt;
    }
    return choices;
}

void EdgeChoices::add(const Conditions& conditions, std::span<const int> choices,
                      std::span<const Literal> literals)
{
    Edge edge{0, mChoices.size(), choices.size()};
    mChoices.insert(mChoices.end(), choices.begin(), choices.end());
    std::vector<int> outcomes(choices.size());
    const auto met = [&](Literal literal) {
        return holds(conditions.circuit, literal, choices, outcomes);
    };

    std::array<double, 2> totals{};
    for (const int open : {0, 1}) {
        Ways& ways = edge.ways[open] = {mWeights.size(), mOutcomes.size(), 0};
        do {
            double weight = 1;
            for (std::size_t i = 0; i < choices.size(); ++i)
                weight *= conditions.weights.probabilities[choices[i]][outcomes[i]];
            if (weight > 0 && met(literals.front()) == (open == 1) &&
                std::ranges::all_of(literals.subspan(1), met)) {
                mWeights.push_back(weight);
                mOutcomes.insert(mOutcomes.end(), outcomes.begin(), outcomes.end());
                totals[open] += weight;
                ++ways.count;
            }
        } while (nextCombination(outcomes, choices, conditions.weights));
    }
    if (totals[0] + totals[1] == 0)
        throw Contradiction{};
    edge.odds = totals[1] / (totals[0] + totals[1]);
    mEdges.push_back(edge);
}

void EdgeChoices::draw(int edge, bool open, Random& random, World& world) const
{
    const Ways& ways = mEdges[edge].ways[open ? 1 : 0];
    const std::size_t way =
        ways.count == 1 ? 0 : random.pick({&mWeights[ways.firstWeight], ways.count});
    std::size_t outcome = ways.firstOutcome + way * mEdges[edge].choiceCount;
    for (const int choice : choices(edge))
        world[choice] = mOutcomes[outcome++];
}

} // namespace oddsmith::logic
