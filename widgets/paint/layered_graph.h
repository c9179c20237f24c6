#pragma once

#include <vector>

namespace oddsmith {

/// A graph whose links each join one layer to the next. A longer edge is a chain of waypoints.
struct LayeredGraph {
    struct Vertex {
        int layer = 0;
        bool isWaypoint = false;
        std::vector<int> before;
        std::vector<int> after;
        double across = 0; ///< Its place within its layer.
    };

    std::vector<Vertex> vertices;
    std::vector<std::vector<int>> layers;

    int add(int layer, bool isWaypoint);
    void link(int earlier, int later);

    /// Orders each layer for few crossings.
    void untangle();
    /// Sets each `across` so that links run straight, and nodes stay a pitch apart.
    void straighten(double pitch);
};

} // namespace oddsmith
