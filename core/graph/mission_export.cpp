#include "graph/mission_export.h"

#include "base/markup.h"
#include "graph/mission_json.h"

#include <algorithm>

namespace oddsmith {
namespace {

Symbol symbolOf(const MissionFigure& figure, const Mission::Node& node)
{
    const auto found = std::ranges::find(figure.alphabet, node.symbol, &Symbol::name);
    return found != figure.alphabet.end() ? *found : Symbol{node.symbol};
}

std::string graphMlData(const std::string& key, const std::string& value)
{
    return value.empty() ? "" : "<data key=\"" + key + "\">" + xmlText(value) + "</data>";
}

} // namespace

std::string missionDot(const MissionFigure& figure)
{
    std::string out = "digraph mission {\n  rankdir=LR;\n";
    for (const Mission::Node& node : figure.mission.nodes) {
        const Symbol symbol = symbolOf(figure, node);
        out += "  " + dotText(node.id) + " [label=" + dotText(node.symbol) +
               (symbol.terminal ? ", shape=circle" : ", shape=box");
        if (!symbol.title.empty())
            out += ", tooltip=" + dotText(symbol.title);
        if (symbol.colour)
            out += ", style=filled, fillcolor=" + dotText(colourText(*symbol.colour));
        out += "];\n";
    }
    for (const Mission::Edge& edge : figure.mission.edges) {
        out += "  " + dotText(edge.from) + " -> " + dotText(edge.to);
        if (!edge.type.empty())
            out += " [label=" + dotText(edge.type) +
                   (edge.type == unlocksEdge ? ", style=dashed]" : "]");
        out += ";\n";
    }
    return out + "}\n";
}

std::string missionGraphMl(const MissionFigure& figure)
{
    std::string out = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="symbol" for="node" attr.name="symbol" attr.type="string"/>
  <key id="title" for="node" attr.name="title" attr.type="string"/>
  <key id="type" for="edge" attr.name="type" attr.type="string"/>
  <graph id="mission" edgedefault="directed">
)";
    for (const Mission::Node& node : figure.mission.nodes)
        out += "    <node id=\"" + xmlText(node.id) + "\">" + graphMlData("symbol", node.symbol) +
               graphMlData("title", symbolOf(figure, node).title) + "</node>\n";
    for (const Mission::Edge& edge : figure.mission.edges)
        out += "    <edge source=\"" + xmlText(edge.from) + "\" target=\"" + xmlText(edge.to) +
               "\">" + graphMlData("type", edge.type) + "</edge>\n";
    return out + "  </graph>\n</graphml>\n";
}

} // namespace oddsmith
