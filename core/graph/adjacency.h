#pragma once

#include <span>
#include <utility>
#include <vector>

namespace oddsmith {

/// For each vertex, the arcs that leave it, packed for quick walks.
class Adjacency {
public:
    using Ends = std::pair<int, int>;
    struct Arc {
        int to = 0;
        int edge = 0; ///< An index into the list that the graph was made from.
    };
    enum class Direction { Forward, Both };

    Adjacency() = default;
    Adjacency(int vertexCount, std::span<const Ends> edges, Direction direction);

    [[nodiscard]] int vertexCount() const { return static_cast<int>(mStarts.size()) - 1; }
    [[nodiscard]] std::span<const Arc> from(int vertex) const
    {
        return {mArcs.data() + mStarts[vertex], mArcs.data() + mStarts[vertex + 1]};
    }

private:
    std::vector<int> mStarts = {0};
    std::vector<Arc> mArcs;
};

} // namespace oddsmith
