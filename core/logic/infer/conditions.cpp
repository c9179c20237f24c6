#include "logic/infer/conditions.h"

#include "graph/disjoint_sets.h"
#include "logic/infer/connections.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace oddsmith::logic {
namespace {

bool isOutcome(const Circuit& circuit, Literal literal)
{
    return circuit[literal.gate()].kind == GateKind::Outcome;
}

/// Multiplies the outcomes under which a literal on a single choice holds.
void reweigh(Weights& weights, const Circuit& circuit, Literal literal, double factor)
{
    const Gate& gate = circuit[literal.gate()];
    const auto row = weights.probabilities[gate.first];
    for (int outcome = 0; outcome < std::ssize(row); ++outcome) {
        if ((outcome == gate.second) != literal.negated())
            row[outcome] *= factor;
    }
    const double total = std::accumulate(row.begin(), row.end(), 0.0);
    if (total <= 0)
        throw Contradiction{};
    for (double& probability : row)
        probability /= total;
    weights.logFactor += std::log(total);
}

/// Literals known to hold, and the paths that follow from those.
class Knowledge {
public:
    explicit Knowledge(Circuit& circuit) : mCircuit(circuit) {}

    void add(Literal literal)
    {
        mValues[literal.gate()] = Literal::always().signedLike(literal);
        if (!joinsTwo(mCircuit, literal))
            return;
        const Gate& gate = mCircuit[literal.gate()];
        const int network = mCircuit.subject(literal.gate());
        const int size = mCircuit.networkAt(network).vertexCount;
        Joined& joined = mJoined.try_emplace(network, size).first->second;
        joined.sets.join(gate.first, gate.second);
        joined.touched[gate.first] = joined.touched[gate.second] = true;
    }

    void simplify(std::vector<Literal>& literals)
    {
        KeyedList<Literal> rewritten;
        const auto rewrite = [&](Literal old) { return rewritten[old.gate()].signedLike(old); };
        for (const int gate : mCircuit.cone(literals)) {
            std::vector<Literal> inputs;
            for (const Literal input : mCircuit.inputs(gate))
                inputs.push_back(rewrite(input));
            Literal result = Literal::of(gate);
            if (const auto value = valueOf(gate))
                result = *value;
            else if (!isNetwork(gate) && !std::ranges::equal(inputs, mCircuit.inputs(gate)))
                result = mCircuit.remake(mCircuit, gate, std::move(inputs));
            rewritten[gate] = result;
        }
        for (Literal& literal : literals)
            literal = rewrite(literal);
    }

private:
    struct Joined {
        explicit Joined(int size) : sets(size), touched(size) {}
        DisjointSets sets;
        std::vector<bool> touched;
    };

    /// A network is left as it is, so that all questions about it stay about the same one.
    [[nodiscard]] bool isNetwork(int gate) const
    {
        return mCircuit[gate].kind == GateKind::Network;
    }

    std::optional<Literal> valueOf(int gate)
    {
        if (const Literal* value = mValues.find(gate))
            return *value;
        const Gate& form = mCircuit[gate];
        if (form.kind != GateKind::Path)
            return std::nullopt;
        const auto found = mJoined.find(mCircuit.subject(gate));
        if (found == mJoined.end() || !found->second.touched[form.first] ||
            found->second.sets.find(form.first) != found->second.sets.find(form.second))
            return std::nullopt;
        return Literal::always();
    }

    Circuit& mCircuit;
    KeyedList<Literal> mValues;
    std::map<int, Joined> mJoined;
};

/// The literals' conjuncts, each once, with the origin of the literal that it came from.
Conjuncts conjunctsOf(const Circuit& circuit, const Conjuncts& wholes)
{
    Conjuncts parts;
    Numbering seen;
    const auto add = [&](Literal part, std::size_t origin) {
        if (part != Literal::always() && seen.number(part.bits) == std::ssize(parts.literals))
            parts.add(part, origin);
    };
    for (std::size_t i = 0; i < wholes.literals.size(); ++i) {
        const Literal whole = wholes.literals[i];
        if (circuit[whole.gate()].kind != GateKind::And) {
            add(whole, wholes.origins[i]);
            continue;
        }
        for (const Literal part : circuit.conjuncts({{whole}}))
            add(part, wholes.origins[i]);
    }
    return parts;
}

/// The evidence's conjuncts, with what its connections imply taken out of the others.
Conjuncts essentialConjuncts(Circuit& circuit, std::span<const Literal> evidence,
                             Knowledge& knowledge)
{
    Conjuncts stated;
    for (const Literal literal : evidence)
        stated.add(literal, stated.literals.size());
    stated = conjunctsOf(circuit, stated);

    Conjuncts kept;
    Conjuncts others;
    for (std::size_t i = 0; i < stated.literals.size(); ++i) {
        const bool connection = joinsTwo(circuit, stated.literals[i]);
        (connection ? kept : others).add(stated.literals[i], stated.origins[i]);
        if (connection)
            knowledge.add(stated.literals[i]);
    }
    knowledge.simplify(others.literals);
    for (std::size_t i = 0; i < others.literals.size(); ++i)
        kept.add(others.literals[i], others.origins[i]);
    return withTreesRecognised(circuit, conjunctsOf(circuit, kept));
}

/// A preference for anything but a single outcome gets a choice of its own, tied to its literal.
void addPreference(Conditions& conditions, Weights& plain, Problem::Preference preference)
{
    Circuit& circuit = conditions.circuit;
    if (preference.literal.constant())
        return;
    if (!isOutcome(circuit, preference.literal)) {
        const Literal twin = circuit.outcome(plain.probabilities.size(), 0);
        for (Weights* weights : {&conditions.weights, &plain}) {
            weights->probabilities.add({{0.5, 0.5}});
            weights->logFactor += std::log(2.0);
        }
        conditions.constraints.push_back(circuit.any(
            {circuit.all({preference.literal, twin}), circuit.all({~preference.literal, ~twin})}));
        conditions.ties.push_back({preference.literal, circuit[twin.gate()].first});
        preference.literal = twin;
    }
    reweigh(conditions.weights, circuit, preference.literal, preference.weight);
}

} // namespace

Conditions condition(const Problem& problem)
{
    Conditions result{
        .circuit = problem.circuit, .weights = {problem.priors}, .queries = problem.queries};
    Knowledge knowledge(result.circuit);
    const Conjuncts conjuncts = essentialConjuncts(result.circuit, problem.evidence, knowledge);
    for (std::size_t i = 0; i < conjuncts.literals.size(); ++i) {
        const Literal literal = conjuncts.literals[i];
        if (literal == Literal::never())
            throw Contradiction{};
        if (isOutcome(result.circuit, literal)) {
            reweigh(result.weights, result.circuit, ~literal, 0);
        } else {
            result.constraints.push_back(literal);
            result.origins.push_back(conjuncts.origins[i]);
            knowledge.add(literal);
        }
    }
    knowledge.simplify(result.queries);

    if (!problem.preferences.empty()) {
        Weights plain = result.weights;
        for (Problem::Preference preference : problem.preferences)
            addPreference(result, plain, preference);
        result.plainWeights = std::move(plain);
        result.origins.resize(result.constraints.size(), problem.evidence.size());
    }
    return result;
}

} // namespace oddsmith::logic
