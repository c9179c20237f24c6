#include "layout/edit/plan_edits.h"

#include <QRegularExpression>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

template <typename Item, typename Test>
int indexWhere(const std::vector<Item>& items, Test test)
{
    const auto found = std::ranges::find_if(items, test);
    return found == items.end() ? -1 : static_cast<int>(found - items.begin());
}

bool concerns(const Constraint& constraint, Type type, const std::string& region,
              const std::string& other)
{
    return constraint.type == type &&
           std::minmax(constraint.region, constraint.other) == std::minmax(region, other);
}

/// Whether a full name is that of a region, or of one inside it.
bool liesIn(const std::string& name, const std::string& region)
{
    return name == region || name.starts_with(region + '/');
}

/// Rules name a region by a constant where its name can be one, and otherwise by a string.
QString aspTerm(const std::string& name)
{
    static const QRegularExpression constant(QStringLiteral("^(?!not$)[a-z][A-Za-z0-9_]*$"));
    QString text = QString::fromStdString(name);
    if (constant.match(text).hasMatch())
        return text;
    return u'"' + text.replace('\\', "\\\\").replace('"', "\\\"") + u'"';
}

std::string renamedInRules(const std::string& rules, const std::string& from, const std::string& to)
{
    // Comments and strings are whole tokens, and a predicate takes in its bracket.
    static const QRegularExpression token(QStringLiteral(R"re(%.*|"(\\.|[^"\\])*"|#?\w+\(?)re"));
    QString text = QString::fromStdString(rules);
    qsizetype shift = 0;
    for (auto matches = token.globalMatch(QString(text)); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (match.captured() != aspTerm(from))
            continue;
        text.replace(match.capturedStart() + shift, match.capturedLength(), aspTerm(to));
        shift += aspTerm(to).size() - match.capturedLength();
    }
    return text.toStdString();
}

/// The groups count the top plan's regions as their cells.
void forgetInGroups(Plan& groups, int region)
{
    for (Constraint& constraint : groups.constraints) {
        std::erase(constraint.cells, region);
        for (int& cell : constraint.cells)
            cell -= cell > region ? 1 : 0;
    }
    std::erase_if(groups.constraints, [](const Constraint& each) {
        return each.cells.empty() &&
               (each.type == Type::Pin || each.type == Type::Area || each.type == Type::Together);
    });
}

void removeRegion(Layout& layout, const PlanPath& path, int region)
{
    Plan& plan = planAt(layout, path);
    const std::string name = plan.regions[region].name;
    plan.regions.erase(plan.regions.begin() + region);
    if (path == PlanPath() && layout.groups)
        forgetInGroups(*layout.groups, region);
    if (regionNamed(plan, name) >= 0)
        return;
    std::erase_if(plan.links,
                  [&](const Link& link) { return link.first == name || link.second == name; });
    std::erase_if(plan.constraints, [&](const Constraint& each) {
        return !name.empty() && (each.region == name || each.other == name);
    });
    for (std::string* end : {&layout.start, &layout.goal}) {
        if (!path.groups && liesIn(*end, prefixOf(layout, path) + name))
            end->clear();
    }
}

void removeLink(Plan& plan, int index)
{
    const Link link = plan.links[index];
    plan.links.erase(plan.links.begin() + index);
    for (const Type type : {Type::Border, Type::Shortest})
        dropConstraints(plan, type, link.first, link.second);
}

void removeProperty(Layout& layout, int index)
{
    const std::string name = layout.properties[index].name;
    layout.properties.erase(layout.properties.begin() + index);
    for (const PlanPath& path : plansOf(layout)) {
        std::erase_if(planAt(layout, path).constraints, [&](const Constraint& each) {
            return each.type == Type::Quota && each.property == name;
        });
    }
}

void removePlan(Layout& layout, PlanPath path)
{
    if (path.regions.empty()) {
        if (path.groups)
            layout.groups.reset();
        return;
    }
    const std::string prefix = prefixOf(layout, path);
    for (std::string* end : {&layout.start, &layout.goal}) {
        if (end->starts_with(prefix))
            end->resize(prefix.size() - 1);
    }
    const int region = path.regions.back();
    path.regions.pop_back();
    planAt(layout, path).regions[region].inside.clear();
}

} // namespace

std::string unusedName(const std::set<std::string>& taken, const std::string& stem)
{
    std::string name = stem;
    for (int number = 2; taken.contains(name); ++number)
        name = stem + std::to_string(number);
    return name;
}

int regionNamed(const Plan& plan, const std::string& name)
{
    return indexWhere(plan.regions, [&](const Region& region) { return region.name == name; });
}

int linkBetween(const Plan& plan, const std::string& first, const std::string& second)
{
    return indexWhere(plan.links, [&](const Link& link) {
        return std::minmax(link.first, link.second) == std::minmax(first, second);
    });
}

int constraintOn(const Plan& plan, Type type, const std::string& region, const std::string& other)
{
    return indexWhere(plan.constraints,
                      [&](const Constraint& each) { return concerns(each, type, region, other); });
}

int ensureConstraint(Plan& plan, Type type, const std::string& region, const std::string& other)
{
    if (const int index = constraintOn(plan, type, region, other); index >= 0)
        return index;
    plan.constraints.push_back({type, region, other});
    return static_cast<int>(plan.constraints.size()) - 1;
}

void dropConstraints(Plan& plan, Type type, const std::string& region, const std::string& other)
{
    std::erase_if(plan.constraints,
                  [&](const Constraint& each) { return concerns(each, type, region, other); });
}

bool isAim(const Constraint& constraint)
{
    return constraint.type == Type::Smallest || constraint.type == Type::Largest ||
           constraint.type == Type::Shortest;
}

bool isSinglePin(const Constraint& constraint)
{
    return constraint.type == Type::Pin && constraint.cells.size() == 1;
}

int pinRegion(Plan& plan, int region, int cell)
{
    const std::string& name = plan.regions[region].name;
    const int pin = indexWhere(plan.constraints, [&](const Constraint& each) {
        return isSinglePin(each) && each.region == name;
    });
    if (pin >= 0) {
        plan.constraints[pin].cells = {cell};
        return pin;
    }
    plan.constraints.push_back({Type::Pin, name, {}, {cell}});
    return static_cast<int>(plan.constraints.size()) - 1;
}

std::set<std::string> keysIn(const Layout& layout)
{
    std::set<std::string> keys;
    for (const PlanPath& path : plansOf(layout)) {
        for (const Region& region : planAt(layout, path).regions)
            keys.insert(region.keys.begin(), region.keys.end());
    }
    return keys;
}

void renameRegion(Layout& layout, const PlanPath& path, int region, const std::string& name)
{
    Plan& plan = planAt(layout, path);
    const std::string old = std::exchange(plan.regions[region].name, name);
    if (old.empty() || regionNamed(plan, old) >= 0)
        return;
    const auto follow = [&](std::string& use) { use = use == old ? name : use; };
    for (Link& link : plan.links) {
        follow(link.first);
        follow(link.second);
    }
    for (Constraint& constraint : plan.constraints) {
        follow(constraint.region);
        follow(constraint.other);
    }
    plan.rules = renamedInRules(plan.rules, old, name);
    const std::string prefix = prefixOf(layout, path);
    for (std::string* end : {&layout.start, &layout.goal}) {
        if (!path.groups && liesIn(*end, prefix + old))
            end->replace(prefix.size(), old.size(), name);
    }
    // These two names carry a role, which the region keeps.
    if (path == PlanPath() && old == "start" && layout.start.empty())
        layout.start = name;
    if (path == PlanPath() && old == "goal" && layout.goal.empty())
        layout.goal = name;
}

void renameProperty(Layout& layout, int property, const std::string& name)
{
    const std::string old = std::exchange(layout.properties[property].name, name);
    for (const PlanPath& path : plansOf(layout)) {
        for (Constraint& constraint : planAt(layout, path).constraints) {
            if (constraint.type == Type::Quota && constraint.property == old)
                constraint.property = name;
        }
    }
}

int addTerrain(Layout& layout)
{
    std::set<std::string> taken;
    for (const Property& property : layout.properties)
        taken.insert(property.name);
    const std::vector<std::string> usual{"forest", "water", "mountain", "desert"};
    const int free = indexWhere(usual, [&](const auto& name) { return !taken.contains(name); });
    layout.properties.push_back({free >= 0 ? usual[free] : unusedName(taken, "terrain")});
    return static_cast<int>(layout.properties.size()) - 1;
}

void removePart(Layout& layout, const Part& part)
{
    Plan& plan = planAt(layout, part.plan);
    switch (part.kind) {
    case Part::Kind::Plan:
        removePlan(layout, part.plan);
        break;
    case Part::Kind::Region:
        removeRegion(layout, part.plan, part.index);
        break;
    case Part::Kind::Link:
        removeLink(plan, part.index);
        break;
    case Part::Kind::Constraint:
        plan.constraints.erase(plan.constraints.begin() + part.index);
        break;
    case Part::Kind::Property:
        removeProperty(layout, part.index);
        break;
    }
}

void ensurePlan(Layout& layout, const PlanPath& path)
{
    if (holdsPlan(layout, path))
        return;
    const std::string stem = path.groups ? "group" : "part";
    Plan plan;
    plan.contact = Plan::Contact::Walls;
    plan.regions = {{stem + "1"}, {stem + "2"}};
    plan.links = {{stem + "1", stem + "2"}};
    if (path.regions.empty()) {
        layout.groups = std::move(plan);
        return;
    }
    PlanPath parent = path;
    parent.regions.pop_back();
    planAt(layout, parent).regions[path.regions.back()].inside = {std::move(plan)};
}

} // namespace oddsmith::layout
