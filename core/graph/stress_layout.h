#pragma once

#include "base/monitor.h"
#include "base/random.h"

#include <optional>
#include <vector>

namespace oddsmith {

/// Places a graph's nodes in the plane so that their distances are near those along its edges, by
/// stochastic gradient descent (Zheng, Pawar and Goodman). Its cost is quadratic in the nodes.
class StressLayout {
public:
    struct Point {
        double x = 0;
        double y = 0;
    };
    struct Edge {
        int first = 0;
        int second = 0;
        double length = 1;
    };
    struct Frame {
        Point low;
        Point high;
        std::vector<std::optional<Point>> fixed; ///< By node, or empty.
    };

    /// Nodes that no path joins only keep `clearance` apart.
    StressLayout(int nodeCount, const std::vector<Edge>& edges, double clearance);

    /// Keeps every node inside the frame.
    std::vector<Point> arrange(const Frame& frame, Random& random, const Monitor& monitor) const;

private:
    struct Spring {
        int first = 0;
        int second = 0;
        float length = 1;
        bool pulls = true;
    };

    int mNodeCount;
    std::vector<Spring> mSprings;
};

} // namespace oddsmith
