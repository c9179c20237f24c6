#pragma once

#include "logic/circuit/circuit.h"

#include <map>
#include <optional>

namespace oddsmith::logic {

/// The outcome of each choice.
using World = std::vector<int>;

/// Works out which of some literals hold in a world. It keeps scratch memory, so each thread needs
/// its own.
class Evaluator {
public:
    Evaluator(const Circuit& circuit, std::span<const Literal> roots);

    void evaluate(const World& world);
    /// Brings the last evaluation up to date after some choices have changed, touching only what
    /// they affect. Returns about how many steps that took.
    std::size_t update(const World& world, std::span<const int> changedChoices);

    /// For the roots and whatever they depend on.
    [[nodiscard]] bool holds(Literal literal) const
    {
        return (mValues[literal.gate()] != 0) != literal.negated();
    }
    [[nodiscard]] int countOf(int tally) const { return mValues[tally]; }
    [[nodiscard]] bool derived(int fixpoint, int atom) const
    {
        return mRecursions.at(fixpoint).marks[atom] != 0;
    }
    /// A network's arcs.
    [[nodiscard]] const Adjacency& graphOf(int network) const
    {
        return mRecursions.at(network).graph;
    }
    /// About how many steps one evaluation takes.
    [[nodiscard]] std::size_t cost() const { return mCost; }

private:
    /// What a network or a fixpoint knows of the present world.
    struct Recursion {
        /// A network's arcs; for a fixpoint, from each atom to the rules that need it.
        Adjacency graph;
        /// A component for each vertex if undirected. Otherwise 1 for what is reached or derived.
        std::vector<int> marks;
        std::vector<int> missing; ///< For each rule.
        int searchedFrom = -1;
    };

    void findDependents(int choiceCount);
    int valueOf(int gate, const World& world);
    int labelComponents(int network);
    bool hasPath(int network, int from, int to);
    void flood(int network, int start, int mark);
    void derive(int fixpoint);

    const Circuit& mCircuit;
    std::vector<int> mGates;
    std::vector<int> mValues;
    std::map<int, Recursion> mRecursions; ///< By gate.
    std::vector<int> mQueue;
    std::size_t mCost = 0;

    /// From each gate, and then from each choice, to the gates that read it.
    std::optional<Adjacency> mDependents;
    std::vector<std::uint64_t> mStale; ///< A bit for each gate.
};

} // namespace oddsmith::logic
