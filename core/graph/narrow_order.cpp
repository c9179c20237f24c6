#include "graph/narrow_order.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <tuple>

namespace oddsmith {
namespace {

/// The vertices of a component, nearest to the start first.
std::vector<int> breadthFirst(const Adjacency& graph, int start, std::vector<bool>& seen)
{
    std::vector<int> order = {start};
    seen[start] = true;
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const auto& arc : graph.from(order[i])) {
            if (!seen[arc.to])
                order.push_back(arc.to);
            seen[arc.to] = true;
        }
    }
    for (const int vertex : order)
        seen[vertex] = false;
    return order;
}

/// Lists a component greedily: next comes the vertex that widens the frontier least.
class Sweep {
public:
    explicit Sweep(const Adjacency& graph)
        : mGraph(graph), mPlaced(graph.vertexCount()), mWaiting(graph.vertexCount()),
          mCloses(graph.vertexCount()), mRank(graph.vertexCount())
    {
    }

    /// Ties go to the vertex that comes first in `preference`.
    std::vector<int> run(const std::vector<int>& preference)
    {
        int rank = 0;
        for (const int vertex : preference) {
            mPlaced[vertex] = false;
            mWaiting[vertex] = static_cast<int>(mGraph.from(vertex).size());
            mCloses[vertex] = 0;
            mRank[vertex] = rank++;
        }
        std::vector<int> order;
        offer(preference.front());
        while (!mCandidates.empty()) {
            const int vertex = std::get<2>(mCandidates.top());
            mCandidates.pop();
            if (!mPlaced[vertex]) {
                place(vertex);
                order.push_back(vertex);
            }
        }
        return order;
    }

private:
    void offer(int vertex)
    {
        const int growth = (mWaiting[vertex] > 0 ? 1 : 0) - mCloses[vertex];
        mCandidates.emplace(growth, mRank[vertex], vertex);
    }

    void place(int vertex)
    {
        mPlaced[vertex] = true;
        creditLastNeighbour(vertex);
        for (const auto& arc : mGraph.from(vertex)) {
            --mWaiting[arc.to];
            if (mPlaced[arc.to])
                creditLastNeighbour(arc.to);
            else
                offer(arc.to);
        }
    }

    /// Placing a vertex's last neighbour takes that vertex off the frontier.
    void creditLastNeighbour(int vertex)
    {
        if (mWaiting[vertex] != 1)
            return;
        for (const auto& arc : mGraph.from(vertex)) {
            if (!mPlaced[arc.to]) {
                ++mCloses[arc.to];
                offer(arc.to);
            }
        }
    }

    using Candidate = std::tuple<int, int, int>;
    const Adjacency& mGraph;
    std::vector<bool> mPlaced;
    std::vector<int> mWaiting; ///< Neighbours not yet placed.
    std::vector<int> mCloses;  ///< Frontier vertices that wait for this one alone.
    std::vector<int> mRank;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> mCandidates;
};

/// A stand-in for the work of a method that is exponential in the frontier's width.
double costOf(const Adjacency& graph, const std::vector<int>& order, std::vector<int>& position)
{
    for (std::size_t i = 0; i < order.size(); ++i)
        position[order[i]] = static_cast<int>(i);

    std::vector<int> leaving(order.size(), 0);
    double cost = 0;
    int width = 0;
    for (const int vertex : order) {
        int last = position[vertex];
        for (const auto& arc : graph.from(vertex))
            last = std::max(last, position[arc.to]);
        ++leaving[last];
        width += 1 - leaving[position[vertex]];
        cost += std::ldexp(1.0, std::min(2 * width, 900));
    }
    return cost;
}

} // namespace

std::vector<int> narrowOrder(const Adjacency& graph)
{
    std::vector<int> order;
    std::vector<bool> listed(graph.vertexCount());
    std::vector<bool> seen(graph.vertexCount());
    std::vector<int> position(graph.vertexCount());
    Sweep sweep(graph);

    for (int first = 0; first < graph.vertexCount(); ++first) {
        if (listed[first])
            continue;
        // Each search starts where the last one ended, which leads to the graph's far ends.
        std::vector<int> best;
        double bestCost = INFINITY;
        int start = first;
        for (int attempt = 0; attempt < 3; ++attempt) {
            const std::vector<int> byDistance = breadthFirst(graph, start, seen);
            for (const auto& candidate : {sweep.run(byDistance), byDistance}) {
                const double cost = costOf(graph, candidate, position);
                if (cost < bestCost) {
                    bestCost = cost;
                    best = candidate;
                }
            }
            start = byDistance.back();
        }
        for (const int vertex : best)
            listed[vertex] = true;
        order.insert(order.end(), best.begin(), best.end());
    }
    return order;
}

} // namespace oddsmith
