#pragma once

#include "logic/circuit/circuit.h"

namespace oddsmith::logic {

/// "These two different vertices of an undirected network are joined."
bool joinsTwo(const Circuit& circuit, Literal literal);
/// "This network has no loop."
bool forbidsLoops(const Circuit& circuit, Literal literal);

/// Constraints that say between them that everything in a network is reachable.
struct Spanning {
    int network = 0;
    /// In a directed network: the vertex that all are reached from, or that all reach.
    int root = 0;
    bool towardRoot = false;
    bool tree = false;
    std::vector<std::size_t> constraints; ///< The indices of those that it stands for.
};

/// Larger networks come first.
std::vector<Spanning> findSpannings(const Circuit& circuit, std::span<const Literal> constraints);

struct Conjuncts {
    std::vector<Literal> literals;
    std::vector<std::size_t> origins;

    void add(Literal literal, std::size_t origin)
    {
        literals.push_back(literal);
        origins.push_back(origin);
    }
};

/// Where the conjuncts ask for a spanning tree in two separate ways, as by reachability and a count
/// of the edges, restates both as questions about one network.
Conjuncts withTreesRecognised(Circuit& circuit, Conjuncts conjuncts);

} // namespace oddsmith::logic
