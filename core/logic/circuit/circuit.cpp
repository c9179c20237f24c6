#include "logic/circuit/circuit.h"

#include "base/sorting.h"

#include <algorithm>
#include <tuple>

namespace oddsmith::logic {
namespace {

std::vector<Literal> negated(std::vector<Literal> literals)
{
    for (Literal& literal : literals)
        literal = ~literal;
    return literals;
}

} // namespace

Literal Circuit::intern(GateKind kind, int first, int second, std::span<const Literal> inputs)
{
    std::uint64_t hash = combine(static_cast<std::uint64_t>(kind), pairKey(first, second));
    for (const Literal input : inputs)
        hash = combine(hash, input.bits);
    const auto fresh = static_cast<std::uint32_t>(mGates.size());
    const auto gate = mTable.intern(hash, fresh, [&](std::uint32_t old) {
        return mGates[old].kind == kind && mGates[old].first == first &&
               mGates[old].second == second &&
               std::ranges::equal(inputs, this->inputs(static_cast<int>(old)));
    });
    if (gate == fresh) {
        mGates.push_back({kind, first, second, static_cast<std::uint32_t>(mInputs.size()),
                          static_cast<std::uint32_t>(inputs.size())});
        mInputs.insert(mInputs.end(), inputs.begin(), inputs.end());
    }
    return Literal::of(static_cast<int>(gate));
}

/// "Not 2 and not 3 and not 4" is "not from 2 to 4", which compiles as one count.
void Circuit::mergeExcludedCounts(std::vector<Literal>& inputs)
{
    std::vector<std::tuple<int, int, int>> ranges;
    const auto excludesCount = [&](Literal input) {
        return input.negated() && mGates[input.gate()].kind == GateKind::Between;
    };
    if (std::ranges::count_if(inputs, excludesCount) < 2)
        return;
    for (const Literal input : inputs) {
        if (const Gate& gate = mGates[input.gate()]; excludesCount(input))
            ranges.emplace_back(subject(input.gate()), gate.first, gate.second);
    }
    std::erase_if(inputs, excludesCount);
    std::ranges::sort(ranges);
    for (std::size_t i = 0; i < ranges.size();) {
        auto [tally, low, high] = ranges[i];
        for (; i < ranges.size() && std::get<0>(ranges[i]) == tally &&
               std::get<1>(ranges[i]) <= high + 1;
             ++i)
            high = std::max(high, std::get<2>(ranges[i]));
        inputs.push_back(~between(Literal::of(tally), low, high));
    }
}

Literal Circuit::all(std::vector<Literal> inputs)
{
    mergeExcludedCounts(inputs);
    sortDistinct(inputs);
    const auto opposed = [](Literal first, Literal second) { return first == ~second; };
    std::erase(inputs, Literal::always());
    if (inputs.empty())
        return Literal::always();
    if (inputs.front() == Literal::never() ||
        std::ranges::adjacent_find(inputs, opposed) != inputs.end())
        return Literal::never();
    return inputs.size() == 1 ? inputs.front() : intern(GateKind::And, 0, 0, inputs);
}

Literal Circuit::any(std::vector<Literal> inputs)
{
    return ~all(negated(std::move(inputs)));
}

Literal Circuit::tally(std::vector<Literal> inputs, int offset)
{
    offset += static_cast<int>(std::erase(inputs, Literal::always()));
    std::erase(inputs, Literal::never());
    std::ranges::sort(inputs);
    return intern(GateKind::Tally, offset, 0, inputs);
}

Literal Circuit::between(Literal tally, int low, int high)
{
    const int fewest = mGates[tally.gate()].first;
    const int most = fewest + static_cast<int>(mGates[tally.gate()].inputCount);
    low = std::max(low, fewest);
    high = std::min(high, most);
    if (low > high || (low == fewest && high == most))
        return low > high ? Literal::never() : Literal::always();

    // "All of them" and "none of them" are conjunctions, which later stages can see into.
    const auto counted = [&] {
        return std::vector(inputs(tally.gate()).begin(), inputs(tally.gate()).end());
    };
    if (low == most)
        return all(counted());
    if (high == fewest)
        return ~any(counted());
    return intern(GateKind::Between, low, high, {{tally}});
}

Literal Circuit::network(int vertexCount, std::vector<Arc> arcs)
{
    std::erase_if(
        arcs, [](const Arc& arc) { return arc.open == Literal::never() || arc.from == arc.to; });
    std::ranges::sort(arcs);
    std::vector<Arc> merged;
    for (auto arc = arcs.begin(); arc != arcs.end();) {
        const Arc first = *arc;
        std::vector<Literal> ways;
        for (; arc != arcs.end() && arc->from == first.from && arc->to == first.to; ++arc)
            ways.push_back(arc->open);
        merged.push_back({first.from, first.to, any(std::move(ways))});
    }

    Network result{vertexCount};
    result.undirected = std::ranges::all_of(merged, [&](const Arc& arc) {
        return std::ranges::binary_search(merged, Arc{arc.to, arc.from, arc.open});
    });
    std::vector<Literal> guards;
    for (const Arc& arc : merged) {
        if (result.undirected && arc.from > arc.to)
            continue;
        result.arcs.emplace_back(arc.from, arc.to);
        guards.push_back(arc.open);
    }
    mNetworks.push_back(std::move(result));
    return intern(GateKind::Network, static_cast<int>(mNetworks.size()) - 1, 0, guards);
}

Literal Circuit::path(Literal network, int from, int to)
{
    const Network& graph = networkAt(network.gate());
    if (std::max(from, to) >= graph.vertexCount)
        return Literal::never();
    if (graph.undirected && from > to)
        std::swap(from, to);
    return intern(GateKind::Path, from, to, {{network}});
}

Literal Circuit::fixpoint(Fixpoint rules, std::span<const Literal> enablers)
{
    mFixpoints.push_back(std::move(rules));
    return intern(GateKind::Fixpoint, static_cast<int>(mFixpoints.size()) - 1, 0, enablers);
}

Literal Circuit::remake(const Circuit& source, int gate, std::vector<Literal> inputs)
{
    const Gate model = source[gate];
    switch (model.kind) {
    case GateKind::True:
        return Literal::always();
    case GateKind::And:
        return all(std::move(inputs));
    case GateKind::Tally:
        return tally(std::move(inputs), model.first);
    case GateKind::Between:
        return between(inputs.front(), model.first, model.second);
    case GateKind::Network:
        mNetworks.push_back(Network(source.networkAt(gate)));
        return intern(model.kind, static_cast<int>(mNetworks.size()) - 1, 0, inputs);
    case GateKind::Fixpoint:
        return fixpoint(source.fixpointAt(gate), inputs);
    default:
        return intern(model.kind, model.first, model.second, inputs);
    }
}

std::vector<int> Circuit::cone(std::span<const Literal> roots) const
{
    Numbering seen; // Not a flag for each gate, so that a small cone of a big circuit is cheap.
    std::vector<int> gates;
    const auto see = [&](std::span<const Literal> literals) {
        for (const Literal literal : literals) {
            if (seen.number(literal.gate()) == std::ssize(gates))
                gates.push_back(literal.gate());
        }
    };
    see(roots);
    std::size_t next = 0;
    while (next < gates.size())
        see(inputs(gates[next++]));
    std::ranges::sort(gates);
    return gates;
}

std::vector<int> Circuit::support(std::span<const Literal> roots) const
{
    Numbering seen;
    std::vector<int> choices;
    for (const int gate : cone(roots)) {
        if (mGates[gate].kind == GateKind::Outcome &&
            seen.number(mGates[gate].first) == std::ssize(choices))
            choices.push_back(mGates[gate].first);
    }
    return choices;
}

std::vector<Literal> Circuit::conjuncts(std::span<const Literal> roots) const
{
    Numbering seen;
    std::vector<Literal> result;
    std::vector<Literal> pending(roots.rbegin(), roots.rend());
    while (!pending.empty()) {
        const Literal literal = pending.back();
        pending.pop_back();
        if (literal == Literal::always() || seen.find(literal.bits) != nullptr)
            continue;
        seen.number(literal.bits);
        const auto parts = inputs(literal.gate());
        if (!literal.negated() && mGates[literal.gate()].kind == GateKind::And)
            pending.insert(pending.end(), parts.rbegin(), parts.rend());
        else
            result.push_back(literal);
    }
    return result;
}

bool Circuit::operator==(const Circuit& other) const
{
    return mGates == other.mGates && mInputs == other.mInputs && mNetworks == other.mNetworks &&
           mFixpoints == other.mFixpoints;
}

} // namespace oddsmith::logic
