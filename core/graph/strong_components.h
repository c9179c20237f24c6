#pragma once

#include "graph/adjacency.h"

#include <functional>
#include <span>

namespace oddsmith {

/// Visits each strongly connected component that the roots lead to, after all those that it leads
/// to. Uses no recursion, so chains may be of any length.
void visitStrongComponents(const Adjacency& graph, std::span<const int> roots,
                           const std::function<void(std::span<const int>)>& visit);

} // namespace oddsmith
