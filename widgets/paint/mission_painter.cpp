#include "paint/scene.h"

#include <map>

namespace oddsmith {
namespace {

GraphFigure graphOf(const Mission& mission)
{
    GraphFigure graph{.directed = true};
    std::map<std::string, int> numbers;
    for (const Mission::Node& node : mission.nodes) {
        numbers[node.id] = static_cast<int>(graph.nodes.size());
        graph.nodes.push_back({node.symbol});
    }
    for (const Mission::Edge& edge : mission.edges)
        graph.edges.push_back({numbers[edge.from], numbers[edge.to], 1, edge.type});
    return graph;
}

} // namespace

void paintScene(const Scene& scene, const MissionFigure& figure)
{
    paintScene(scene, graphOf(figure.mission));
}

QSize naturalSizeOf(const MissionFigure& figure, View view)
{
    return naturalSizeOf(graphOf(figure.mission), view);
}

} // namespace oddsmith
