#pragma once

#include "logic/circuit/circuit.h"

#include <map>

namespace oddsmith::logic {

/// The outcome of each choice.
using World = std::vector<int>;

/// Works out which of some literals hold in a world. It keeps scratch memory, so each thread needs
/// its own.
class Evaluator {
public:
    Evaluator(const Circuit& circuit, std::span<const Literal> roots);

    void evaluate(const World& world);

    /// For the roots and whatever they depend on.
    [[nodiscard]] bool holds(Literal literal) const
    {
        return (mValues[literal.gate()] != 0) != literal.negated();
    }
    [[nodiscard]] int countOf(int tally) const { return mValues[tally]; }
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
};

} // namespace oddsmith::logic
