#pragma once

#include "grammar/derive/graph.h"

namespace oddsmith::grammar {

/// A graph to look for, with plans that start from any one of its nodes or edges.
struct Pattern {
    /// Finds one more node: along an edge from a node that is known, or else among all nodes.
    struct Move {
        int node = 0;
        int along = -1;          ///< An index into the edges.
        std::vector<int> checks; ///< The other edges whose ends are both known from here on.
    };
    using Plan = std::vector<Move>;

    explicit Pattern(Graph shape);

    Graph graph;
    std::vector<Plan> fromNode; ///< The first move is the node itself.
    std::vector<Plan> fromEdge; ///< The first moves are the edge's ends.
};

/// A plan whose first moves are these nodes.
Pattern::Plan planFrom(const Graph& graph, const std::vector<int>& starts);

} // namespace oddsmith::grammar
