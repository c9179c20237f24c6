#include "grammar/derive/rulebook.h"

#include "base/sorting.h"
#include "grammar/check.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::grammar {
namespace {

std::vector<std::string> edgeTypesOf(const Grammar& grammar)
{
    std::vector<std::string> types = {"", std::string(unlocksEdge)};
    const auto collect = [&](const Mission& graph) {
        for (const Mission::Edge& edge : graph.edges) {
            if (std::ranges::count(types, edge.type) == 0)
                types.push_back(edge.type);
        }
    };
    collect(grammar.axiom);
    for (const Rule& rule : grammar.rules) {
        collect(rule.left);
        std::ranges::for_each(rule.forbidden, collect);
        for (const Rule::Side& side : rule.rights)
            collect(side.graph);
    }
    return types;
}

/// Renumbers a graph so that its nodes with a mark of the left side have that side's numbers, and
/// the others follow. The left side's other nodes get the symbol `absent`.
Graph alignedWith(const Mission& left, const Mission& drawn, const Graph& graph, int absent)
{
    Graph aligned{std::vector<int>(left.nodes.size(), absent), {}};
    std::vector<int> numbers;
    for (const Mission::Node& node : drawn.nodes) {
        const auto twin = std::ranges::find(left.nodes, node.mark, &Mission::Node::mark);
        const bool tied = !node.mark.empty() && twin != left.nodes.end();
        const int number = tied ? static_cast<int>(twin - left.nodes.begin()) : aligned.size();
        aligned.symbols.resize(std::max(aligned.size(), number + 1));
        aligned.symbols[number] = graph.symbols[numbers.size()];
        numbers.push_back(number);
    }
    for (const Graph::Edge& edge : graph.edges)
        aligned.edges.push_back({numbers[edge.from], numbers[edge.to], edge.type});
    sortDistinct(aligned.edges);
    return aligned;
}

Rewrite rewriteOf(const Graph& left, const Graph& right)
{
    Rewrite rewrite{right.symbols};
    std::ranges::set_difference(left.edges, right.edges, std::back_inserter(rewrite.removed));
    std::ranges::set_difference(right.edges, left.edges, std::back_inserter(rewrite.added));
    return rewrite;
}

} // namespace

Rulebook::Rulebook(Grammar source) : grammar(std::move(source)), edgeTypes(edgeTypesOf(grammar))
{
    if (auto mistakes = mistakesIn(grammar); !mistakes.empty())
        throw Failure(Ending::Fault, std::move(mistakes));
    for (int symbol = 0; symbol < std::ssize(grammar.alphabet); ++symbol)
        mSymbols[grammar.alphabet[symbol].name] = symbol;
    mSymbols.emplace(anySymbol, wildcard);
    axiom = numbered(grammar.axiom).value();
    addRules();
    addAnchors();
    addStages();
    for (const Situation& situation : grammar.training)
        staleSituations += addSituation(situation) ? 0 : 1;
}

const Recipe* Rulebook::recipe() const
{
    const auto found = std::ranges::find(grammar.recipes, grammar.recipe, &Recipe::name);
    return found == grammar.recipes.end() ? nullptr : &*found;
}

std::optional<Graph> Rulebook::numbered(const Mission& mission) const
{
    Graph graph;
    std::map<std::string_view, int> numbers;
    for (const Mission::Node& node : mission.nodes) {
        const auto symbol = mSymbols.find(node.symbol);
        if (symbol == mSymbols.end() || !numbers.emplace(node.id, graph.size()).second)
            return std::nullopt;
        graph.symbols.push_back(symbol->second);
    }
    for (const Mission::Edge& edge : mission.edges) {
        const auto type = std::ranges::find(edgeTypes, edge.type);
        if (type == edgeTypes.end() || !numbers.contains(edge.from) || !numbers.contains(edge.to))
            return std::nullopt;
        graph.edges.push_back(
            {numbers[edge.from], numbers[edge.to], static_cast<int>(type - edgeTypes.begin())});
    }
    sortDistinct(graph.edges);
    return graph;
}

Mission Rulebook::named(const Graph& graph) const
{
    Mission mission;
    for (const int symbol : graph.symbols)
        mission.nodes.push_back(
            {std::to_string(mission.nodes.size()),
             symbol == wildcard ? std::string(anySymbol) : grammar.alphabet[symbol].name});
    for (const Graph::Edge& edge : graph.edges)
        mission.edges.push_back(
            {std::to_string(edge.from), std::to_string(edge.to), edgeTypes[edge.type]});
    return mission;
}

void Rulebook::addRules()
{
    for (const Rule& rule : grammar.rules) {
        const auto index = static_cast<int>(sought.size());
        sought.push_back({Pattern(numbered(rule.left).value()), index});
        rewrites.emplace_back();
        sideWeights.emplace_back();
        for (const Rule::Side& side : rule.rights) {
            const Graph right =
                alignedWith(rule.left, side.graph, numbered(side.graph).value(), Rewrite::deleted);
            rewrites.back().push_back(rewriteOf(left(index), right));
            sideWeights.back().push_back(side.weight);
        }
    }
    for (int rule = 0; rule < std::ssize(grammar.rules); ++rule) {
        for (const Mission& context : grammar.rules[rule].forbidden)
            addContext(rule, context);
    }
}

/// A context that is still empty bars nothing, and nor does one that contradicts the left side.
void Rulebook::addContext(int rule, const Mission& context)
{
    Graph joined =
        alignedWith(grammar.rules[rule].left, context, numbered(context).value(), wildcard);
    for (int node = 0; node < left(rule).size(); ++node) {
        const int symbol = left(rule).symbols[node];
        if (joined.symbols[node] == wildcard)
            joined.symbols[node] = symbol;
        else if (symbol != wildcard && symbol != joined.symbols[node])
            return;
    }
    joined.edges.insert(joined.edges.end(), left(rule).edges.begin(), left(rule).edges.end());
    sortDistinct(joined.edges);
    if (!context.nodes.empty())
        sought.push_back({Pattern(std::move(joined)), rule, true});
}

void Rulebook::addAnchors()
{
    nodeAnchors.resize(grammar.alphabet.size());
    edgeAnchors.resize(edgeTypes.size());
    for (int index = 0; index < std::ssize(sought); ++index) {
        const Graph& graph = sought[index].pattern.graph;
        for (int node = 0; node < graph.size(); ++node) {
            if (graph.symbols[node] != wildcard) {
                nodeAnchors[graph.symbols[node]].push_back({index, node});
                continue;
            }
            for (std::vector<Anchor>& anchors : nodeAnchors)
                anchors.push_back({index, node});
        }
        for (int edge = 0; edge < std::ssize(graph.edges); ++edge)
            edgeAnchors[graph.edges[edge].type].push_back({index, edge});
    }
}

void Rulebook::addStages()
{
    const std::vector<Recipe::Step> freely = {{std::string(anySymbol)}};
    for (const Recipe::Step& step : recipe() != nullptr ? recipe()->steps : freely) {
        stages.push_back({{}, step.least, step.most});
        for (int rule = 0; rule < std::ssize(grammar.rules); ++rule) {
            if (grammar.rules[rule].weight > 0 && applies(step, grammar.rules[rule]))
                stages.back().rules.push_back(rule);
        }
    }
}

bool Rulebook::addSituation(const Situation& situation)
{
    std::map<int, const Situation::Choice*> choices;
    for (const Situation::Choice& choice : situation.choices) {
        const auto rule = std::ranges::find(grammar.rules, choice.rule, &Rule::name);
        if (rule == grammar.rules.end() || rule->rights.size() != choice.odds.size())
            return false;
        choices[static_cast<int>(rule - grammar.rules.begin())] = &choice;
    }
    std::uint64_t key = 0;
    std::vector<double> odds;
    for (const auto& [rule, choice] : choices) {
        key += keyOf(rule);
        for (std::size_t side = 0; side < choice->odds.size(); ++side)
            odds.push_back(sideWeights[rule][side] > 0 ? choice->odds[side] : 0);
    }
    if (std::accumulate(odds.begin(), odds.end(), 0.0) <= 0)
        return false;
    training[key] = std::move(odds);
    return true;
}

} // namespace oddsmith::grammar
