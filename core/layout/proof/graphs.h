#pragma once

#include "layout/problem.h"

#include <functional>

namespace oddsmith::layout {

using Adjacency = std::vector<std::vector<int>>;
using Pairs = std::vector<std::pair<int, int>>;

Adjacency adjacencyOf(int nodeCount, const Pairs& edges);
int greatestDegree(const Adjacency& graph);
bool isPlanar(const Adjacency& graph);
bool hasOddRing(const Adjacency& graph);
std::vector<std::vector<int>> piecesOf(const Adjacency& graph);

/// The nodes within so many steps of some others, by way of nodes that may be entered.
struct Flood {
    Flood(const Adjacency& graph, const std::vector<int>& sources, int mostSteps = unbounded,
          const std::function<bool(int)>& mayEnter = {});

    [[nodiscard]] bool reaches(int node) const { return steps[node] != unbounded; }

    std::vector<int> nodes; ///< The nearest first.
    std::vector<int> steps; ///< For each node of the graph; `unbounded` if it is not reached.
};

/// Whether a graph has a copy of a pattern, extra edges allowed. Nothing if the steps run out.
std::optional<bool> hasCopyOf(const Adjacency& graph, const Adjacency& pattern, int& steps);

} // namespace oddsmith::layout
