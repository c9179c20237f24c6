#include "graph/mission_json.h"
#include "layout/file/cells.h"
#include "layout/file/layout_file.h"
#include "layout/file/spelling.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

template <typename Number>
Json orNull(const std::optional<Number>& number)
{
    return number ? Json(*number) : Json();
}

Json pairJson(Json first, Json second)
{
    return Json::Array{std::move(first), std::move(second)};
}

Json boundsJson(const Bounds& bounds)
{
    return pairJson(bounds.least, orNull(bounds.most));
}

void setText(Json& json, const char* key, const std::string& text)
{
    if (!text.empty())
        json.set(key, text);
}

template <typename Items, typename Write>
void setList(Json& json, const char* key, const Items& items, Write write)
{
    if (!items.empty())
        json.set(key, jsonArray(items, write));
}

Json spaceJson(const SpaceSpec& space)
{
    const SpaceSpec usual;
    Json json = Json::object({{"type", spaceTypeNames().at(static_cast<int>(space.type))}});
    if (space.type != SpaceSpec::Type::Graph || space.width != 0 || space.height != 0) {
        json.set("width", space.width);
        json.set("height", space.height);
    }
    setText(json, "file", space.file);
    setText(json, "mask", space.mask);
    if (space.blocks)
        json.set("blocks", *space.blocks);
    if (space.seed != usual.seed)
        json.set("seed", space.seed);
    if (space.relax != usual.relax)
        json.set("relax", space.relax);
    if (!space.without.empty())
        json.set("without", cellsJson(space.without, space));
    return std::move(json).with(space.provenance);
}

Json propertyJson(const Property& property, const SpaceSpec& space)
{
    Json json = Json::object({{"name", property.name}});
    if (property.colour)
        json.set("colour", colourText(*property.colour));
    if (!property.cells.empty())
        json.set("cells", cellsJson(property.cells, space));
    setList(json, "values", property.values, [](double value) { return value; });
    return std::move(json).with(property.provenance);
}

Json linkJson(const Link& link)
{
    Json ends = pairJson(link.first, link.second);
    if (link.lock.empty() && link.provenance.unknownFields.empty())
        return ends;
    Json json = Json::object({{"between", std::move(ends)}});
    setText(json, "lock", link.lock);
    return std::move(json).with(link.provenance);
}

Json rulesJson(const std::string& rules)
{
    Json::Array lines;
    for (std::size_t start = 0; start <= rules.size();) {
        const std::size_t end = std::min(rules.find('\n', start), rules.size());
        lines.emplace_back(rules.substr(start, end - start));
        start = end + 1;
    }
    return lines;
}

struct PlanWriter {
    const SpaceSpec& space;
    const Plan* grouped = nullptr; ///< If the cells are this plan's regions.

    void addFields(Json& json, const Plan& plan) const
    {
        json.set("contact", contactNames().at(static_cast<int>(plan.contact)));
        json.set("removal", plan.removal);
        if (plan.compactness != Plan().compactness)
            json.set("compactness", plan.compactness);
        json.set("regions",
                 jsonArray(plan.regions, [&](const Region& each) { return regionJson(each); }));
        setList(json, "links", plan.links, linkJson);
        setList(json, "constraints", plan.constraints,
                [&](const Constraint& each) { return constraintJson(each); });
        if (!plan.rules.empty())
            json.set("rules", rulesJson(plan.rules));
    }

    [[nodiscard]] Json planJson(const Plan& plan) const
    {
        Json json = Json::object();
        addFields(json, plan);
        return std::move(json).with(plan.provenance);
    }

    [[nodiscard]] Json regionJson(const Region& region) const
    {
        Json json = Json::object({{"name", region.name}});
        if (region.size)
            json.set("size", boundsJson(*region.size));
        setList(json, "shape", region.shape,
                [](const std::pair<int, int>& edge) { return pairJson(edge.first, edge.second); });
        setList(json, "keys", region.keys, [](const std::string& key) { return key; });
        if (region.colour)
            json.set("colour", colourText(*region.colour));
        setText(json, "icon", region.icon);
        if (region.position)
            json.set("at", pairJson(region.position->x, region.position->y));
        if (!region.inside.empty())
            json.set("inside", planJson(region.inside.front()));
        return std::move(json).with(region.provenance);
    }

    [[nodiscard]] Json membersJson(const std::vector<int>& members) const
    {
        return jsonArray(members, [&](int member) {
            const bool known = member >= 0 && member < std::ssize(grouped->regions);
            return known ? Json(grouped->regions[member].name) : Json(member);
        });
    }

    [[nodiscard]] Json constraintJson(const Constraint& constraint) const
    {
        const Type type = constraint.type;
        Json json = Json::object({{"type", constraintTypeNames().at(static_cast<int>(type))}});
        const bool ofBorders = type == Type::Border || type == Type::Shortest;
        const bool named = !constraint.region.empty() || !constraint.other.empty();
        if (type == Type::Apart || type == Type::Free || (ofBorders && named))
            json.set("between", pairJson(constraint.region, constraint.other));
        else if (!ofBorders && type != Type::Together)
            json.set("region", constraint.region);
        if (type == Type::Pin || type == Type::Area || type == Type::Together)
            json.set("cells", grouped != nullptr ? membersJson(constraint.cells)
                                                 : cellsJson(constraint.cells, space));
        if (type == Type::Border)
            json.set("length", boundsJson(constraint.bounds));
        if (type == Type::Quota) {
            json.set("property", constraint.property);
            if (constraint.leastValue || constraint.mostValue)
                json.set("value",
                         pairJson(orNull(constraint.leastValue), orNull(constraint.mostValue)));
            json.set("share", pairJson(constraint.leastShare, constraint.mostShare));
        }
        if (constraint.priority != 0)
            json.set("priority", constraint.priority);
        return std::move(json).with(constraint.provenance);
    }
};

} // namespace

std::string writeLayout(const Layout& layout)
{
    Json json = Json::object({{"kind", "layout"}, {"format", newestFormat}});
    setText(json, "title", layout.title);
    setText(json, "summary", layout.summary);
    json.set("space", spaceJson(layout.space));
    setText(json, "start", layout.start);
    setText(json, "goal", layout.goal);
    PlanWriter{layout.space}.addFields(json, layout.plan);
    if (layout.groups)
        json.set("groups", PlanWriter{layout.space, &layout.plan}.planJson(*layout.groups));
    setList(json, "properties", layout.properties,
            [&](const Property& each) { return propertyJson(each, layout.space); });
    return std::move(json).with(layout.plan.provenance).pretty();
}

} // namespace oddsmith::layout
