#include "grammar/mission_sample.h"

#include "base/files.h"
#include "base/json.h"
#include "graph/graph_hash.h"
#include "graph/mission_export.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace oddsmith::grammar {
namespace {

void append(std::string& line, std::string_view before, int number)
{
    std::array<char, 12> digits{};
    line += before;
    line.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

} // namespace

void MissionSample::write(std::string& line) const
{
    writeGraph(line);
    writeSteps(line);
}

void MissionSample::writeGraph(std::string& line) const
{
    line += R"("graph":{"nodes":[)";
    for (int node = 0; node < mGraph.size(); ++node) {
        append(line, node == 0 ? R"({"id":)" : R"(,{"id":)", node);
        line += R"(,"symbol":)";
        appendJsonString(line, mBook->grammar.alphabet[mGraph.symbols[node]].name);
        line += '}';
    }
    line += R"(],"edges":[)";
    for (const Graph::Edge& edge : mGraph.edges) {
        append(line, line.back() == '[' ? R"({"from":)" : R"(,{"from":)", edge.from);
        append(line, R"(,"to":)", edge.to);
        if (edge.type != plainType) {
            line += R"(,"type":)";
            appendJsonString(line, mBook->edgeTypes[edge.type]);
        }
        line += '}';
    }
    line += "]}";
}

void MissionSample::writeSteps(std::string& line) const
{
    line += R"(,"steps":[)";
    for (std::size_t index = 0; index < mChain.size(); ++index) {
        const Chain::Step step = mChain[index];
        line += index == 0 ? R"({"rule":)" : R"(,{"rule":)";
        appendJsonString(line, mBook->grammar.rules[step.rule].name);
        append(line, R"(,"side":)", step.side);
        if (mBook->stages.size() > 1)
            append(line, R"(,"stage":)", step.stage);
        line += R"(,"match":[)";
        for (const int node : step.nodes)
            append(line, line.back() == '[' ? "" : ",", node);
        line += "]}";
    }
    line += ']';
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
