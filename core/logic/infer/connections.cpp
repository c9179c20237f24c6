#include "logic/infer/connections.h"

#include "graph/disjoint_sets.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

bool spansUndirected(const Circuit& circuit, std::span<const Literal> all, Spanning& spanning)
{
    int pieces = circuit.networkAt(spanning.network).vertexCount;
    DisjointSets sets(pieces);
    for (const std::size_t index : spanning.constraints) {
        const Gate& gate = circuit[all[index].gate()];
        if (gate.kind == GateKind::Loop)
            spanning.tree = true;
        else if (sets.join(gate.first, gate.second))
            --pieces;
    }
    return pieces == 1;
}

bool spansDirected(const Circuit& circuit, std::span<const Literal> all, Spanning& spanning)
{
    const auto others =
        static_cast<std::size_t>(circuit.networkAt(spanning.network).vertexCount - 1);
    for (const bool towardRoot : {false, true}) {
        std::map<int, std::vector<std::size_t>> byRoot;
        for (const std::size_t index : spanning.constraints) {
            const Gate& gate = circuit[all[index].gate()];
            byRoot[towardRoot ? gate.second : gate.first].push_back(index);
        }
        for (auto& [root, constraints] : byRoot) {
            if (constraints.size() == others) {
                spanning = {spanning.network, root, towardRoot, false, std::move(constraints)};
                return true;
            }
        }
    }
    return false;
}

/// For each vertex, its edges' literals, once the edges that are always open are contracted. Two
/// networks with the same stars are connected in the same worlds.
std::vector<std::vector<Literal>> starsOf(Circuit& circuit, int gate)
{
    const Network network = circuit.networkAt(gate);
    const std::vector<Literal> guards(circuit.inputs(gate).begin(), circuit.inputs(gate).end());
    DisjointSets groups(network.vertexCount);
    for (std::size_t edge = 0; edge < guards.size(); ++edge) {
        if (guards[edge] == Literal::always())
            groups.join(network.arcs[edge].first, network.arcs[edge].second);
    }
    KeyedList<std::vector<Literal>> parallel;
    for (std::size_t edge = 0; edge < guards.size(); ++edge) {
        const int first = groups.find(network.arcs[edge].first);
        const int second = groups.find(network.arcs[edge].second);
        if (first != second)
            parallel[pairKey(std::min(first, second), std::max(first, second))].push_back(
                guards[edge]);
    }
    std::vector<std::vector<Literal>> stars(network.vertexCount);
    for (const auto& [ends, ways] : parallel) {
        const Literal open = circuit.any(ways);
        stars[ends >> 32U].push_back(open);
        stars[static_cast<std::uint32_t>(ends)].push_back(open);
    }
    std::erase(stars, std::vector<Literal>{});
    for (auto& star : stars)
        std::ranges::sort(star);
    std::ranges::sort(stars);
    return stars;
}

/// Whether a literal holds a connected network to the fewest edges that it can have. The count may
/// see each edge once, or once in each direction.
bool countsATree(const Circuit& circuit, Literal literal, int network)
{
    const Gate& range = circuit[literal.gate()];
    if (range.kind != GateKind::Between)
        return false;
    const int tally = circuit.subject(literal.gate());
    const Network& graph = circuit.networkAt(network);
    DisjointSets certain(graph.vertexCount);
    int needed = graph.vertexCount - 1;
    std::vector<Literal> guards;
    for (std::size_t edge = 0; edge < graph.arcs.size(); ++edge) {
        const Literal guard = circuit.inputs(network)[edge];
        if (guard != Literal::always())
            guards.push_back(guard);
        else if (certain.join(graph.arcs[edge].first, graph.arcs[edge].second))
            --needed;
        else
            return false;
    }
    const int times = circuit.inputs(tally).size() == 2 * guards.size() ? 2 : 1;
    if (times == 2)
        std::ranges::copy(std::vector(guards), std::back_inserter(guards));
    std::ranges::sort(guards);

    const auto allows = [&](int edges) {
        const int count = circuit[tally].first + times * edges;
        return (count >= range.first && count <= range.second) != literal.negated();
    };
    bool onlyFewest = allows(needed);
    for (int edges = needed + 1; onlyFewest && times * edges <= std::ssize(guards); ++edges)
        onlyFewest = !allows(edges);
    return onlyFewest && std::ranges::equal(guards, circuit.inputs(tally));
}

/// Moves a spanning's constraints to another network that is connected in the same worlds.
void restate(Circuit& circuit, const Spanning& spanning, int network, Conjuncts& conjuncts)
{
    for (const std::size_t index : spanning.constraints)
        conjuncts.literals[index] = Literal::always();
    for (int vertex = 1; vertex < circuit.networkAt(network).vertexCount; ++vertex)
        conjuncts.add(circuit.path(Literal::of(network), 0, vertex),
                      conjuncts.origins[spanning.constraints.front()]);
}

} // namespace

bool joinsTwo(const Circuit& circuit, Literal literal)
{
    const Gate& gate = circuit[literal.gate()];
    return gate.kind == GateKind::Path && !literal.negated() && gate.first != gate.second &&
           circuit.networkAt(circuit.subject(literal.gate())).undirected;
}

bool forbidsLoops(const Circuit& circuit, Literal literal)
{
    return circuit[literal.gate()].kind == GateKind::Loop && literal.negated();
}

std::vector<Spanning> findSpannings(const Circuit& circuit, std::span<const Literal> constraints)
{
    std::map<int, Spanning> candidates;
    for (std::size_t index = 0; index < constraints.size(); ++index) {
        const Literal literal = constraints[index];
        const Gate& gate = circuit[literal.gate()];
        const bool path =
            gate.kind == GateKind::Path && !literal.negated() && gate.first != gate.second;
        if (path || forbidsLoops(circuit, literal))
            candidates[circuit.subject(literal.gate())].constraints.push_back(index);
    }
    std::vector<Spanning> found;
    for (auto& [network, spanning] : candidates) {
        spanning.network = network;
        const auto spans = circuit.networkAt(network).undirected ? spansUndirected : spansDirected;
        if (spans(circuit, constraints, spanning))
            found.push_back(std::move(spanning));
    }
    std::ranges::stable_sort(found, std::greater<>(), [&](const Spanning& each) {
        return circuit[each.network].inputCount;
    });
    return found;
}

Conjuncts withTreesRecognised(Circuit& circuit, Conjuncts conjuncts)
{
    for (const Spanning& spanning : findSpannings(circuit, conjuncts.literals)) {
        if (spanning.tree || !circuit.networkAt(spanning.network).undirected)
            continue;
        for (Literal& literal : conjuncts.literals) {
            if (countsATree(circuit, literal, spanning.network)) {
                literal = ~circuit.loop(Literal::of(spanning.network));
                break;
            }
            const int other = forbidsLoops(circuit, literal) ? circuit.subject(literal.gate()) : 0;
            if (other != 0 && starsOf(circuit, other) == starsOf(circuit, spanning.network)) {
                restate(circuit, spanning, other, conjuncts);
                break;
            }
        }
    }
    Conjuncts kept;
    for (std::size_t i = 0; i < conjuncts.literals.size(); ++i) {
        if (conjuncts.literals[i] != Literal::always())
            kept.add(conjuncts.literals[i], conjuncts.origins[i]);
    }
    return kept;
}

} // namespace oddsmith::logic
