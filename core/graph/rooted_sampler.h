#pragma once

#include "base/monitor.h"
#include "base/random.h"
#include "graph/adjacency.h"

#include <cstdint>
#include <vector>

namespace oddsmith {

/// A graph whose edges are each open with a probability of their own.
struct ChanceGraph {
    int vertexCount = 0;
    std::vector<Adjacency::Ends> edges;
    std::vector<double> odds; ///< Above 0. For a spanning tree, also below 1.
    bool directed = false;
    int root = 0; ///< Every vertex must be able to reach it when all edges are open.
};

/// Draws which edges are open, exactly, given that every vertex reaches the root. It keeps scratch
/// memory, so each thread needs its own. A draw that exceeds its counted work throws a Failure.
class RootedSampler {
public:
    explicit RootedSampler(const ChanceGraph& graph);

    /// Cluster popping (Gorodezky and Pak; Guo and Jerrum). Gives a flag for each edge.
    const std::vector<std::uint8_t>& connected(Random& random, const Monitor& monitor);

    /// Wilson's algorithm: also given that there is no loop. The graph must be undirected.
    const std::vector<std::uint8_t>& tree(Random& random, const Monitor& monitor);

private:
    struct Exit {
        int to;
        int edge;
        double odds;
        double oddsIfFirst; ///< Given that no earlier exit is open and that some exit must be.
        double treeShare;   ///< The running share of the weights odds / (1 - odds).
    };
    struct Visit {
        int vertex;
        int nextExit;
    };

    void reset();
    void enter(int vertex, Random& random);
    void popUntilRooted(int start, Random& random, Pulse& pulse);
    void exploreFromRoot();
    void spend(Pulse& pulse);

    bool mDirected;
    int mRoot;
    std::vector<int> mFirstExit;
    std::vector<Exit> mExits;
    std::vector<int> mReverse; ///< For each exit, the one that comes back along its edge.
    std::vector<std::uint8_t> mExitOpen;
    std::vector<std::uint8_t> mEdgeOpen;
    std::vector<int> mState; ///< Unseen, rooted, or a position on the stack.
    std::vector<int> mStack;
    std::vector<int> mBoundaries;
    std::vector<Visit> mPath;
    std::uint64_t mStepsLeft = 0;
};

} // namespace oddsmith
