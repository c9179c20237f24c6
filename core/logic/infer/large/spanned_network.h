#pragma once

#include "graph/rooted_sampler.h"
#include "logic/infer/connections.h"
#include "logic/infer/large/edge_choices.h"

namespace oddsmith::logic {

/// A network of independent edges in which everything must be reachable, ready to be drawn.
struct SpannedNetwork {
    /// Of the edges that may be either open or shut, with those that are always open contracted.
    ChanceGraph graph;
    bool tree = false;
    EdgeChoices edges;
    std::vector<int> edgeOf;     ///< For each edge of the graph, its index in `edges`.
    std::vector<int> otherEdges; ///< Forced, or unable to change what is reachable.
    /// A world keeps a flag for each edge of the graph from here on, after all the choices.
    std::size_t firstFlag = 0;
    Adjacency adjacency;

    /// The odds of one of the other edges. In a tree, those that would close a loop are shut.
    [[nodiscard]] double oddsOfOther(int edge) const
    {
        return tree && edges.odds(edge) < 1 ? 0 : edges.odds(edge);
    }
};

/// Which parts of some conditions are spoken for.
struct Claims {
    std::vector<bool> choices;
    std::vector<bool> constraints;
};

/// Claims the network's choices, its constraints and any that speak of a single edge. Nothing, if
/// its edges are not independent or are claimed already. Throws Contradiction.
std::optional<SpannedNetwork> claimNetwork(const Conditions& conditions, const Spanning& spanning,
                                           Claims& claims);

} // namespace oddsmith::logic
