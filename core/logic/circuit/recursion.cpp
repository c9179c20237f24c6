#include "logic/circuit/recursion.h"

#include "base/sorting.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::logic {
namespace {

using Arc = Circuit::Arc;

/// Finds the atoms that hold in every world, and takes them out of the rules.
std::vector<bool> removeCertain(int atomCount, std::vector<GroundRule>& rules)
{
    std::vector<std::vector<GroundRule*>> users(atomCount);
    std::vector<GroundRule*> pending;
    for (GroundRule& rule : rules) {
        for (const int atom : rule.body)
            users[atom].push_back(&rule);
        pending.push_back(&rule);
    }
    std::vector<bool> certain(atomCount);
    while (!pending.empty()) {
        const GroundRule& rule = *pending.back();
        pending.pop_back();
        if (!rule.body.empty() || rule.enabler != Literal::always() || certain[rule.head])
            continue;
        certain[rule.head] = true;
        for (GroundRule* user : users[rule.head]) {
            std::erase(user->body, rule.head);
            pending.push_back(user);
        }
    }
    std::erase_if(rules, [&](const GroundRule& rule) { return certain[rule.head]; });
    return certain;
}

/// An atom whose arcs out are the root's own stands for the root, reached again by a round trip.
/// That is how `path(1, 1)` appears among the atoms `path(1, _)`.
std::optional<int> rootsShadow(const std::vector<Arc>& sortedArcs, int root)
{
    const auto arcsFrom = [&](int vertex) {
        return std::span(std::ranges::lower_bound(sortedArcs, vertex, {}, &Arc::from),
                         std::ranges::upper_bound(sortedArcs, vertex, {}, &Arc::from));
    };
    const auto same = [](const Arc& a, const Arc& b) { return a.to == b.to && a.open == b.open; };
    for (int vertex = 0; vertex < root; ++vertex) {
        if (std::ranges::equal(arcsFrom(vertex), arcsFrom(root), same))
            return vertex;
    }
    return std::nullopt;
}

std::vector<Literal> asReachability(Circuit& circuit, int atomCount,
                                    const std::vector<GroundRule>& rules)
{
    int root = atomCount;
    std::vector<Arc> arcs;
    arcs.reserve(rules.size());
    for (const GroundRule& rule : rules)
        arcs.push_back({rule.body.empty() ? root : rule.body.front(), rule.head, rule.enabler});
    sortDistinct(arcs);

    if (const auto shadow = rootsShadow(arcs, root)) {
        std::erase_if(arcs, [&](const Arc& arc) { return arc.from == root; });
        root = *shadow;
    } else {
        // Arcs into the root change no path from it, and let a symmetric graph be seen as one.
        for (const GroundRule& rule : rules) {
            if (rule.body.empty())
                arcs.push_back({rule.head, root, rule.enabler});
        }
    }

    // Atoms that were found certain have no arcs left, and must not count as vertices.
    Numbering vertices;
    vertices.number(root);
    for (Arc& arc : arcs)
        arc = {vertices.number(arc.from), vertices.number(arc.to), arc.open};
    const Literal network = circuit.network(static_cast<int>(vertices.size()), std::move(arcs));
    std::vector<Literal> result(atomCount, Literal::never());
    for (int atom = 0; atom < atomCount; ++atom) {
        if (const int* vertex = vertices.find(atom))
            result[atom] = circuit.path(network, 0, *vertex);
    }
    return result;
}

/// An atom that only relays another, as a helper predicate in the middle of a step does.
struct Relay {
    int atom;
    GroundRule rule;
};

/// Takes relays out of linear rules, so that what is left shows the graph's own symmetry.
std::vector<Relay> removeRelays(Circuit& circuit, int atomCount, std::vector<GroundRule>& rules)
{
    std::vector<std::vector<GroundRule*>> givers(atomCount);
    std::vector<std::vector<GroundRule*>> users(atomCount);
    for (GroundRule& rule : rules) {
        givers[rule.head].push_back(&rule);
        if (!rule.body.empty())
            users[rule.body.front()].push_back(&rule);
    }
    std::vector<Relay> relays;
    for (int atom = 0; atom < atomCount; ++atom) {
        if (givers[atom].size() != 1 || givers[atom].front()->body.empty())
            continue;
        GroundRule& giver = *givers[atom].front();
        const int source = giver.body.front();
        const auto free = [](const GroundRule* rule) { return rule->enabler == Literal::always(); };
        const auto leadsBack = [&](const GroundRule* rule) { return rule->head == source; };
        if (source == atom || std::ranges::any_of(users[atom], leadsBack) ||
            !(free(&giver) || std::ranges::all_of(users[atom], free)))
            continue;
        for (GroundRule* user : std::exchange(users[atom], {})) {
            *user = {user->head, {source}, circuit.all({giver.enabler, user->enabler})};
            users[source].push_back(user);
        }
        relays.push_back({atom, giver});
        giver.enabler = Literal::never();
    }
    std::erase_if(rules, [](const GroundRule& rule) { return rule.enabler == Literal::never(); });
    return relays;
}

std::vector<Literal> solveLinear(Circuit& circuit, int atomCount, std::vector<GroundRule>& rules)
{
    const std::vector<Relay> relays = removeRelays(circuit, atomCount, rules);
    std::vector<Literal> result = asReachability(circuit, atomCount, rules);
    for (auto relay = relays.rbegin(); relay != relays.rend(); ++relay)
        result[relay->atom] = circuit.all({result[relay->rule.body.front()], relay->rule.enabler});
    return result;
}

std::vector<Literal> asFixpoint(Circuit& circuit, int atomCount, std::vector<GroundRule>& rules)
{
    Fixpoint fixpoint{atomCount};
    std::vector<Literal> enablers;
    for (GroundRule& rule : rules) {
        fixpoint.rules.push_back({rule.head, std::move(rule.body)});
        enablers.push_back(rule.enabler);
    }
    const Literal gate = circuit.fixpoint(std::move(fixpoint), enablers);
    std::vector<Literal> result(atomCount);
    for (int atom = 0; atom < atomCount; ++atom)
        result[atom] = circuit.member(gate, atom);
    return result;
}

} // namespace

std::vector<Literal> solveRecursion(Circuit& circuit, int atomCount, std::vector<GroundRule> rules)
{
    const auto linear = [](const GroundRule& rule) { return rule.body.size() < 2; };
    const auto plainLink = [&](const GroundRule& rule) {
        return rule.body.empty() || (linear(rule) && rule.enabler == Literal::always());
    };
    if (std::ranges::all_of(rules, plainLink)) {
        // The atoms only imply each other, as the two directions of an edge do: they are one.
        std::vector<Literal> sources;
        for (const GroundRule& rule : rules) {
            if (rule.body.empty())
                sources.push_back(rule.enabler);
        }
        std::vector<Literal> result(atomCount, circuit.any(std::move(sources)));
        return result;
    }

    std::erase_if(rules, [](const GroundRule& rule) {
        return rule.enabler == Literal::never() || std::ranges::count(rule.body, rule.head) > 0;
    });
    const std::vector<bool> certain = removeCertain(atomCount, rules);
    std::vector<Literal> result = std::ranges::all_of(rules, linear)
                                      ? solveLinear(circuit, atomCount, rules)
                                      : asFixpoint(circuit, atomCount, rules);
    for (int atom = 0; atom < atomCount; ++atom) {
        if (certain[atom])
            result[atom] = Literal::always();
    }
    return result;
}

} // namespace oddsmith::logic
