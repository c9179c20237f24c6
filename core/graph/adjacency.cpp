#include "graph/adjacency.h"

#include <numeric>

namespace oddsmith {

Adjacency::Adjacency(int vertexCount, std::span<const Ends> edges, Direction direction)
    : mStarts(vertexCount + 1, 0)
{
    const bool both = direction == Direction::Both;
    for (const auto& [from, to] : edges) {
        ++mStarts[from + 1];
        if (both)
            ++mStarts[to + 1];
    }
    std::partial_sum(mStarts.begin(), mStarts.end(), mStarts.begin());

    mArcs.resize(mStarts.back());
    std::vector<int> next = mStarts;
    int edge = 0;
    for (const auto& [from, to] : edges) {
        mArcs[next[from]++] = {to, edge};
        if (both)
            mArcs[next[to]++] = {from, edge};
        ++edge;
    }
}

} // namespace oddsmith
