#pragma once

#include "brute_force.h"

namespace oddsmith::logic::testing {

/// A small connected graph on the cells 1 to `size`, whose edges `open(A,B)` have odds of their
/// own.
struct RandomGraph {
    struct Edge {
        int first;
        int second;
        double odds;
    };

    RandomGraph(std::uint64_t seed, int cellCount, int edgeCount);

    /// `cell/1`, `open/2`, `door/2` for either direction, and the query.
    [[nodiscard]] std::string facts() const;

    /// A world has outcome 0 for each open edge.
    [[nodiscard]] std::set<int> reached(const std::vector<int>& world, int from,
                                        bool directed = false) const;
    [[nodiscard]] bool connected(const std::vector<int>& world) const;
    [[nodiscard]] Enumeration
    given(const std::function<double(const std::vector<int>&)>& weight) const;

    static std::string name(const Edge& edge);

    int size;
    std::vector<Edge> edges;
};

/// Different ways to say that `door/2` lets every cell be reached.
std::map<std::string, std::string> connectivityPhrasings();

} // namespace oddsmith::logic::testing
