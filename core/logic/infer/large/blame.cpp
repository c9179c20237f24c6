#include "logic/infer/large/blame.h"

#include <algorithm>
#include <queue>

namespace oddsmith::logic {
namespace {

/// The arcs of the route that opens the fewest shut arcs, and is shortest among those.
std::vector<int> cheapestRoute(const Circuit& circuit, const Evaluator& evaluator, int network,
                               int from, int to)
{
    constexpr std::int64_t costOfOpening = 1'000'000;
    const Adjacency& graph = evaluator.graphOf(network);
    struct Arrival {
        std::int64_t cost = INT64_MAX;
        int from = 0;
        int arc = 0;
    };
    std::vector<Arrival> arrivals(graph.vertexCount());
    using Entry = std::pair<std::int64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (queue.emplace(0, from); !queue.empty() && queue.top().first < arrivals[to].cost;) {
        const auto [cost, vertex] = queue.top();
        queue.pop();
        for (const auto& arc : graph.from(vertex)) {
            const std::int64_t next =
                cost + (evaluator.holds(circuit.inputs(network)[arc.edge]) ? 1 : costOfOpening);
            if (next < arrivals[arc.to].cost) {
                arrivals[arc.to] = {next, vertex, arc.edge};
                queue.emplace(next, arc.to);
            }
        }
    }
    std::vector<int> route;
    for (int vertex = to; arrivals[to].cost != INT64_MAX && (vertex != from || route.empty());
         vertex = arrivals[vertex].from)
        route.push_back(arrivals[vertex].arc);
    return route;
}

/// The inputs that bear on a gate, and whether they should hold.
std::pair<std::vector<Literal>, bool> leversOf(const Circuit& circuit, const Evaluator& evaluator,
                                               Literal wanted, Random& random)
{
    const Gate& gate = circuit[wanted.gate()];
    const bool raise = !wanted.negated();
    const int holder = gate.kind == GateKind::And ? wanted.gate() : circuit.subject(wanted.gate());
    const auto inputs = circuit.inputs(holder);
    std::vector<Literal> levers;
    switch (gate.kind) {
    case GateKind::Between:
        return {{inputs.begin(), inputs.end()},
                raise ? evaluator.countOf(holder) < gate.first : random.chance(0.5)};
    case GateKind::Path:
        for (const int arc : cheapestRoute(circuit, evaluator, holder, gate.first, gate.second))
            levers.push_back(inputs[arc]);
        return {levers, raise};
    case GateKind::Member:
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            const Fixpoint::Rule& rule = circuit.fixpointAt(holder).rules[index];
            const auto derived = [&](int atom) { return evaluator.derived(holder, atom); };
            if (derived(rule.head) != raise && std::ranges::all_of(rule.body, derived))
                levers.push_back(inputs[index]);
        }
        return {levers, raise};
    default:
        return {{inputs.begin(), inputs.end()}, raise};
    }
}

} // namespace

std::optional<Literal> blame(const Circuit& circuit, const Evaluator& evaluator, Literal wanted,
                             Random& random, std::size_t& steps)
{
    while (circuit[wanted.gate()].kind != GateKind::Outcome) {
        const bool searches = circuit[wanted.gate()].kind > GateKind::Between;
        steps += 10 + (searches ? 8 * circuit[circuit.subject(wanted.gate())].inputCount : 0);
        auto [levers, raise] = leversOf(circuit, evaluator, wanted, random);
        const bool value = raise;
        std::erase_if(levers, [&](Literal lever) {
            return lever.constant() || evaluator.holds(lever) == value;
        });
        if (levers.empty())
            return std::nullopt;
        const Literal lever = levers[random.below(levers.size())];
        wanted = raise ? lever : ~lever;
    }
    return wanted;
}

} // namespace oddsmith::logic
