#include "base/json.h"
#include "layout/space/imported_graph.h"

namespace oddsmith::layout {
namespace {

const Json* firstOf(const Json& value, std::initializer_list<std::string_view> keys)
{
    if (value.type() != Json::Type::Object)
        return nullptr;
    for (const std::string_view key : keys) {
        if (const Json* field = value.find(key))
            return field;
    }
    return nullptr;
}

std::optional<Space::Point> positionOf(const Json& node)
{
    const Json* field = firstOf(node, {"position", "pos"});
    if (field && field->type() == Json::Type::Array) {
        if (field->items().size() < 2)
            field->fail(phrase("a position needs two numbers, x and y"));
        return Space::Point{field->items()[0].number(), field->items()[1].number()};
    }
    const Json& holder = field ? *field : node;
    if (!firstOf(holder, {"x", "y"}))
        return std::nullopt;
    return Space::Point{holder.at("x").number(), holder.at("y").number()};
}

/// A node is known by its id, or failing that by its name, or failing that by its number.
void readNode(const Json& node, ImportedGraph& graph)
{
    const Json* field = node.type() == Json::Type::Object ? firstOf(node, {"id", "name"}) : &node;
    const std::string id = field ? field->name() : std::to_string(graph.nodes.size());
    if (graph.find(id))
        (field ? *field : node).fail(phrase("there is already a node called %1", id));
    ImportedGraph::Node& added = graph.nodes[graph.add(id)];
    added.position = positionOf(node);
    if (const Json* label = firstOf(node, {"label", "name"}))
        added.name = label->name();
}

std::pair<const Json*, const Json*> endsOf(const Json& edge)
{
    if (edge.type() == Json::Type::Array && edge.items().size() >= 2)
        return {edge.items().data(), &edge.items()[1]};
    const Json* first = firstOf(edge, {"source", "from"});
    const Json* second = firstOf(edge, {"target", "to"});
    if (!first || !second)
        edge.fail(phrase("an edge is a pair of nodes, or has a source and a target"));
    return {first, second};
}

} // namespace

void readJsonGraph(std::string_view text, ImportedGraph& graph)
{
    const Json root = Json::parse(text, graph.file);
    const Json* wrapped = firstOf(root, {"graph"});
    const Json& body = wrapped && !firstOf(root, {"nodes", "edges", "links"}) ? *wrapped : root;
    const Json* nodes = firstOf(body, {"nodes"});
    const Json* edges =
        body.type() == Json::Type::Array ? &body : firstOf(body, {"edges", "links"});
    if (!edges)
        body.fail(phrase("a graph in JSON needs a list of edges or links"));

    bool hasIds = false;
    if (nodes) {
        for (const Json& node : nodes->items()) {
            readNode(node, graph);
            hasIds = hasIds || node.type() == Json::Type::Number || firstOf(node, {"id"});
        }
    }
    const auto nodeAt = [&](const Json& end) {
        if (!nodes)
            return graph.add(end.name());
        if (!hasIds && end.type() == Json::Type::Number && !graph.nodes.empty())
            return end.whole(0, static_cast<int>(graph.nodes.size()) - 1);
        const std::optional<int> node = graph.find(end.name());
        if (!node)
            end.fail(phrase("there is no node called %1", end.name()));
        return *node;
    };
    for (const Json& edge : edges->items()) {
        const auto [first, second] = endsOf(edge);
        const int from = nodeAt(*first);
        graph.join(from, nodeAt(*second));
    }
}

} // namespace oddsmith::layout
