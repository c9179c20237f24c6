#include "logic/infer/obstacles.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// In rising order of blame.
enum class Recursion { None, SharedChoices, OneWay, NotReachability };

bool edgesShareChoices(const Circuit& circuit, int network)
{
    KeyedList<bool> taken;
    for (const Literal guard : circuit.inputs(network)) {
        for (const int choice : circuit.support({{guard}})) {
            if (std::exchange(taken[choice], true))
                return true;
        }
    }
    return false;
}

/// For each gate, the worst recursion that it depends on.
std::vector<Recursion> recursionsOf(const Conditions& conditions)
{
    const Circuit& circuit = conditions.circuit;
    std::vector<Recursion> worst(circuit.size());
    for (const int gate : circuit.cone(conditions.constraints)) {
        for (const Literal input : circuit.inputs(gate))
            worst[gate] = std::max(worst[gate], worst[input.gate()]);
        if (circuit[gate].kind == GateKind::Fixpoint)
            worst[gate] = Recursion::NotReachability;
        if (circuit[gate].kind != GateKind::Network || worst[gate] != Recursion::None)
            continue;
        if (!circuit.networkAt(gate).undirected)
            worst[gate] = Recursion::OneWay;
        else if (edgesShareChoices(circuit, gate))
            worst[gate] = Recursion::SharedChoices;
    }
    return worst;
}

Phrase reasonFor(Recursion recursion)
{
    switch (recursion) {
    case Recursion::SharedChoices:
        return phrase("its edges share choices, so they are not independent");
    case Recursion::OneWay:
        return phrase("its steps are not the same in both directions");
    case Recursion::NotReachability:
        return phrase("its recursion needs two of its own answers at once");
    default:
        return phrase("it is more than plain reachability, and no diagram of it fits");
    }
}

} // namespace

std::vector<Obstacle> recursionObstacles(const Conditions& conditions)
{
    const std::vector<Recursion> worst = recursionsOf(conditions);
    std::vector<Obstacle> obstacles;
    for (std::size_t index = 0; index < conditions.constraints.size(); ++index) {
        const Recursion recursion = worst[conditions.constraints[index].gate()];
        if (recursion != Recursion::None)
            obstacles.push_back({conditions.origins[index], reasonFor(recursion)});
    }
    return obstacles;
}

std::vector<Obstacle> leftoverObstacles(const Conditions& conditions,
                                        std::span<const std::size_t> constraints)
{
    const std::vector<Recursion> worst = recursionsOf(conditions);
    std::vector<Obstacle> obstacles;
    for (const std::size_t index : constraints)
        obstacles.push_back(
            {conditions.origins[index], reasonFor(worst[conditions.constraints[index].gate()])});
    return obstacles;
}

} // namespace oddsmith::logic
