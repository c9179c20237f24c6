#pragma once

#include "diagram/forest.h"

#include <cstdint>
#include <vector>

namespace oddsmith::diagram {

/// One function, copied out of its forest into a compact form that threads can share. Nodes are
/// numbered level by level, so every edge leads to a higher number.
class Diagram {
public:
    using Node = std::uint32_t;

    Diagram(const Forest& forest, Function function, const Monitor& monitor);

    [[nodiscard]] Node root() const { return mRoot; }
    /// The two leaves come after all the nodes that decide something.
    [[nodiscard]] Node accept() const { return static_cast<Node>(mLevels.size() - 2); }
    [[nodiscard]] Node reject() const { return accept() + 1; }
    [[nodiscard]] std::size_t nodeCount() const { return mLevels.size(); }

    /// The leaves' level is the forest's number of levels.
    [[nodiscard]] int level(Node node) const { return mLevels[node]; }
    /// A node's edges are numbered from firstEdge(node) up to firstEdge(node + 1), by outcome.
    [[nodiscard]] std::uint32_t firstEdge(Node node) const { return mFirstEdges[node]; }
    [[nodiscard]] Node target(std::uint32_t edge) const { return mTargets[edge]; }
    [[nodiscard]] std::size_t edgeCount() const { return mTargets.size(); }

private:
    std::vector<int> mLevels;
    std::vector<std::uint32_t> mFirstEdges;
    std::vector<Node> mTargets;
    Node mRoot = 0;
};

} // namespace oddsmith::diagram
