#pragma once

#include "grammar/derive/graph.h"
#include "grammar/derive/short_list.h"

namespace oddsmith::grammar {

/// The graph that a derivation rewrites. Nodes are numbered as they are made, and a deleted one
/// leaves a gap. Clearing it keeps its memory.
class Host {
public:
    struct Link {
        int node = 0; ///< At the other end.
        int type = plainType;
        bool operator==(const Link&) const = default;
    };

    using Links = ShortList<Link, 2>;

    explicit Host(std::size_t symbolCount) : mBySymbol(symbolCount) {}

    void clear();
    int addNode(int symbol);
    void setSymbol(int node, int symbol);
    void deleteNode(int node);
    /// False if it is there already.
    bool addEdge(const Graph::Edge& edge);
    void removeEdge(const Graph::Edge& edge);

    /// How many nodes were ever made.
    [[nodiscard]] int size() const { return mSize; }
    [[nodiscard]] bool exists(int node) const { return mNodes[node].symbol >= 0; }
    [[nodiscard]] int symbol(int node) const { return mNodes[node].symbol; }
    [[nodiscard]] std::span<const Link> out(int node) const { return mNodes[node].out.items(); }
    [[nodiscard]] std::span<const Link> in(int node) const { return mNodes[node].in.items(); }
    [[nodiscard]] std::size_t degree(int node) const { return out(node).size() + in(node).size(); }
    [[nodiscard]] bool has(const Graph::Edge& edge) const;
    [[nodiscard]] const std::vector<std::vector<int>>& bySymbol() const { return mBySymbol; }

    /// For each node, its number in graph(); -1 if it is deleted.
    [[nodiscard]] std::vector<int> numbers() const;
    /// Without the gaps.
    [[nodiscard]] Graph graph() const;

private:
    struct Node {
        int symbol = -1;
        int slot = 0; ///< In the list of its symbol.
        Links out;
        Links in;
    };

    std::vector<Node> mNodes;
    int mSize = 0;
    std::vector<std::vector<int>> mBySymbol;
};

} // namespace oddsmith::grammar
