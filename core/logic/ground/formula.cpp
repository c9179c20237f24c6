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
