#include "graph/strong_components.h"

#include <climits>

namespace oddsmith {

// Gabow's path-based method: `boundaries` holds where each open component starts on the stack.
void visitStrongComponents(const Adjacency& graph, std::span<const int> roots,
                           const std::function<void(std::span<const int>)>& visit)
{
    constexpr int unseen = -1;
    constexpr int finished = INT_MAX;
    struct Visit {
        int vertex;
        std::size_t nextArc;
    };
    std::vector<int> position(graph.vertexCount(), unseen);
    std::vector<int> stack;
    std::vector<int> boundaries;
    std::vector<Visit> path;

    const auto arriveAt = [&](int vertex) {
        if (position[vertex] == unseen) {
            position[vertex] = static_cast<int>(stack.size());
            boundaries.push_back(position[vertex]);
            stack.push_back(vertex);
            path.push_back({vertex, 0});
        }
        while (!boundaries.empty() && boundaries.back() > position[vertex])
            boundaries.pop_back();
    };
    const auto leave = [&](int vertex) {
        const int start = position[vertex];
        if (boundaries.back() != start)
            return;
        boundaries.pop_back();
        const auto members = std::span(stack).subspan(start);
        visit(members);
        for (const int member : members)
            position[member] = finished;
        stack.resize(start);
    };

    for (const int root : roots) {
        arriveAt(root);
        while (!path.empty()) {
            const int vertex = path.back().vertex;
            const auto arcs = graph.from(vertex);
            if (path.back().nextArc < arcs.size()) {
                arriveAt(arcs[path.back().nextArc++].to);
            } else {
                path.pop_back();
                leave(vertex);
            }
        }
    }
}

} // namespace oddsmith
