#include "grammar/mission_sample.h"

#include "base/files.h"
#include "grammar/line_writer.h"
#include "graph/graph_hash.h"
#include "graph/mission_export.h"

namespace oddsmith::grammar {
namespace {

void writeGraph(LineWriter& out, const Rulebook& book, const Graph& graph)
{
    out << R"("graph":{"nodes":[)";
    for (int node = 0; node < graph.size(); ++node) {
        out.commaUnless(node == 0);
        out << R"({"id":)" << node << R"(,"symbol":)"
            << book.grammar.alphabet[graph.symbols[node]].name << "}";
    }
    out << R"(],"edges":[)";
    for (const Graph::Edge& edge : graph.edges) {
        out.commaUnless(&edge == graph.edges.data());
        out << R"({"from":)" << edge.from << R"(,"to":)" << edge.to;
        if (edge.type != plainType)
            out << R"(,"type":)" << book.edgeTypes[edge.type];
        out << "}";
    }
    out << "]}";
}

void writeSteps(LineWriter& out, const Rulebook& book, const Chain& chain)
{
    out << R"(,"steps":[)";
    for (std::size_t index = 0; index < chain.size(); ++index) {
        const Chain::Step step = chain[index];
        out.commaUnless(index == 0);
        out << R"({"rule":)" << book.grammar.rules[step.rule].name << R"(,"side":)" << step.side;
        if (book.stages.size() > 1)
            out << R"(,"stage":)" << step.stage;
        out << R"(,"match":[)";
        for (const int& node : step.nodes) {
            out.commaUnless(&node == step.nodes.data());
            out << node;
        }
        out << "]}";
    }
    out << "]";
}

} // namespace

void MissionSample::write(std::string& line) const
{
    LineWriter out(line);
    writeGraph(out, *mBook, mGraph);
    writeSteps(out, *mBook, mChain);
    out.flush();
}

Figure MissionSample::figure() const
{
    return MissionFigure{mBook->grammar.alphabet, mBook->named(mGraph)};
}

/// A node's number says only when it was made, so missions that are the same graph are the same.
std::uint64_t MissionSample::hash() const
{
    std::vector<std::uint64_t> labels(mGraph.symbols.begin(), mGraph.symbols.end());
    std::vector<std::pair<int, int>> edges;
    for (const Graph::Edge& edge : mGraph.edges) {
        if (edge.type == plainType) {
            edges.emplace_back(edge.from, edge.to);
            continue;
        }
        // A typed edge becomes a node of its own, since the hash knows no types.
        edges.emplace_back(edge.from, labels.size());
        edges.emplace_back(labels.size(), edge.to);
        labels.push_back(mBook->grammar.alphabet.size() + edge.type);
    }
    return weisfeilerLehmanHash(labels, edges, true);
}

std::optional<std::uint64_t> MissionSample::graphHash() const
{
    return hash();
}

std::vector<FileFormat> MissionSample::formats() const
{
    return {{".dot", phrase("Graphviz graph")}, {".graphml", phrase("GraphML graph")}};
}

void MissionSample::save(const std::filesystem::path& path, std::string_view extension) const
{
    const auto mission = std::get<MissionFigure>(figure());
    saveFile(path, extension == ".dot" ? missionDot(mission) : missionGraphMl(mission));
}

} // namespace oddsmith::grammar
