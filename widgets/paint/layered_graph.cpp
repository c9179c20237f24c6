#include "paint/layered_graph.h"

#include <algorithm>

namespace oddsmith {
namespace {

using Vertex = LayeredGraph::Vertex;

/// Large graphs get fewer rounds of each improvement, which bounds the time.
int roundsFor(const LayeredGraph& graph, int most)
{
    return std::clamp(static_cast<int>(60'000 / (graph.vertices.size() + 1)), 2, most);
}

void number(LayeredGraph& graph, const std::vector<int>& layer)
{
    double place = 0;
    for (const int vertex : layer)
        graph.vertices[vertex].across = place++;
}

/// A first order, by a depth-first walk, in which a tree has no crossings.
void orderByWalk(LayeredGraph& graph)
{
    std::vector<std::vector<int>> layers(graph.layers.size());
    std::vector<bool> seen(graph.vertices.size());
    std::vector<int> stack;
    for (auto layer = graph.layers.rbegin(); layer != graph.layers.rend(); ++layer)
        stack.insert(stack.end(), layer->rbegin(), layer->rend());
    while (!stack.empty()) {
        const int next = stack.back();
        stack.pop_back();
        if (seen[next])
            continue;
        seen[next] = true;
        const Vertex& vertex = graph.vertices[next];
        layers[vertex.layer].push_back(next);
        stack.insert(stack.end(), vertex.after.rbegin(), vertex.after.rend());
    }
    graph.layers = std::move(layers);
    for (const auto& layer : graph.layers)
        number(graph, layer);
}

void sortByNeighbours(LayeredGraph& graph, std::vector<int>& layer, bool forward)
{
    for (const int each : layer) {
        Vertex& vertex = graph.vertices[each];
        const auto& neighbours = forward ? vertex.before : vertex.after;
        double sum = 0;
        for (const int neighbour : neighbours)
            sum += graph.vertices[neighbour].across;
        if (!neighbours.empty())
            vertex.across = sum / static_cast<double>(neighbours.size());
    }
    std::ranges::stable_sort(layer, {}, [&](int each) { return graph.vertices[each].across; });
    number(graph, layer);
}

/// How many crossings would go if two neighbours in a layer changed places.
int gainOfSwap(const LayeredGraph& graph, const Vertex& first, const Vertex& second)
{
    int gain = 0;
    for (const auto side : {&Vertex::before, &Vertex::after}) {
        for (const int one : first.*side) {
            for (const int other : second.*side) {
                const double lead = graph.vertices[one].across - graph.vertices[other].across;
                gain += (lead > 0 ? 1 : 0) - (lead < 0 ? 1 : 0);
            }
        }
    }
    return gain;
}

void swapNeighbours(LayeredGraph& graph, int leastGain)
{
    for (auto& layer : graph.layers) {
        for (std::size_t i = 0; i + 1 < layer.size(); ++i) {
            Vertex& first = graph.vertices[layer[i]];
            Vertex& second = graph.vertices[layer[i + 1]];
            if (gainOfSwap(graph, first, second) >= leastGain) {
                std::swap(first.across, second.across);
                std::swap(layer[i], layer[i + 1]);
            }
        }
    }
}

std::ptrdiff_t crossingsOf(const LayeredGraph& graph)
{
    std::ptrdiff_t crossings = 0;
    std::vector<double> ends; // Sorted, of the links so far.
    for (const auto& layer : graph.layers) {
        ends.clear();
        for (const int vertex : layer) {
            const auto& targets = graph.vertices[vertex].after;
            for (const int target : targets)
                crossings +=
                    ends.end() - std::ranges::upper_bound(ends, graph.vertices[target].across);
            for (const int target : targets) {
                const double end = graph.vertices[target].across;
                ends.insert(std::ranges::upper_bound(ends, end), end);
            }
        }
    }
    return crossings;
}

double separation(const Vertex& one, const Vertex& other, double pitch)
{
    if (one.isWaypoint && other.isWaypoint)
        return pitch * 0.16;
    return pitch * (one.isWaypoint || other.isWaypoint ? 0.58 : 0.9);
}

/// The median of the neighbours' places, which lines chains up where a mean would slant them.
double wishOf(const LayeredGraph& graph, const Vertex& vertex, bool forward)
{
    const bool looksBack = forward ? !vertex.before.empty() : vertex.after.empty();
    std::vector<double> places;
    for (const int neighbour : looksBack ? vertex.before : vertex.after)
        places.push_back(graph.vertices[neighbour].across);
    if (places.empty())
        return vertex.across;
    std::ranges::sort(places);
    return (places[places.size() / 2] + places[(places.size() - 1) / 2]) / 2;
}

/// Puts a layer as near its wishes as order and spacing allow, by pooling those that would clash.
void settle(LayeredGraph& graph, const std::vector<int>& layer, double pitch, bool forward)
{
    struct Pool {
        double sum = 0;
        double weight = 0;
        std::size_t end = 0;

        [[nodiscard]] double mean() const { return sum / weight; }
    };
    std::vector<Pool> pools;
    std::vector<double> offsets(layer.size());
    for (std::size_t i = 0; i < layer.size(); ++i) {
        const Vertex& vertex = graph.vertices[layer[i]];
        if (i > 0)
            offsets[i] = offsets[i - 1] + separation(graph.vertices[layer[i - 1]], vertex, pitch);
        // A dead end gives way, so that the main line stays straight.
        const double weight = vertex.after.empty() || vertex.before.empty() ? 0.02 : 1;
        Pool pool{(wishOf(graph, vertex, forward) - offsets[i]) * weight, weight, i + 1};
        for (; !pools.empty() && pools.back().mean() > pool.mean(); pools.pop_back()) {
            pool.sum += pools.back().sum;
            pool.weight += pools.back().weight;
        }
        pools.push_back(pool);
    }
    std::size_t next = 0;
    for (const Pool& pool : pools) {
        for (; next < pool.end; ++next)
            graph.vertices[layer[next]].across = pool.mean() + offsets[next];
    }
}

} // namespace

int LayeredGraph::add(int layer, bool isWaypoint)
{
    if (layer >= std::ssize(layers))
        layers.resize(layer + 1);
    layers[layer].push_back(static_cast<int>(vertices.size()));
    vertices.push_back({layer, isWaypoint});
    return layers[layer].back();
}

void LayeredGraph::link(int earlier, int later)
{
    vertices[earlier].after.push_back(later);
    vertices[later].before.push_back(earlier);
}

void LayeredGraph::untangle()
{
    orderByWalk(*this);
    auto best = layers;
    std::ptrdiff_t fewest = crossingsOf(*this);
    for (int round = 0; round < roundsFor(*this, 24) && fewest > 0; ++round) {
        const bool forward = round % 2 == 1;
        for (std::size_t i = 0; i < layers.size(); ++i)
            sortByNeighbours(*this, layers[forward ? i : layers.size() - 1 - i], forward);
        // Swaps that gain nothing, now and then, lead out of a dead end.
        swapNeighbours(*this, round % 4 < 2 ? 1 : 0);
        swapNeighbours(*this, 1);
        if (const std::ptrdiff_t crossings = crossingsOf(*this); crossings < fewest) {
            fewest = crossings;
            best = layers;
        }
    }
    layers = std::move(best);
}

void LayeredGraph::straighten(double pitch)
{
    for (Vertex& vertex : vertices)
        vertex.across = 0;
    const int rounds = roundsFor(*this, 6) | 1; // The last one runs forward.
    for (int round = 0; round < rounds; ++round) {
        const bool forward = round % 2 == 0;
        for (std::size_t i = 0; i < layers.size(); ++i)
            settle(*this, layers[forward ? i : layers.size() - 1 - i], pitch, forward);
    }
}

} // namespace oddsmith
