#include "grammar/learn/drawing.h"

#include "base/sorting.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

int numberOf(const std::string& name, std::vector<std::string>& names)
{
    const auto number = std::ranges::find(names, name) - names.begin();
    if (number == std::ssize(names))
        names.push_back(name);
    return static_cast<int>(number);
}

} // namespace

Drawing::Drawing(const Rulebook& book, const Mission& mission) : edgeTypes(book.edgeTypes)
{
    for (const Symbol& symbol : book.grammar.alphabet)
        symbols.push_back(symbol.name);
    std::map<std::string_view, int> numbers;
    for (const Mission::Node& node : mission.nodes) {
        if (!numbers.emplace(node.id, graph.size()).second)
            throw Failure(Ending::Fault, node.provenance.place,
                          phrase("two nodes of the mission have the id '%1'", node.id));
        if (node.symbol == anySymbol || node.symbol.empty())
            throw Failure(Ending::Fault, node.provenance.place,
                          phrase("node '%1' needs a symbol; '*' belongs only in rules", node.id));
        graph.symbols.push_back(numberOf(node.symbol, symbols));
    }
    for (const Mission::Edge& edge : mission.edges) {
        if (!numbers.contains(edge.from) || !numbers.contains(edge.to))
            throw Failure(Ending::Fault, edge.provenance.place,
                          phrase("an edge of the mission leads nowhere: no node has the id '%1'",
                                 numbers.contains(edge.from) ? edge.to : edge.from));
        drawn.push_back({numbers[edge.from], numbers[edge.to], numberOf(edge.type, edgeTypes)});
    }
    graph.edges = drawn;
    sortDistinct(graph.edges);
}

bool isNative(const Graph& graph, const Rulebook& book)
{
    const auto knownSymbol = [&](int symbol) { return symbol < std::ssize(book.grammar.alphabet); };
    const auto knownType = [&](int type) { return type < std::ssize(book.edgeTypes); };
    return std::ranges::all_of(graph.symbols, knownSymbol) &&
           std::ranges::all_of(graph.edges, knownType, &Graph::Edge::type);
}

} // namespace oddsmith::grammar
