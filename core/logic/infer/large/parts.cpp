#include "logic/infer/large/parts.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

/// The unclaimed constraints that depend on no claimed choice.
std::vector<std::size_t> constraintsApart(const Conditions& conditions, const Claims& claims)
{
    const Circuit& circuit = conditions.circuit;
    std::vector<bool> touches(circuit.size());
    for (int gate = 0; gate < circuit.size(); ++gate) {
        touches[gate] = circuit[gate].kind == GateKind::Outcome
                            ? claims.choices[circuit[gate].first]
                            : std::ranges::any_of(circuit.inputs(gate), [&](Literal input) {
                                  return touches[input.gate()];
                              });
    }
    std::vector<std::size_t> apart;
    for (std::size_t index = 0; index < conditions.constraints.size(); ++index) {
        if (!claims.constraints[index] && !touches[conditions.constraints[index].gate()])
            apart.push_back(index);
    }
    return apart;
}

bool isTie(const Conditions& conditions, std::size_t index)
{
    return index + conditions.ties.size() >= conditions.constraints.size();
}

void claimDiagram(Parts& parts, Claims& claims, const Monitor& monitor)
{
    const Conditions& conditions = *parts.conditions;
    const std::vector<std::size_t> apart = constraintsApart(conditions, claims);
    // With no network taken out, these are the very constraints that did not fit.
    if (apart.empty() || parts.networks.empty())
        return;
    std::vector<Literal> literals;
    literals.reserve(apart.size());
    for (const std::size_t index : apart)
        literals.push_back(conditions.constraints[index]);
    auto [skeleton, choices] = skeletonOf(conditions, literals, {});
    const Compiled compiled(std::move(skeleton), monitor);
    if (compiled.forSampling() == nullptr)
        return;

    parts.diagram.emplace(*compiled.forSampling(), choices, conditions.weights, monitor);
    parts.fragile.insert(parts.fragile.end(), literals.begin(), literals.end());
    for (const int choice : choices)
        claims.choices[choice] = true;
    for (const std::size_t index : apart)
        claims.constraints[index] = true;
}

} // namespace

Parts::Parts(std::shared_ptr<const Conditions> whole, const Monitor& monitor)
    : conditions(std::move(whole)), worldSize(conditions->weights.probabilities.size())
{
    const std::vector<Literal>& constraints = conditions->constraints;
    Claims claims{std::vector<bool>(worldSize), std::vector<bool>(constraints.size())};
    for (const Spanning& spanning : findSpannings(conditions->circuit, constraints)) {
        monitor.check();
        auto network = claimNetwork(*conditions, spanning, claims);
        if (!network)
            continue;
        network->firstFlag = worldSize;
        worldSize += network->graph.edges.size();
        for (std::size_t i = 0; network->graph.directed && i < spanning.constraints.size(); ++i)
            fragile.push_back(constraints[spanning.constraints[i]]);
        networks.push_back(std::move(*network));
    }
    claimDiagram(*this, claims, monitor);

    for (int choice = 0; choice < std::ssize(claims.choices); ++choice) {
        if (!claims.choices[choice])
            freeChoices.push_back(choice);
    }
    for (std::size_t index = 0; index < constraints.size(); ++index) {
        if (claims.constraints[index])
            continue;
        leftOver.push_back(index);
        if (isTie(*conditions, index))
            softLeftOver.push_back(
                conditions->ties[index + conditions->ties.size() - constraints.size()]);
        else
            hardLeftOver.push_back(constraints[index]);
    }
}

std::vector<Literal> Parts::judgedLiterals(bool withFragile) const
{
    std::vector<Literal> literals = hardLeftOver;
    if (withFragile)
        literals.insert(literals.end(), fragile.begin(), fragile.end());
    for (const Conditions::Tie& tie : softLeftOver)
        literals.push_back(tie.preferred);
    return literals;
}

double Parts::logPreference(const Evaluator& evaluator) const
{
    double sum = 0;
    for (const Conditions::Tie& tie : softLeftOver) {
        const auto row = conditions->weights.probabilities[tie.choice];
        sum += std::log(row[evaluator.holds(tie.preferred) ? 0 : 1] / std::max(row[0], row[1]));
    }
    return sum;
}

PartsSampler::PartsSampler(const Parts& parts) : mParts(parts)
{
    for (const SpannedNetwork& network : parts.networks)
        mSamplers.emplace_back(network.graph);
}

void PartsSampler::draw(Random& random, const Monitor& monitor, World& world)
{
    world.resize(mParts.worldSize);
    auto sampler = mSamplers.begin();
    for (const SpannedNetwork& network : mParts.networks) {
        const auto& open =
            network.tree ? sampler->tree(random, monitor) : sampler->connected(random, monitor);
        ++sampler;
        for (std::size_t edge = 0; edge < open.size(); ++edge) {
            world[network.firstFlag + edge] = open[edge];
            network.edges.draw(network.edgeOf[edge], open[edge] != 0, random, world);
        }
        for (const int edge : network.otherEdges)
            network.edges.draw(edge, random.chance(network.oddsOfOther(edge)), random, world);
    }
    if (mParts.diagram)
        mParts.diagram->draw(random, world);
    for (const int choice : mParts.freeChoices)
        world[choice] =
            static_cast<int>(random.pick(mParts.conditions->weights.probabilities[choice]));
}

} // namespace oddsmith::logic
