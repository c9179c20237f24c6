#include "graph/mission_json.h"

#include <charconv>

namespace oddsmith {
namespace {

Mission::Node readNode(const Json& json)
{
    Mission::Node node{json.at("id").name(), json.at("symbol").name(), json.textAt("mark")};
    if (const Json* at = json.find("at")) {
        if (at->items().size() != 2)
            at->fail(phrase("a position is two numbers, as in [40, 120]"));
        node.position = {at->items()[0].number(), at->items()[1].number()};
    }
    node.provenance = json.provenance({"id", "symbol", "mark", "at"});
    return node;
}

Json nodeJson(const Mission::Node& node)
{
    Json json = Json::object({{"id", node.id}, {"symbol", node.symbol}});
    if (!node.mark.empty())
        json.set("mark", node.mark);
    if (node.position)
        json.set("at", Json::Array{node.position->x, node.position->y});
    return std::move(json).with(node.provenance);
}

Mission::Edge readEdge(const Json& json)
{
    return {json.at("from").name(), json.at("to").name(), json.textAt("type"),
            json.provenance({"from", "to", "type"})};
}

Json edgeJson(const Mission::Edge& edge)
{
    Json json = Json::object({{"from", edge.from}, {"to", edge.to}});
    if (!edge.type.empty())
        json.set("type", edge.type);
    return std::move(json).with(edge.provenance);
}

} // namespace

std::uint32_t readColour(const Json& json)
{
    const std::string& text = json.text();
    const char* end = text.data() + text.size();
    std::uint32_t colour = 0;
    if (text.size() != 7 || text.front() != '#' ||
        std::from_chars(text.data() + 1, end, colour, 16).ptr != end)
        json.fail(phrase("a colour is written as in \"#3b82f6\""));
    return colour;
}

std::string colourText(std::uint32_t colour)
{
    constexpr std::string_view digits = "0123456789abcdef";
    std::string text = "#";
    for (int shift = 20; shift >= 0; shift -= 4)
        text += digits[(colour >> shift) % 16];
    return text;
}

Symbol readSymbol(const Json& json)
{
    Symbol symbol{json.at("name").name(), json.textAt("title"), json.flagAt("terminal", true)};
    if (const Json* colour = json.find("colour"))
        symbol.colour = readColour(*colour);
    symbol.icon = json.textAt("icon");

    std::vector<std::string> names;
    names.reserve(roleNames.size());
    for (const RoleName& each : roleNames)
        names.emplace_back(each.name);
    for (const Json& role : json.itemsAt("roles"))
        symbol.roles.*roleNames.at(role.oneOf(names)).role = true;
    symbol.provenance = json.provenance({"name", "title", "terminal", "colour", "icon", "roles"});
    return symbol;
}

Json symbolJson(const Symbol& symbol)
{
    Json json = Json::object({{"name", symbol.name}});
    if (!symbol.title.empty())
        json.set("title", symbol.title);
    if (!symbol.terminal)
        json.set("terminal", false);
    if (symbol.colour)
        json.set("colour", colourText(*symbol.colour));
    if (!symbol.icon.empty())
        json.set("icon", symbol.icon);

    Json::Array roles;
    for (const auto& [name, role] : roleNames) {
        if (symbol.roles.*role)
            roles.emplace_back(name);
    }
    if (!roles.empty())
        json.set("roles", std::move(roles));
    return std::move(json).with(symbol.provenance);
}

Mission readMission(const Json& json)
{
    return {readEach(json.at("nodes").items(), readNode), readEach(json.itemsAt("edges"), readEdge),
            json.provenance({"nodes", "edges"})};
}

Json missionJson(const Mission& mission)
{
    Json json = Json::object({{"nodes", jsonArray(mission.nodes, nodeJson)}});
    if (!mission.edges.empty())
        json.set("edges", jsonArray(mission.edges, edgeJson));
    return std::move(json).with(mission.provenance);
}

} // namespace oddsmith
