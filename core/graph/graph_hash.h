#pragma once

#include <cstdint>
#include <span>
#include <utility>

namespace oddsmith {

/// The Weisfeiler-Lehman hash of a graph with one label for each node. Graphs that differ only in
/// the numbering of their nodes get the same hash.
std::uint64_t weisfeilerLehmanHash(std::span<const std::uint64_t> labels,
                                   std::span<const std::pair<int, int>> edges, bool directed);

} // namespace oddsmith
