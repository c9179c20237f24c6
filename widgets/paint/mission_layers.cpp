#include "paint/mission_layers.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <unordered_map>

namespace oddsmith {
namespace {

using Lists = std::vector<std::vector<int>>;

/// The nodes in an order that every link follows, but for those that close a cycle.
std::vector<int> flowOrder(const Lists& onward)
{
    std::vector<bool> entered(onward.size());
    for (const auto& targets : onward) {
        for (const int target : targets)
            entered[target] = true;
    }
    std::vector<int> roots(onward.size());
    std::iota(roots.begin(), roots.end(), 0);
    // The first node is most often the start, even where a cycle leads back to it.
    std::stable_partition(roots.begin(), roots.end(), [&](int node) { return !entered[node]; });

    std::vector<int> order;
    std::vector<bool> seen(onward.size());
    std::vector<std::pair<int, std::size_t>> stack;
    for (const int root : roots) {
        if (!seen[root])
            stack.emplace_back(root, 0);
        seen[root] = true;
        while (!stack.empty()) {
            const int node = stack.back().first;
            const std::size_t next = stack.back().second++;
            if (next == onward[node].size()) {
                order.push_back(node);
                stack.pop_back();
            } else if (const int target = onward[node][next]; !seen[target]) {
                seen[target] = true;
                stack.emplace_back(target, 0);
            }
        }
    }
    std::ranges::reverse(order);
    return order;
}

/// Each node as early as it can be, or as late where that shortens more links than it lengthens.
std::vector<int> layersAlong(const std::vector<int>& order, const Lists& later)
{
    std::vector<int> layers(order.size());
    std::vector<std::size_t> arriving(order.size());
    for (const int node : order) {
        for (const int target : later[node]) {
            layers[target] = std::max(layers[target], layers[node] + 1);
            ++arriving[target];
        }
    }
    for (auto node = order.rbegin(); node != order.rend(); ++node) {
        if (later[*node].size() <= arriving[*node])
            continue;
        layers[*node] = std::numeric_limits<int>::max();
        for (const int target : later[*node])
            layers[*node] = std::min(layers[*node], layers[target] - 1);
    }
    return layers;
}

void putPiecesInLine(const Lists& neighbours, std::vector<int>& layers)
{
    std::vector<bool> seen(layers.size());
    int firstFree = 0;
    for (int root = 0; root < std::ssize(layers); ++root) {
        if (seen[root])
            continue;
        seen[root] = true;
        std::vector<int> piece{root};
        int least = layers[root];
        for (std::size_t i = 0; i < piece.size(); ++i) {
            least = std::min(least, layers[piece[i]]);
            for (const int other : neighbours[piece[i]]) {
                if (!seen[other])
                    piece.push_back(other);
                seen[other] = true;
            }
        }
        const int shift = firstFree - least;
        for (const int node : piece) {
            layers[node] += shift;
            firstFree = std::max(firstFree, layers[node] + 1);
        }
    }
}

} // namespace

std::vector<EdgeEnds> edgeEndsOf(const Mission& mission)
{
    std::unordered_map<std::string_view, int> numbers;
    for (int node = 0; node < std::ssize(mission.nodes); ++node)
        numbers.emplace(mission.nodes[node].id, node);
    const auto numberOf = [&numbers](const std::string& id) {
        const auto found = numbers.find(id);
        return found == numbers.end() ? -1 : found->second;
    };
    std::vector<EdgeEnds> ends;
    ends.reserve(mission.edges.size());
    for (const Mission::Edge& edge : mission.edges)
        ends.push_back({numberOf(edge.from), numberOf(edge.to)});
    return ends;
}

std::vector<int> layersOf(const Mission& mission, const std::vector<EdgeEnds>& ends)
{
    // The ways that are walked are searched first, so that they are the ones to run forward.
    Lists onward(mission.nodes.size());
    for (const bool walked : {true, false}) {
        for (std::size_t edge = 0; edge < ends.size(); ++edge) {
            if (ends[edge].joinsTwoNodes() && (mission.edges[edge].type != unlocksEdge) == walked)
                onward[ends[edge].from].push_back(ends[edge].to);
        }
    }
    const std::vector<int> order = flowOrder(onward);
    std::vector<int> places(order.size());
    for (int place = 0; place < std::ssize(order); ++place)
        places[order[place]] = place;

    Lists later(order.size());
    Lists neighbours(order.size());
    for (const EdgeEnds& edge : ends) {
        if (!edge.joinsTwoNodes())
            continue;
        const bool forward = places[edge.from] < places[edge.to];
        later[forward ? edge.from : edge.to].push_back(forward ? edge.to : edge.from);
        neighbours[edge.from].push_back(edge.to);
        neighbours[edge.to].push_back(edge.from);
    }
    std::vector<int> layers = layersAlong(order, later);
    putPiecesInLine(neighbours, layers);
    return layers;
}

} // namespace oddsmith
