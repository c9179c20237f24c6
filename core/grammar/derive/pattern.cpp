#include "grammar/derive/pattern.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

Pattern::Move nextMove(const Graph& graph, const std::vector<bool>& known)
{
    for (int index = 0; index < std::ssize(graph.edges); ++index) {
        const Graph::Edge& edge = graph.edges[index];
        if (known[edge.from] != known[edge.to])
            return {known[edge.from] ? edge.to : edge.from, index};
    }
    return {static_cast<int>(std::find(known.begin(), known.end(), false) - known.begin())};
}

} // namespace

Pattern::Plan planFrom(const Graph& graph, const std::vector<int>& starts)
{
    Pattern::Plan plan;
    std::vector<bool> known(graph.size());
    while (std::ssize(plan) < graph.size()) {
        Pattern::Move move = plan.size() < starts.size() ? Pattern::Move{starts[plan.size()]}
                                                         : nextMove(graph, known);
        known[move.node] = true;
        for (int index = 0; index < std::ssize(graph.edges); ++index) {
            const Graph::Edge& edge = graph.edges[index];
            const bool touches = edge.from == move.node || edge.to == move.node;
            if (touches && known[edge.from] && known[edge.to] && index != move.along)
                move.checks.push_back(index);
        }
        plan.push_back(std::move(move));
    }
    return plan;
}

Pattern::Pattern(Graph shape) : graph(std::move(shape))
{
    for (int node = 0; node < graph.size(); ++node)
        fromNode.push_back(planFrom(graph, {node}));
    for (const Graph::Edge& edge : graph.edges)
        fromEdge.push_back(edge.from == edge.to ? fromNode[edge.from]
                                                : planFrom(graph, {edge.from, edge.to}));
}

} // namespace oddsmith::grammar
