#include "logic/circuit/evaluator.h"

#include <algorithm>
#include <bit>

namespace oddsmith::logic {
namespace {

Adjacency rulesByAtom(const Fixpoint& fixpoint)
{
    std::vector<Adjacency::Ends> needs;
    int rule = 0;
    for (const Fixpoint::Rule& each : fixpoint.rules) {
        for (const int atom : each.body)
            needs.emplace_back(atom, rule);
        ++rule;
    }
    return {fixpoint.atomCount, needs, Adjacency::Direction::Forward};
}

} // namespace

Evaluator::Evaluator(const Circuit& circuit, std::span<const Literal> roots)
    : mCircuit(circuit), mGates(circuit.cone(roots)), mValues(circuit.size())
{
    mValues[0] = 1;
    for (const int gate : mGates) {
        mCost += 1 + circuit[gate].inputCount;
        if (circuit[gate].kind == GateKind::Network)
            mRecursions[gate].graph = circuit.networkAt(gate).adjacency();
        else if (circuit[gate].kind == GateKind::Fixpoint)
            mRecursions[gate].graph = rulesByAtom(circuit.fixpointAt(gate));
    }
}

void Evaluator::evaluate(const World& world)
{
    for (const int gate : mGates)
        mValues[gate] = valueOf(gate, world);
}

void Evaluator::findDependents(int choiceCount)
{
    std::vector<Adjacency::Ends> reads;
    for (const int gate : mGates) {
        if (mCircuit[gate].kind == GateKind::Outcome)
            reads.emplace_back(mCircuit.size() + mCircuit[gate].first, gate);
        for (const Literal input : mCircuit.inputs(gate))
            reads.emplace_back(input.gate(), gate);
    }
    mDependents.emplace(mCircuit.size() + choiceCount, reads, Adjacency::Direction::Forward);
    mStale.resize(mCircuit.size() / 64 + 1);
}

std::size_t Evaluator::update(const World& world, std::span<const int> changedChoices)
{
    if (!mDependents)
        findDependents(static_cast<int>(world.size()));
    const auto markDependents = [&](int source) {
        for (const auto& read : mDependents->from(source))
            mStale[read.to / 64] |= std::uint64_t{1} << (read.to % 64);
    };
    for (const int choice : changedChoices)
        markDependents(mCircuit.size() + choice);

    // Dependents have higher numbers, so one pass upward meets them all.
    std::size_t steps = mStale.size() / 4;
    for (std::size_t word = 0; word < mStale.size(); ++word) {
        while (mStale[word] != 0) {
            const int gate = static_cast<int>(64 * word) + std::countr_zero(mStale[word]);
            mStale[word] &= mStale[word] - 1;
            const GateKind kind = mCircuit[gate].kind;
            const bool recursion = kind == GateKind::Network || kind == GateKind::Fixpoint;
            const int value = valueOf(gate, world);
            steps += 2 + mCircuit[gate].inputCount * (recursion ? 3 : 1);
            if (std::exchange(mValues[gate], value) != value || recursion)
                markDependents(gate);
        }
    }
    return steps;
}

int Evaluator::valueOf(int gate, const World& world)
{
    const Gate& form = mCircuit[gate];
    const auto inputs = mCircuit.inputs(gate);
    const auto holding = [this](Literal input) { return holds(input); };
    switch (form.kind) {
    case GateKind::Outcome:
        return static_cast<int>(world[form.first] == form.second);
    case GateKind::And:
        return static_cast<int>(std::ranges::all_of(inputs, holding));
    case GateKind::Tally:
        return form.first + static_cast<int>(std::ranges::count_if(inputs, holding));
    case GateKind::Between: {
        const int count = mValues[mCircuit.subject(gate)];
        return static_cast<int>(count >= form.first && count <= form.second);
    }
    case GateKind::Network:
        mRecursions[gate].searchedFrom = -1;
        return mCircuit.networkAt(gate).undirected ? labelComponents(gate) : 0;
    case GateKind::Path:
        return static_cast<int>(hasPath(mCircuit.subject(gate), form.first, form.second));
    case GateKind::Loop:
        return static_cast<int>(mValues[mCircuit.subject(gate)] > 0);
    case GateKind::Fixpoint:
        derive(gate);
        return 0;
    case GateKind::Member:
        return mRecursions[mCircuit.subject(gate)].marks[form.first];
    default:
        return 1;
    }
}

/// Marks what one or more open arcs lead to.
void Evaluator::flood(int network, int start, int mark)
{
    Recursion& state = mRecursions[network];
    const auto guards = mCircuit.inputs(network);
    mQueue.assign(1, start);
    while (!mQueue.empty()) {
        const int vertex = mQueue.back();
        mQueue.pop_back();
        for (const auto& arc : state.graph.from(vertex)) {
            if (state.marks[arc.to] == 0 && holds(guards[arc.edge])) {
                state.marks[arc.to] = mark;
                mQueue.push_back(arc.to);
            }
        }
    }
}

/// Returns the number of independent loops. A vertex with no open edge keeps the mark 0.
int Evaluator::labelComponents(int network)
{
    std::vector<int>& marks = mRecursions[network].marks;
    const int vertexCount = mCircuit.networkAt(network).vertexCount;
    marks.assign(vertexCount, 0);
    int components = 0;
    for (int vertex = 0; vertex < vertexCount; ++vertex) {
        if (marks[vertex] == 0)
            flood(network, vertex, ++components);
    }
    const auto open = std::ranges::count_if(mCircuit.inputs(network),
                                            [this](Literal guard) { return holds(guard); });
    return static_cast<int>(open) - vertexCount + components;
}

bool Evaluator::hasPath(int network, int from, int to)
{
    Recursion& state = mRecursions[network];
    if (mCircuit.networkAt(network).undirected)
        return state.marks[to] != 0 && state.marks[from] == state.marks[to];
    if (state.searchedFrom != from) {
        state.marks.assign(state.graph.vertexCount(), 0);
        flood(network, from, 1);
        state.searchedFrom = from;
    }
    return state.marks[to] != 0;
}

void Evaluator::derive(int fixpoint)
{
    Recursion& state = mRecursions[fixpoint];
    const auto& rules = mCircuit.fixpointAt(fixpoint).rules;
    const auto enablers = mCircuit.inputs(fixpoint);
    state.marks.assign(state.graph.vertexCount(), 0);
    state.missing.resize(rules.size());
    const auto fireIfReady = [&](std::size_t rule) {
        const int head = rules[rule].head;
        if (state.missing[rule] == 0 && state.marks[head] == 0 && holds(enablers[rule])) {
            state.marks[head] = 1;
            mQueue.push_back(head);
        }
    };
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
        state.missing[rule] = static_cast<int>(rules[rule].body.size());
        fireIfReady(rule);
    }
    while (!mQueue.empty()) {
        const int atom = mQueue.back();
        mQueue.pop_back();
        for (const auto& need : state.graph.from(atom)) {
            --state.missing[need.to];
            fireIfReady(need.to);
        }
    }
}

} // namespace oddsmith::logic
