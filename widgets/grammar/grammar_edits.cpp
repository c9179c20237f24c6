#include "grammar/grammar_edits.h"

#include "paint/mission_arrangement.h"

#include <set>

namespace oddsmith::grammar {
namespace {

using Node = Mission::Node;

template <typename AnyGrammar, typename Visit>
void forEachGraph(AnyGrammar& grammar, Visit visit)
{
    visit(grammar.axiom);
    for (auto& rule : grammar.rules) {
        visit(rule.left);
        std::ranges::for_each(rule.forbidden, visit);
        for (auto& side : rule.rights)
            visit(side.graph);
    }
    std::ranges::for_each(grammar.examples, visit);
}

const Node* withId(const Mission& graph, const std::string& id)
{
    const auto found = std::ranges::find(graph.nodes, id, &Node::id);
    return found == graph.nodes.end() ? nullptr : &*found;
}

const Node* withMark(const Mission& graph, const std::string& mark)
{
    const auto found = std::ranges::find(graph.nodes, mark, &Node::mark);
    return mark.empty() || found == graph.nodes.end() ? nullptr : &*found;
}

bool hasEdge(const Mission& graph, const Mission::Edge& edge)
{
    return std::ranges::count(graph.edges, edge) > 0;
}

bool sameButForPositions(Mission one, Mission other)
{
    for (Mission* graph : {&one, &other}) {
        for (Node& node : graph->nodes)
            node.position.reset();
    }
    return one == other;
}

template <typename IsTaken>
std::string firstFreeNumber(IsTaken isTaken)
{
    int number = 1;
    while (isTaken(std::to_string(number)))
        ++number;
    return std::to_string(number);
}

bool usesMark(const Rule& rule, const std::string& mark)
{
    const auto has = [&](const Mission& graph) { return withMark(graph, mark) != nullptr; };
    return has(rule.left) || std::ranges::any_of(rule.forbidden, has) ||
           std::ranges::any_of(rule.rights, has, &Rule::Side::graph);
}

/// Below all the nodes, if they have positions.
std::optional<Mission::Point> roomIn(const Mission& graph)
{
    std::optional<Mission::Point> lowest;
    for (const Node& node : graph.nodes) {
        if (node.position && (!lowest || node.position->y > lowest->y))
            lowest = node.position;
    }
    if (lowest)
        lowest->y += missionPitch;
    return lowest;
}

/// Carries the changes from one left side to the next over to a right side.
void follow(const Mission& before, const Mission& after, Mission& side)
{
    for (const Node& node : after.nodes) {
        if (withId(before, node.id) != nullptr)
            continue;
        const auto isTaken = [&](const std::string& id) { return withId(side, id) != nullptr; };
        side.nodes.push_back({firstFreeNumber(isTaken), node.symbol, node.mark, roomIn(side)});
    }
    const auto twinOf = [&](const std::string& id) {
        const Node* node = withId(after, id);
        return node != nullptr ? withMark(side, node->mark) : nullptr;
    };
    // An edge that is only reversed or retyped is not a new one.
    if (after.edges.size() <= before.edges.size())
        return;
    for (const Mission::Edge& edge : after.edges) {
        const Node* from = twinOf(edge.from);
        const Node* to = twinOf(edge.to);
        if (hasEdge(before, edge) || from == nullptr || to == nullptr)
            continue;
        if (const Mission::Edge twin{from->id, to->id, edge.type}; !hasEdge(side, twin))
            side.edges.push_back(twin);
    }
}

void dropMarksOfDeleted(const Mission& before, const Mission& after, Mission& side)
{
    for (Node& node : side.nodes) {
        const Node* twin = withMark(before, node.mark);
        if (twin != nullptr && withId(after, twin->id) == nullptr &&
            withMark(after, node.mark) == nullptr)
            node.mark.clear();
    }
}

/// Whether a recipe would still find something by this name, without one rule that has it.
bool isSharedName(const Grammar& grammar, const std::string& name)
{
    return std::ranges::count(grammar.rules, name, &Rule::name) > 1 ||
           std::ranges::count(groupsOf(grammar), name) > 0;
}

} // namespace

Rule blankRule(const Grammar& grammar, const std::string& stem)
{
    Rule rule{freshName(grammar.rules, stem)};
    const auto symbol = std::ranges::find(grammar.alphabet, false, &Symbol::terminal);
    const bool found = symbol != grammar.alphabet.end();
    rule.left.nodes.push_back({"1", found ? symbol->name : std::string(anySymbol), "1"});
    rule.rights.push_back({rule.left});
    // Nothing else would stop it from applying for ever.
    if (!grammar.applications)
        rule.cap = 1;
    return rule;
}

void renameRule(Grammar& grammar, int index, const std::string& name)
{
    const std::string old = grammar.rules[index].name;
    const bool shared = isSharedName(grammar, old);
    grammar.rules[index].name = name;
    for (Recipe& recipe : grammar.recipes) {
        for (Recipe::Step& step : recipe.steps) {
            if (step.apply == old && !shared && old != anySymbol)
                step.apply = name;
        }
    }
    for (Situation& situation : grammar.training) {
        for (Situation::Choice& choice : situation.choices) {
            if (choice.rule == old && !hasName(grammar.rules, old))
                choice.rule = name;
        }
    }
}

void removeRule(Grammar& grammar, int index)
{
    const std::string name = grammar.rules[index].name;
    if (!isSharedName(grammar, name)) {
        for (Recipe& recipe : grammar.recipes)
            std::erase_if(recipe.steps,
                          [&](const Recipe::Step& step) { return step.apply == name; });
    }
    grammar.rules.erase(grammar.rules.begin() + index);
}

std::vector<std::string> groupsOf(const Grammar& grammar)
{
    std::set<std::string> groups;
    for (const Rule& rule : grammar.rules)
        groups.insert(rule.groups.begin(), rule.groups.end());
    return {groups.begin(), groups.end()};
}

void renameSymbol(Grammar& grammar, int index, const std::string& name)
{
    const std::string old = std::exchange(grammar.alphabet[index].name, name);
    if (hasName(grammar.alphabet, old) || old == anySymbol)
        return;
    forEachGraph(grammar, [&](Mission& graph) {
        for (Node& node : graph.nodes) {
            if (node.symbol == old)
                node.symbol = name;
        }
    });
}

int nodesWithSymbol(const Grammar& grammar, const std::string& name)
{
    int count = 0;
    forEachGraph(grammar, [&](const Mission& graph) {
        count += static_cast<int>(std::ranges::count(graph.nodes, name, &Node::symbol));
    });
    return count;
}

void setLeft(Rule& rule, Mission left)
{
    const Mission& before = rule.left;
    for (Node& node : left.nodes) {
        if (withId(before, node.id) == nullptr)
            node.mark = firstFreeNumber([&](const std::string& mark) {
                return usesMark(rule, mark) || withMark(left, mark) != nullptr;
            });
    }
    for (Rule::Side& side : rule.rights) {
        if (sameButForPositions(side.graph, before)) {
            side.graph = left;
        } else {
            dropMarksOfDeleted(before, left, side.graph);
            follow(before, left, side.graph);
        }
    }
    for (Mission& context : rule.forbidden)
        dropMarksOfDeleted(before, left, context);
    rule.left = std::move(left);
}

void setTied(const Mission& left, Mission& side, Mission drawn)
{
    for (Node& node : drawn.nodes) {
        if (withId(side, node.id) != nullptr)
            continue;
        if (withMark(side, node.mark) != nullptr || withMark(left, node.mark) == nullptr)
            node.mark.clear();
        for (const Node& twin : left.nodes) {
            const bool fits = node.symbol == twin.symbol || node.symbol == anySymbol;
            if (node.mark.empty() && fits && withMark(drawn, twin.mark) == nullptr)
                node.mark = twin.mark;
        }
    }
    side = std::move(drawn);
}

} // namespace oddsmith::grammar
