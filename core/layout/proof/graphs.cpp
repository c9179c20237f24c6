#include "layout/proof/graphs.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::layout {
namespace {

class CopySearch {
public:
    CopySearch(const Adjacency& graph, const Adjacency& pattern, int& steps)
        : mGraph(graph), mPattern(pattern), mSteps(steps), mEverywhere(graph.size()),
          mImages(pattern.size(), unplaced), mTaken(graph.size())
    {
        std::iota(mEverywhere.begin(), mEverywhere.end(), 0);
        for (const std::vector<int>& piece : piecesOf(pattern))
            mOrder.insert(mOrder.end(), piece.begin(), piece.end());
    }

    bool placeFrom(std::size_t position)
    {
        if (position == mOrder.size())
            return true;
        const int node = mOrder[position];
        for (const int image : candidates(node)) {
            if (--mSteps < 0)
                return false;
            if (!fits(node, image))
                continue;
            mImages[node] = image;
            mTaken[image] = true;
            if (placeFrom(position + 1))
                return true;
            mImages[node] = unplaced;
            mTaken[image] = false;
        }
        return false;
    }

private:
    static constexpr int unplaced = -1;

    [[nodiscard]] const std::vector<int>& candidates(int node) const
    {
        for (const int neighbour : mPattern[node]) {
            if (mImages[neighbour] != unplaced)
                return mGraph[mImages[neighbour]];
        }
        return mEverywhere;
    }

    [[nodiscard]] bool fits(int node, int image) const
    {
        return !mTaken[image] && mGraph[image].size() >= mPattern[node].size() &&
               std::ranges::all_of(mPattern[node], [&](int neighbour) {
                   return mImages[neighbour] == unplaced ||
                          std::ranges::count(mGraph[image], mImages[neighbour]) > 0;
               });
    }

    const Adjacency& mGraph;
    const Adjacency& mPattern;
    int& mSteps;
    std::vector<int> mEverywhere;
    std::vector<int> mOrder;
    std::vector<int> mImages;
    std::vector<bool> mTaken;
};

} // namespace

Adjacency adjacencyOf(int nodeCount, const Pairs& edges)
{
    Adjacency graph(nodeCount);
    for (const auto& [first, second] : edges) {
        if (std::ranges::count(graph[first], second) == 0) {
            graph[first].push_back(second);
            graph[second].push_back(first);
        }
    }
    return graph;
}

int greatestDegree(const Adjacency& graph)
{
    std::size_t degree = 0;
    for (const std::vector<int>& neighbours : graph)
        degree = std::max(degree, neighbours.size());
    return static_cast<int>(degree);
}

bool hasOddRing(const Adjacency& graph)
{
    std::vector<int> starts;
    for (const std::vector<int>& piece : piecesOf(graph))
        starts.push_back(piece.front());
    const Flood flood(graph, starts);
    return std::ranges::any_of(flood.nodes, [&](int node) {
        return std::ranges::any_of(
            graph[node], [&](int other) { return flood.steps[other] == flood.steps[node]; });
    });
}

std::vector<std::vector<int>> piecesOf(const Adjacency& graph)
{
    std::vector<std::vector<int>> pieces;
    std::vector<bool> seen(graph.size());
    for (int start = 0; start < std::ssize(graph); ++start) {
        if (seen[start])
            continue;
        seen[start] = true;
        std::vector<int>& piece = pieces.emplace_back(1, start);
        for (std::size_t next = 0; next < piece.size(); ++next) {
            for (const int neighbour : graph[piece[next]]) {
                if (!seen[neighbour])
                    piece.push_back(neighbour);
                seen[neighbour] = true;
            }
        }
    }
    return pieces;
}

Flood::Flood(const Adjacency& graph, const std::vector<int>& sources, int mostSteps,
             const std::function<bool(int)>& mayEnter)
    : steps(graph.size(), unbounded)
{
    for (const int source : sources) {
        if (!reaches(source))
            nodes.push_back(source);
        steps[source] = 0;
    }
    for (std::size_t next = 0; next < nodes.size() && steps[nodes[next]] < mostSteps; ++next) {
        const int node = nodes[next];
        for (const int neighbour : graph[node]) {
            if (!reaches(neighbour) && (!mayEnter || mayEnter(neighbour))) {
                steps[neighbour] = steps[node] + 1;
                nodes.push_back(neighbour);
            }
        }
    }
}

std::optional<bool> hasCopyOf(const Adjacency& graph, const Adjacency& pattern, int& steps)
{
    const bool found = CopySearch(graph, pattern, steps).placeFrom(0);
    return found || steps >= 0 ? std::optional(found) : std::nullopt;
}

} // namespace oddsmith::layout
