#include "grammar/learn/suggestion.h"

#include "grammar/check.h"

#include <set>

namespace oddsmith::grammar {
namespace {

int symbolAt(const Graph& graph, int node)
{
    return node < graph.size() ? graph.symbols[node] : gone;
}

/// The difference between two graphs on the same nodes, as a rule.
class Change {
public:
    /// With `whole`, the rule takes in what the graphs share as well.
    Change(const Drawing& drawing, const Graph& before, const Graph& after, bool whole)
        : mDrawing(drawing), mBefore(before), mAfter(after)
    {
        std::vector<Graph::Edge> edges;
        std::ranges::set_symmetric_difference(before.edges, after.edges, std::back_inserter(edges));
        for (const Graph::Edge& edge : edges)
            mNodes.insert({edge.from, edge.to});
        for (int node = 0; node < std::max(before.size(), after.size()); ++node) {
            if (symbolAt(before, node) != symbolAt(after, node) ||
                (whole && symbolAt(after, node) != gone))
                mNodes.insert(node);
        }
    }

    /// Those of the left side, then the new ones.
    [[nodiscard]] std::vector<int> nodes() const
    {
        std::vector<int> result(mNodes.begin(), mNodes.end());
        std::stable_partition(result.begin(), result.end(),
                              [&](int node) { return symbolAt(mBefore, node) != gone; });
        return result;
    }

    /// A rule that only puts rooms in at one node or edge makes sense whatever their symbols are.
    [[nodiscard]] bool fitsAnywhere() const
    {
        const Mission from = left(false);
        const bool onlyAdds = std::ranges::all_of(
            mNodes, [&](int node) { return symbolAt(mBefore, node) == gone || isContext(node); });
        return onlyAdds && from.nodes.size() < mNodes.size() &&
               (from.nodes.size() == 1 || (from.nodes.size() == 2 && !from.edges.empty()));
    }

    [[nodiscard]] Mission left(bool anywhere) const { return sideOf(mBefore, anywhere); }
    [[nodiscard]] Mission right(bool anywhere) const { return sideOf(mAfter, anywhere); }

    [[nodiscard]] std::string name() const
    {
        const std::vector<int> all = nodes();
        const auto last =
            std::find_if(all.rbegin(), all.rend(), [&](int node) { return !isContext(node); });
        if (last == all.rend())
            return mAfter.edges.size() < mBefore.edges.size() ? "Cut an edge" : "Add an edge";
        if (symbolAt(mAfter, *last) == gone)
            return "Remove " + mDrawing.symbols[mBefore.symbols[*last]];
        const std::string& symbol = mDrawing.symbols[mAfter.symbols[*last]];
        if (symbolAt(mBefore, *last) == gone)
            return "Add " + symbol;
        return "Turn " + mDrawing.symbols[mBefore.symbols[*last]] + " into " + symbol;
    }

private:
    [[nodiscard]] bool isContext(int node) const
    {
        return symbolAt(mBefore, node) == symbolAt(mAfter, node);
    }

    [[nodiscard]] Mission sideOf(const Graph& graph, bool anywhere) const
    {
        Mission side;
        std::map<int, std::string> ids;
        for (const int node : nodes()) {
            const std::string id = std::to_string(ids.size() + 1);
            ids[node] = id;
            if (symbolAt(graph, node) == gone)
                continue;
            side.nodes.push_back({id,
                                  anywhere && isContext(node)
                                      ? std::string(anySymbol)
                                      : mDrawing.symbols[graph.symbols[node]],
                                  symbolAt(mBefore, node) == gone ? "" : id});
        }
        for (const Graph::Edge& edge : graph.edges) {
            if (ids.contains(edge.from) && ids.contains(edge.to))
                side.edges.push_back({ids[edge.from], ids[edge.to], mDrawing.edgeTypes[edge.type]});
        }
        return side;
    }

    const Drawing& mDrawing;
    const Graph& mBefore;
    const Graph& mAfter;
    std::set<int> mNodes;
};

std::string unusedName(const std::string& stem, const Grammar& grammar)
{
    const auto isTaken = [&](const std::string& name) {
        return std::ranges::any_of(grammar.rules,
                                   [&](const Rule& rule) { return applies({name}, rule); });
    };
    std::string name = stem;
    for (int number = 2; isTaken(name); ++number)
        name = stem + ' ' + std::to_string(number);
    return name;
}

/// With a step of its own the rule applies once or not at all. Without one it must apply if it
/// matches, so a second right side that changes nothing keeps the other missions possible. It then
/// names its symbols too, or it would break up non-terminals that other rules are waiting for.
Suggestion suggestionOf(const Rulebook& book, const Drawing& drawing, const Change& change,
                        const std::string& name, std::optional<int> stepIndex)
{
    const bool anywhere = stepIndex && change.fitsAnywhere();
    Suggestion suggestion;
    Rule& rule = suggestion.rule;
    rule.name = unusedName(name, book.grammar);
    rule.left = change.left(anywhere);
    rule.rights.push_back({change.right(anywhere)});
    if (stepIndex) {
        suggestion.step = Recipe::Step{rule.name, 0, 1};
        suggestion.stepIndex = *stepIndex;
    } else {
        rule.rights.push_back({rule.left});
        rule.cap = 1;
    }
    for (const std::string& symbol :
         std::span(drawing.symbols).subspan(book.grammar.alphabet.size()))
        suggestion.symbols.push_back({.name = symbol});
    return suggestion;
}

/// The drawing in the numbers of the grammar that has the suggestion.
Graph renumbered(const Drawing& drawing, const Rulebook& book)
{
    Graph graph = drawing.graph;
    for (Graph::Edge& edge : graph.edges)
        edge.type =
            static_cast<int>(std::ranges::find(book.edgeTypes, drawing.edgeTypes[edge.type]) -
                             book.edgeTypes.begin());
    std::ranges::sort(graph.edges);
    return graph;
}

/// The axiom on an outline's nodes: on those with the same symbols where it can, then on any.
Graph axiomOn(const Graph& outline, const Graph& axiom)
{
    Graph graph{std::vector<int>(outline.size(), gone), {}};
    std::vector<int> nodes(axiom.size(), -1);
    for (const bool exact : {true, false}) {
        for (int index = 0; index < axiom.size(); ++index) {
            for (int node = 0; node < outline.size() && nodes[index] < 0; ++node) {
                const int symbol = outline.symbols[node];
                if (graph.symbols[node] == gone &&
                    (exact ? symbol == axiom.symbols[index] : symbol != gone)) {
                    nodes[index] = node;
                    graph.symbols[node] = axiom.symbols[index];
                }
            }
            if (!exact && nodes[index] < 0) {
                nodes[index] = graph.size();
                graph.symbols.push_back(axiom.symbols[index]);
            }
        }
    }
    for (const Graph::Edge& edge : axiom.edges)
        graph.edges.push_back(placed(edge, nodes));
    std::ranges::sort(graph.edges);
    return graph;
}

} // namespace

std::optional<Suggestion> lastStepFor(const Rulebook& book, const Drawing& drawing,
                                      const Repair& repair, const Monitor& monitor)
{
    const Change change(drawing, repair.graph, drawing.graph, false);
    const auto stages = static_cast<int>(book.stages.size());
    // A recipe that ends by applying '*' takes in the rule as it is, and may not work with a step.
    for (const bool ownStep : {true, false}) {
        if (ownStep && book.recipe() == nullptr)
            continue;
        Suggestion suggestion = suggestionOf(book, drawing, change, change.name(),
                                             ownStep ? std::optional(stages) : std::nullopt);
        if (std::ssize(suggestion.rule.left.nodes) > mostNodesToMatch)
            break;
        if (book.grammar.applications == std::ssize(repair.trace.steps))
            suggestion.applications = *book.grammar.applications + 1;
        Trace trace = repair.trace;
        trace.steps.push_back({static_cast<int>(book.grammar.rules.size()), 0,
                               ownStep ? stages : stages - 1, change.nodes()});
        const Rulebook extended(withSuggestion(book.grammar, suggestion));
        if (derives(extended, trace, renumbered(drawing, extended), monitor))
            return suggestion;
    }
    return std::nullopt;
}

std::optional<Suggestion> firstStepFor(const Rulebook& book, const Drawing& drawing,
                                       const Graph& outline, Effort& effort)
{
    if (book.axiom.size() > mostNodesToMatch)
        return std::nullopt;
    const Graph axiom = axiomOn(outline, book.axiom);
    Suggestion suggestion =
        suggestionOf(book, drawing, Change(drawing, axiom, outline, true), "Another start",
                     book.recipe() != nullptr ? std::optional(0) : std::nullopt);
    const Rulebook extended(withSuggestion(book.grammar, suggestion));
    const Parser parser(extended, effort.monitor());
    if (parser.parse(renumbered(drawing, extended), effort).verdict != Verdict::Derived)
        return std::nullopt;
    return suggestion;
}

Grammar withSuggestion(Grammar grammar, const Suggestion& suggestion)
{
    for (const Symbol& symbol : suggestion.symbols) {
        if (std::ranges::count(grammar.alphabet, symbol.name, &Symbol::name) == 0)
            grammar.alphabet.push_back(symbol);
    }
    grammar.rules.push_back(suggestion.rule);
    const auto recipe = std::ranges::find(grammar.recipes, grammar.recipe, &Recipe::name);
    if (suggestion.step && recipe != grammar.recipes.end()) {
        std::vector<Recipe::Step>& steps = recipe->steps;
        const auto index = std::min<std::ptrdiff_t>(suggestion.stepIndex, std::ssize(steps));
        steps.insert(steps.begin() + index, *suggestion.step);
    }
    if (suggestion.applications)
        grammar.applications = suggestion.applications;
    return grammar;
}

} // namespace oddsmith::grammar
