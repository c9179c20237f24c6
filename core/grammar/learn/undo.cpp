#include "grammar/learn/undo.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

constexpr std::size_t mostVariants = 512;

int degreeOf(const Graph& graph, int node)
{
    int degree = 0;
    for (const Graph::Edge& edge : graph.edges)
        degree += (edge.from == node ? 1 : 0) + (edge.to == node ? 1 : 0);
    return degree;
}

/// It starts from a new node if there is one, since that must have just the rule's edges.
Pattern::Plan planOf(const Undo& undo)
{
    const std::vector<int>& symbols = undo.result.symbols;
    const auto named = std::find_if(symbols.rbegin(), symbols.rend(),
                                    [](int symbol) { return symbol != wildcard; });
    if (named == symbols.rend())
        return planFrom(undo.result, {});
    return planFrom(undo.result, {static_cast<int>(symbols.rend() - named) - 1});
}

Undo plainUndo(const Rulebook& book, int rule, int side)
{
    const Graph& left = book.left(rule);
    const Rewrite& rewrite = book.rewrites[rule][side];
    Undo undo{.rule = rule,
              .side = side,
              .size = static_cast<int>(rewrite.symbols.size()),
              .symbols = left.symbols,
              .dropped = rewrite.added,
              .restored = rewrite.removed};
    std::vector<int> numbers;
    for (int node = 0; node < undo.size; ++node) {
        const int symbol = rewrite.symbols[node];
        numbers.push_back(undo.result.size());
        if (symbol == Rewrite::deleted) {
            undo.revives = true;
            continue;
        }
        undo.places.push_back(node);
        undo.result.symbols.push_back(symbol == wildcard ? left.symbols[node] : symbol);
    }
    std::vector<Graph::Edge> edges = rewrite.added;
    std::ranges::set_difference(left.edges, rewrite.removed, std::back_inserter(edges));
    for (const Graph::Edge& edge : edges)
        undo.result.edges.push_back({numbers[edge.from], numbers[edge.to], edge.type});
    for (int node = 0; node < undo.result.size(); ++node)
        undo.degrees.push_back(undo.places[node] < left.size() ? -1 : degreeOf(undo.result, node));
    undo.plan = planOf(undo);
    return undo;
}

/// False if there are too many to list them all.
bool addHiddenSymbols(std::vector<Undo>& variants, int node, int symbolCount)
{
    std::vector<Undo> named;
    for (const Undo& variant : variants) {
        for (int symbol = 0; symbol < symbolCount && named.size() < mostVariants; ++symbol) {
            named.push_back(variant);
            named.back().symbols[node] = symbol;
        }
    }
    variants = std::move(named);
    return variants.size() < mostVariants;
}

bool addHiddenEdge(std::vector<Undo>& variants, const Graph::Edge& edge)
{
    const std::size_t count = variants.size();
    if (2 * count > mostVariants)
        return false;
    for (std::size_t index = 0; index < count; ++index) {
        Undo variant = variants[index];
        std::erase(variant.dropped, edge);
        variant.redundant = true;
        variants.push_back(std::move(variant));
    }
    return true;
}

bool addVariants(std::vector<Undo>& all, const Rulebook& book, int rule, int side)
{
    const Graph& left = book.left(rule);
    const Rewrite& rewrite = book.rewrites[rule][side];
    const auto symbolCount = static_cast<int>(book.grammar.alphabet.size());
    std::vector<Undo> variants = {plainUndo(book, rule, side)};
    bool complete = true;
    for (int node = 0; node < left.size(); ++node) {
        if (left.symbols[node] == wildcard && rewrite.symbols[node] != wildcard)
            complete = addHiddenSymbols(variants, node, symbolCount) && complete;
    }
    for (const Graph::Edge& edge : rewrite.added) {
        if (std::max(edge.from, edge.to) < left.size())
            complete = addHiddenEdge(variants, edge) && complete;
    }
    std::ranges::move(variants, std::back_inserter(all));
    return complete;
}

} // namespace

std::vector<int> Undo::nodesOf(const std::vector<int>& match) const
{
    std::vector<int> nodes(size, -1);
    for (std::size_t index = 0; index < places.size(); ++index)
        nodes[places[index]] = match[index];
    return nodes;
}

Undos::Undos(const Rulebook& book) : axiomPlan(planFrom(book.axiom, {}))
{
    for (int rule = 0; rule < std::ssize(book.rewrites); ++rule) {
        for (int side = 0; side < std::ssize(book.rewrites[rule]); ++side) {
            if (book.sideWeights[rule][side] > 0)
                complete = addVariants(all, book, rule, side) && complete;
        }
    }
    for (const Rulebook::Stage& stage : book.stages) {
        byStage.emplace_back();
        for (int index = 0; index < std::ssize(all); ++index) {
            if (stage.most != 0 && std::ranges::binary_search(stage.rules, all[index].rule))
                byStage.back().push_back(index);
        }
    }
}

} // namespace oddsmith::grammar
