#include "layout/space/imported_graph.h"

#include "base/sorting.h"
#include "base/unicode.h"
#include "layout/space/placement.h"
#include "layout/space/space.h"

#include <algorithm>

namespace oddsmith::layout {

int ImportedGraph::add(const std::string& id)
{
    const auto [entry, isNew] = mNumbers.try_emplace(id, static_cast<int>(nodes.size()));
    if (isNew)
        nodes.push_back({id});
    if (std::ssize(nodes) > mostCells)
        throw Failure(Ending::Fault, {file},
                      phrase("this graph has more than the limit of %1 nodes", mostCells));
    return entry->second;
}

void ImportedGraph::join(int first, int second)
{
    constexpr int mostEdges = 8 * mostCells;
    if (first != second)
        edges.emplace_back(first, second);
    if (std::ssize(edges) > mostEdges)
        throw Failure(Ending::Fault, {file},
                      phrase("this graph has more than the limit of %1 edges", mostEdges));
}

std::optional<int> ImportedGraph::find(const std::string& id) const
{
    const auto entry = mNumbers.find(id);
    return entry == mNumbers.end() ? std::nullopt : std::optional(entry->second);
}

Space importGraph(std::string_view text, const std::string& file, const Monitor& monitor)
{
    ImportedGraph graph;
    graph.file = file;
    const std::size_t start = text.find_first_not_of(" \t\n");
    if (start == std::string_view::npos)
        throw Failure(Ending::Fault, {file}, phrase("this file is empty"));
    if (text[start] == '<')
        readGraphMl(withPlainXmlSpaces(text), graph);
    else if (text[start] == '{' || text[start] == '[')
        readJsonGraph(text, graph);
    else
        readDot(withPlainSpaces(text), graph);
    if (graph.nodes.empty())
        throw Failure(Ending::Fault, {file}, phrase("this graph has no nodes"));

    Space space = {Space::Form::Graph};
    bool isPlaced = true;
    for (const ImportedGraph::Node& node : graph.nodes) {
        space.cells.push_back(
            {.centre = node.position.value_or(Space::Point()), .name = node.name});
        isPlaced = isPlaced && node.position.has_value();
    }
    for (const auto& [first, second] : graph.edges) {
        space.cells[first].neighbours.push_back(second);
        space.cells[second].neighbours.push_back(first);
    }
    for (Space::Cell& cell : space.cells)
        sortDistinct(cell.neighbours);
    if (!isPlaced || !scaleToUnitEdges(space)) {
        placeCells(space, monitor);
        scaleToUnitEdges(space);
    }
    return space;
}

} // namespace oddsmith::layout
