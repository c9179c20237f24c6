#include "graph/mission_json.h"
#include "layout/file/cells.h"
#include "layout/file/layout_file.h"
#include "layout/file/spelling.h"

#include "base/spelling.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

/// What the cells of a plan are.
struct Setting {
    const SpaceSpec& space;
    const Plan* grouped = nullptr; ///< If they are this plan's regions.
};

const Json::Array& pairOf(const Json& json, const Phrase& complaint)
{
    if (json.type() != Json::Type::Array || json.items().size() != 2)
        json.fail(complaint);
    return json.items();
}

int wholeAt(const Json& json, std::string_view key, int absent)
{
    const Json* value = json.find(key);
    return value != nullptr ? value->whole() : absent;
}

std::optional<std::uint32_t> colourAt(const Json& json)
{
    const Json* colour = json.find("colour");
    return colour != nullptr ? std::optional(readColour(*colour)) : std::nullopt;
}

Provenance placeOf(const Json& json, std::string_view key)
{
    const Json* value = json.find(key);
    return {value != nullptr ? value->place() : json.place()};
}

std::optional<double> numberOrNull(const Json& json)
{
    return json.type() == Json::Type::Null ? std::nullopt : std::optional(json.number());
}

Bounds readBounds(const Json& json)
{
    if (json.type() == Json::Type::Number)
        return {json.whole(), json.whole()};
    const Json::Array& ends =
        pairOf(json, phrase("this should be [least, most], as in [3, 6] or [3, null]"));
    return {numberOrNull(ends[0]) ? ends[0].whole() : 0,
            numberOrNull(ends[1]) ? std::optional(ends[1].whole()) : std::nullopt};
}

SpaceSpec readSpace(const Json& json)
{
    SpaceSpec space;
    space.type = static_cast<SpaceSpec::Type>(json.at("type").oneOf(spaceTypeNames()));
    space.file = json.textAt("file");
    space.mask = json.textAt("mask");
    const bool needsSize = space.type != SpaceSpec::Type::Graph && space.mask.empty();
    space.width = needsSize ? json.at("width").whole() : wholeAt(json, "width", 0);
    space.height = needsSize ? json.at("height").whole() : wholeAt(json, "height", 0);
    space.seed = wholeAt(json, "seed", space.seed);
    space.relax = wholeAt(json, "relax", space.relax);
    if (const Json* blocks = json.find("blocks"))
        space.blocks = blocks->whole();
    space.without = readCells(json.itemsAt("without"), space);
    space.provenance = json.provenance(
        {"type", "width", "height", "seed", "relax", "file", "mask", "without", "blocks"});
    return space;
}

Property readProperty(const Json& json, const SpaceSpec& space)
{
    return {json.at("name").name(), colourAt(json), readCells(json.itemsAt("cells"), space),
            readEach(json.itemsAt("values"), [](const Json& value) { return value.number(); }),
            json.provenance({"name", "colour", "cells", "values"})};
}

std::pair<int, int> readEdge(const Json& json)
{
    constexpr int highest = 1'000'000;
    const Json::Array& ends =
        pairOf(json, phrase("an edge of a shape joins two of its cells, as in [0, 1]"));
    return {ends[0].whole(0, highest), ends[1].whole(0, highest)};
}

Plan readInnerPlan(const Json& json, const Setting& setting);

Region readRegion(const Json& json, const Setting& setting)
{
    if (json.type() == Json::Type::Text)
        return {.name = json.text(), .provenance = {json.place()}};
    Region region{json.at("name").name()};
    if (const Json* size = json.find("size"))
        region.size = readBounds(*size);
    region.shape = readEach(json.itemsAt("shape"), readEdge);
    region.colour = colourAt(json);
    region.icon = json.textAt("icon");
    region.keys = readEach(json.itemsAt("keys"), [](const Json& key) { return key.name(); });
    if (const Json* at = json.find("at")) {
        const Json::Array& both = pairOf(*at, phrase("a position is two numbers, as in [40, 120]"));
        region.position = {both[0].number(), both[1].number()};
    }
    if (const Json* inside = json.find("inside"))
        region.inside.push_back(readInnerPlan(*inside, setting));
    region.provenance =
        json.provenance({"name", "size", "shape", "colour", "icon", "keys", "at", "inside"});
    return region;
}

const Json::Array& twoRegions(const Json& json)
{
    return pairOf(json, phrase("this should be two regions, as in [\"hall\", \"boss\"]"));
}

Link readLink(const Json& json)
{
    const bool plain = json.type() != Json::Type::Object;
    const Json::Array& ends = twoRegions(plain ? json : json.at("between"));
    return {ends[0].name(), ends[1].name(), plain ? std::string() : json.textAt("lock"),
            plain ? Provenance{json.place()} : json.provenance({"between", "lock"})};
}

/// A member of a group is kept as a number, so a name that is not known cannot be kept at all.
int readMember(const Json& json, const Plan& grouped)
{
    if (json.type() != Json::Type::Text)
        return json.whole();
    const auto found = std::ranges::find(grouped.regions, json.text(), &Region::name);
    if (found != grouped.regions.end())
        return static_cast<int>(found - grouped.regions.begin());
    std::vector<std::string> names;
    names.reserve(grouped.regions.size());
    for (const Region& region : grouped.regions)
        names.push_back(region.name);
    if (const auto near = nearestName(json.text(), names))
        json.fail(phrase("there is no region '%1'; did you mean '%2'?", json.text(), *near));
    json.fail(phrase("there is no region '%1'", json.text()));
}

std::vector<int> readCellsOf(const Json& constraint, const Setting& setting)
{
    const Json::Array& items = constraint.at("cells").items();
    if (setting.grouped == nullptr)
        return readCells(items, setting.space);
    return readEach(items, [&](const Json& item) { return readMember(item, *setting.grouped); });
}

void readQuota(const Json& json, Constraint& quota)
{
    quota.property = json.at("property").name();
    const Json::Array& share =
        pairOf(json.at("share"), phrase("a share is [least, most], as in [0.6, 1]"));
    quota.leastShare = numberOrNull(share[0]).value_or(0);
    quota.mostShare = numberOrNull(share[1]).value_or(1);
    if (const Json* value = json.find("value")) {
        const Json::Array& ends =
            pairOf(*value, phrase("this should be [least, most], as in [3, 6] or [3, null]"));
        quota.leastValue = numberOrNull(ends[0]);
        quota.mostValue = numberOrNull(ends[1]);
    }
}

Constraint readConstraint(const Json& json, const Setting& setting)
{
    const auto type = static_cast<Type>(json.at("type").oneOf(constraintTypeNames()));
    Constraint constraint{type};
    if (type == Type::Apart || type == Type::Free || type == Type::Border ||
        type == Type::Shortest) {
        if (type == Type::Apart || type == Type::Free || json.find("between") != nullptr) {
            const Json::Array& ends = twoRegions(json.at("between"));
            constraint.region = ends[0].name();
            constraint.other = ends[1].name();
        } else if (json.find("region") != nullptr || json.find("regions") != nullptr) {
            // Left alone, this would silently bind every link.
            json.fail(phrase("name the two regions with \"between\": [\"hall\", \"boss\"]"));
        }
    } else if (type != Type::Together) {
        constraint.region = json.at("region").name();
    }
    if (type == Type::Pin || type == Type::Area || type == Type::Together)
        constraint.cells = readCellsOf(json, setting);
    if (type == Type::Border)
        constraint.bounds = readBounds(json.at("length"));
    if (type == Type::Quota)
        readQuota(json, constraint);
    if (const Json* priority = json.find("priority"))
        constraint.priority = priority->whole(-1'000'000, 1'000'000);
    constraint.provenance = json.provenance(
        {"type", "region", "between", "cells", "length", "property", "share", "value", "priority"});
    return constraint;
}

std::string readRules(const Json& json)
{
    if (json.type() != Json::Type::Array)
        return json.text();
    std::string rules;
    for (const Json& line : json.items())
        rules += line.text() + '\n';
    if (!rules.empty())
        rules.pop_back();
    return rules;
}

Plan readPlan(const Json& json, const Setting& setting)
{
    Plan plan;
    if (const Json* contact = json.find("contact"))
        plan.contact = static_cast<Plan::Contact>(contact->oneOf(contactNames()));
    plan.removal = json.flagAt("removal", plan.removal);
    plan.compactness = json.numberAt("compactness", plan.compactness);
    plan.regions = readEach(json.at("regions").items(),
                            [&](const Json& each) { return readRegion(each, setting); });
    plan.links = readEach(json.itemsAt("links"), readLink);
    plan.constraints = readEach(json.itemsAt("constraints"),
                                [&](const Json& each) { return readConstraint(each, setting); });
    if (const Json* rules = json.find("rules"))
        plan.rules = readRules(*rules);
    plan.contactAt = placeOf(json, "contact");
    plan.removalAt = placeOf(json, "removal");
    plan.rulesAt = placeOf(json, "rules");
    return plan;
}

Plan readInnerPlan(const Json& json, const Setting& setting)
{
    Plan plan = readPlan(json, setting);
    plan.provenance = json.provenance(
        {"contact", "removal", "compactness", "regions", "links", "constraints", "rules"});
    return plan;
}

} // namespace

Layout readLayout(const Source& source)
{
    const Json root = Json::parse(source.text, source.path.string());
    checkHeader(root, "layout", newestFormat);
    Layout layout{root.textAt("title"), root.textAt("summary"), readSpace(root.at("space"))};
    layout.properties = readEach(root.itemsAt("properties"), [&](const Json& each) {
        return readProperty(each, layout.space);
    });
    layout.plan = readPlan(root, {layout.space});
    layout.plan.provenance = root.provenance(
        {"kind", "format", "title", "summary", "space", "properties", "start", "goal", "groups",
         "contact", "removal", "compactness", "regions", "links", "constraints", "rules"});
    if (const Json* groups = root.find("groups"))
        layout.groups = readInnerPlan(*groups, {layout.space, &layout.plan});
    layout.start = root.textAt("start");
    layout.goal = root.textAt("goal");
    layout.startAt = placeOf(root, "start");
    layout.goalAt = placeOf(root, "goal");
    return layout;
}

} // namespace oddsmith::layout
