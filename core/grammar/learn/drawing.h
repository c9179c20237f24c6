#pragma once

#include "grammar/derive/rulebook.h"

namespace oddsmith::grammar {

/// A mission in a rulebook's numbers. Symbols and edge types that the book lacks get the next ones.
struct Drawing {
    /// Throws a Failure for a repeated id, an edge to nowhere, or a '*' or blank for a symbol.
    Drawing(const Rulebook& book, const Mission& mission);

    std::vector<std::string> symbols;
    std::vector<std::string> edgeTypes;
    Graph graph;                    ///< With its edges in order.
    std::vector<Graph::Edge> drawn; ///< One for each of the mission's edges, repeats and all.
};

/// Whether a graph has only the book's own symbols and edge types.
bool isNative(const Graph& graph, const Rulebook& book);

} // namespace oddsmith::grammar
