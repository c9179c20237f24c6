#pragma once

#include "graph/adjacency.h"

#include <vector>

namespace oddsmith {

/// An order of an undirected graph's vertices that keeps the frontier small: the vertices already
/// listed that have a neighbour still to come. On a grid it sweeps from a corner.
std::vector<int> narrowOrder(const Adjacency& graph);

} // namespace oddsmith
