#pragma once

#include "diagram/forest.h"

#include <optional>
#include <vector>

namespace oddsmith::diagram {

/// A question about an undirected graph whose edges are open or shut.
struct Connectivity {
    struct Edge {
        int first = 0;
        int second = 0;
        Function open;
    };

    int vertexCount = 0;
    std::vector<Edge> edges;
    std::vector<int> terminals; ///< These must all be joined to each other.
    bool noLoops = false;
};

/// Compiles the question by frontier states: edges are decided in the forest's order, and a state
/// is how the vertices that still have edges to come are joined. Nothing, if the edges' levels
/// overlap, as they do when edges share a choice. Throws TooBig, at once if the frontier is wide.
std::optional<Function> compileByFrontier(Forest& forest, const Connectivity& question);

} // namespace oddsmith::diagram
