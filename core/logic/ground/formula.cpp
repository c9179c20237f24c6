#include "logic/ground/formula.h"

#include <algorithm>

namespace oddsmith::logic {

Literal Formula::add(Node node)
{
    mNodes.push_back(std::move(node));
    return Literal::of(size() - 1);
}

Literal Formula::all(std::vector<Literal> inputs)
{
    std::erase(inputs, Literal::always());
    if (std::ranges::count(inputs, Literal::never()) > 0)
        return Literal::never();
    if (inputs.size() < 2)
        return inputs.empty() ? Literal::always() : inputs.front();
    return add({GateKind::And, 0, 0, std::move(inputs)});
}

Literal Formula::any(std::vector<Literal> inputs)
{
    std::erase(inputs, Literal::never());
    if (std::ranges::count(inputs, Literal::always()) > 0)
        return Literal::always();
    if (inputs.size() < 2)
        return inputs.empty() ? Literal::never() : inputs.front();
    return add({GateKind::Or, 0, 0, std::move(inputs)});
}

std::optional<Literal> Formula::joinRanges(Literal lower, Literal upper)
{
    const Node& below = mNodes[lower.gate()];
    const Node& above = mNodes[upper.gate()];
    if (lower.negated() || upper.negated() || below.kind != GateKind::Between ||
        above.kind != GateKind::Between || below.inputs != above.inputs ||
        below.second + 1 != above.first)
        return std::nullopt;
    return add({GateKind::Between, below.first, above.second, below.inputs});
}

Literal Formula::addNetwork()
{
    mArcs.emplace_back();
    return add({GateKind::Network, static_cast<int>(mArcs.size()) - 1});
}

void Formula::addArc(Literal network, Adjacency::Ends ends, Literal open)
{
    mArcs[mNodes[network.gate()].first].push_back(ends);
    addInput(network, open);
}

} // namespace oddsmith::logic
