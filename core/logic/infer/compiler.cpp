#include "logic/infer/compiler.h"

#include "diagram/frontier.h"
#include "graph/disjoint_sets.h"
#include "logic/infer/connections.h"
#include "logic/infer/fixed_point.h"

#include <algorithm>

namespace oddsmith::logic {

using diagram::Function;

Compiler::Compiler(const Circuit& circuit, std::span<const int> levels, diagram::Forest& forest)
    : mCircuit(circuit), mLevels(levels), mForest(forest), mFunctions(circuit.size()),
      mPrepared(circuit.size())
{
}

Function Compiler::conjunction(std::span<const Literal> literals)
{
    const std::vector<Literal> parts = mCircuit.conjuncts(literals);
    prepare(parts);
    return conjoin(parts);
}

/// Builds the gates below some literals, inputs first, so that nothing recurses deeply. Questions
/// about a network wait until they are asked, since several may be answered as one.
void Compiler::prepare(std::span<const Literal> literals)
{
    std::vector<int> gates;
    std::vector<Literal> pending(literals.begin(), literals.end());
    while (!pending.empty()) {
        const int gate = pending.back().gate();
        pending.pop_back();
        if (mPrepared[gate])
            continue;
        mPrepared[gate] = true;
        gates.push_back(gate);
        std::ranges::copy(mCircuit.inputs(gate), std::back_inserter(pending));
    }
    std::ranges::sort(gates);
    for (const int gate : gates) {
        const GateKind kind = mCircuit[gate].kind;
        if (kind == GateKind::And || kind == GateKind::Between || kind == GateKind::Member)
            functionOf(Literal::of(gate));
    }
}

Function Compiler::functionOf(Literal literal)
{
    std::optional<Function>& function = mFunctions[literal.gate()];
    if (!function)
        function = build(literal.gate());
    return literal.negated() ? ~*function : *function;
}

std::vector<Function> Compiler::inputsOf(int gate)
{
    std::vector<Function> functions;
    for (const Literal input : mCircuit.inputs(gate))
        functions.push_back(functionOf(input));
    return functions;
}

Function Compiler::build(int gate)
{
    const Gate& form = mCircuit[gate];
    switch (form.kind) {
    case GateKind::Outcome:
        return mForest.outcome(mLevels[form.first], form.second);
    case GateKind::And:
        return conjoin(mCircuit.inputs(gate));
    case GateKind::Between:
        return between(gate);
    case GateKind::Path:
        return path(gate);
    case GateKind::Loop:
        return loop(gate);
    case GateKind::Member: {
        const int subject = mCircuit.subject(gate);
        std::vector<Function>& atoms = mFixedPoints[{subject, 0}];
        if (atoms.empty())
            atoms = leastFixedPoint(mForest, mCircuit.fixpointAt(subject), inputsOf(subject));
        return atoms[form.first];
    }
    default:
        return Function::always();
    }
}

/// "These two are joined" or "there is no loop", in an undirected network.
bool Compiler::isConnectivity(Literal literal) const
{
    return joinsTwo(mCircuit, literal) || forbidsLoops(mCircuit, literal);
}

Function Compiler::conjoin(std::span<const Literal> literals)
{
    std::map<int, Demands> byNetwork;
    std::vector<Literal> others;
    for (const Literal literal : literals) {
        if (!isConnectivity(literal)) {
            others.push_back(literal);
            continue;
        }
        const Gate& gate = mCircuit[literal.gate()];
        Demands& demands = byNetwork[mCircuit.subject(literal.gate())];
        demands.literals.push_back(literal);
        if (gate.kind == GateKind::Loop)
            demands.noLoops = true;
        else
            demands.joined.emplace_back(gate.first, gate.second);
    }

    std::vector<Function> parts;
    for (const auto& [network, demands] : byNetwork) {
        const auto together =
            demands.literals.size() > 1 ? byFrontier(network, demands) : std::nullopt;
        if (together)
            parts.push_back(*together);
        else
            others.insert(others.end(), demands.literals.begin(), demands.literals.end());
    }
    for (const Literal literal : others)
        parts.push_back(functionOf(literal));
    return mForest.all(std::move(parts));
}

std::optional<Function> Compiler::byFrontier(int network, const Demands& demands)
{
    const Network& graph = mCircuit.networkAt(network);
    diagram::Connectivity question{graph.vertexCount, {}, {}, demands.noLoops};
    for (const Function open : inputsOf(network)) {
        const auto [first, second] = graph.arcs[question.edges.size()];
        question.edges.push_back({first, second, open});
    }

    DisjointSets sets(graph.vertexCount);
    for (const auto& [first, second] : demands.joined)
        sets.join(first, second);
    std::map<int, std::vector<int>> groups;
    for (const auto& [first, second] : demands.joined) {
        std::vector<int>& group = groups[sets.find(first)];
        group.insert(group.end(), {first, second});
    }
    if (groups.empty())
        groups[0] = {};

    Function result = Function::always();
    for (auto& [name, terminals] : groups) {
        question.terminals = std::move(terminals);
        const auto function = diagram::compileByFrontier(mForest, question);
        if (!function)
            return std::nullopt;
        result = mForest.both(result, *function);
    }
    mUsedFrontier = true;
    return result;
}

/// Counts from the last input up, keeping only the counts that can still end inside the range.
Function Compiler::between(int gate)
{
    const int tally = mCircuit.subject(gate);
    std::vector<Function> inputs = inputsOf(tally);
    std::ranges::stable_sort(inputs, {}, [&](Function input) { return mForest.top(input); });
    const auto total = static_cast<int>(inputs.size());
    const int low = mCircuit[gate].first - mCircuit[tally].first;
    const int high = mCircuit[gate].second - mCircuit[tally].first;
    const int saturated = high == total ? low : high + 1;

    // By how many of the earlier inputs hold: whether the later ones bring that into the range.
    std::vector<Function> rest(saturated + 1, Function::never());
    std::fill(rest.begin() + low, rest.begin() + std::min(high, saturated) + 1, Function::always());
    for (int earlier = total - 1; earlier >= 0; --earlier) {
        for (int count = std::max(0, low - (total - earlier));
             count < std::min(saturated, earlier + 1); ++count)
            rest[count] = mForest.choose(inputs[earlier], rest[count + 1], rest[count]);
    }
    return rest.front();
}

Function Compiler::path(int gate)
{
    const int network = mCircuit.subject(gate);
    const Network& graph = mCircuit.networkAt(network);
    const int from = mCircuit[gate].first;
    const int to = mCircuit[gate].second;
    if (graph.undirected && from == to) {
        Function leaves = Function::never();
        for (std::size_t edge = 0; edge < graph.arcs.size(); ++edge) {
            if (graph.arcs[edge].first == from || graph.arcs[edge].second == from)
                leaves = mForest.either(leaves, functionOf(mCircuit.inputs(network)[edge]));
        }
        return leaves;
    }
    if (graph.undirected && !mFixedPoints.contains({network, from})) {
        if (const auto function = byFrontier(network, {{{from, to}}}))
            return *function;
    }
    std::vector<Function>& reached = mFixedPoints[{network, from}];
    if (reached.empty())
        reached = reachedFrom(network, from);
    return reached[to];
}

Function Compiler::loop(int gate)
{
    const int network = mCircuit.subject(gate);
    if (const auto function = byFrontier(network, {.noLoops = true}))
        return ~*function;

    // An edge lies on a loop if its ends are joined without it.
    Function result = Function::never();
    int edge = 0;
    for (const Function open : inputsOf(network)) {
        const auto [first, second] = mCircuit.networkAt(network).arcs[edge];
        const Function around = reachedFrom(network, first, edge++)[second];
        result = mForest.either(result, mForest.both(open, around));
    }
    return result;
}

std::vector<Function> Compiler::reachedFrom(int network, int start, int withoutArc)
{
    const Adjacency graph = mCircuit.networkAt(network).adjacency();
    const std::vector<Function> open = inputsOf(network);
    Fixpoint rules{graph.vertexCount()};
    std::vector<Function> enablers;
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        for (const auto& arc : graph.from(vertex)) {
            if (arc.edge == withoutArc)
                continue;
            rules.rules.push_back(
                {arc.to, vertex == start ? std::vector<int>{} : std::vector{vertex}});
            enablers.push_back(open[arc.edge]);
        }
    }
    return leastFixedPoint(mForest, rules, enablers);
}

} // namespace oddsmith::logic
