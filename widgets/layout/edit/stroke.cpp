#include "layout/edit/stroke.h"

#include "layout/edit/plan_edits.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

void paintCells(std::vector<int>& cells, const std::vector<int>& painted, bool erases)
{
    std::set<int> all(cells.begin(), cells.end());
    for (const int cell : painted) {
        if (erases)
            all.erase(cell);
        else
            all.insert(cell);
    }
    cells.assign(all.begin(), all.end());
}

Type areaTypeOf(const Stroke& stroke)
{
    return stroke.tool == Tool::Core ? Type::Pin : Type::Area;
}

bool isArea(const Constraint& constraint)
{
    return constraint.type == Type::Pin || constraint.type == Type::Area;
}

/// A cell that is painted for one region is taken from the others.
void paintArea(Plan& plan, const Stroke& stroke)
{
    const std::string& name = plan.regions[stroke.subject.index].name;
    const int own = ensureConstraint(plan, areaTypeOf(stroke), name);
    for (Constraint& each : plan.constraints) {
        if (isArea(each) && (each.region == name) == stroke.erases)
            paintCells(each.cells, stroke.cells, true);
    }
    paintCells(plan.constraints[own].cells, stroke.cells, stroke.erases);
    std::erase_if(plan.constraints,
                  [](const Constraint& each) { return isArea(each) && each.cells.empty(); });
}

Part paintShared(Plan& plan, const Stroke& stroke)
{
    Part part = stroke.subject;
    if (part.kind != Part::Kind::Constraint) {
        part = {Part::Kind::Constraint, static_cast<int>(plan.constraints.size()), part.plan};
        plan.constraints.push_back({Type::Together});
    }
    paintCells(plan.constraints[part.index].cells, stroke.cells, stroke.erases);
    if (!plan.constraints[part.index].cells.empty())
        return part;
    plan.constraints.erase(plan.constraints.begin() + part.index);
    return {Part::Kind::Plan, 0, part.plan};
}

/// One painted terrain covers another.
Part paintTerrain(Layout& layout, const Stroke& stroke)
{
    Part part = stroke.subject;
    if (part.kind != Part::Kind::Property)
        part = {Part::Kind::Property, addTerrain(layout), part.plan};
    Property& property = layout.properties[part.index];
    if (!property.values.empty()) {
        for (const int cell : stroke.cells) {
            if (cell < std::ssize(property.values))
                property.values[cell] = stroke.erases ? 0 : stroke.value;
        }
        return part;
    }
    for (Property& each : layout.properties) {
        if (&each == &property || !stroke.erases)
            paintCells(each.cells, stroke.cells, stroke.erases || &each != &property);
    }
    return part;
}

/// No region can hold a cell that is left out, so its constraints let go of it.
void leaveOut(Layout& layout, const Stroke& stroke)
{
    paintCells(layout.space.without, stroke.cells, stroke.erases);
    for (const PlanPath& path : plansOf(layout)) {
        if (path.groups || stroke.erases)
            continue;
        std::vector<Constraint>& constraints = planAt(layout, path).constraints;
        for (Constraint& each : constraints)
            paintCells(each.cells, stroke.cells, true);
        std::erase_if(constraints, [](const Constraint& each) {
            return each.cells.empty() && (isArea(each) || each.type == Type::Together);
        });
    }
}

} // namespace

bool startsOnPaint(const Layout& layout, const Stroke& stroke)
{
    const Part& subject = stroke.subject;
    const Plan& plan = planAt(layout, subject.plan);
    const auto among = [&](const std::vector<int>& cells) {
        return std::ranges::count(cells, stroke.cells.front()) > 0;
    };
    switch (stroke.tool) {
    case Tool::LeaveOut:
        return among(layout.space.without);
    case Tool::Terrain:
        return subject.kind == Part::Kind::Property &&
               among(layout.properties[subject.index].cells);
    case Tool::Together:
        return subject.kind == Part::Kind::Constraint &&
               among(plan.constraints[subject.index].cells);
    default:
        // A stroke that starts on a pin grows it into a core.
        const int area = constraintOn(plan, areaTypeOf(stroke), plan.regions[subject.index].name);
        return area >= 0 && !isSinglePin(plan.constraints[area]) &&
               among(plan.constraints[area].cells);
    }
}

Part applyStroke(Layout& layout, const Stroke& stroke)
{
    Plan& plan = planAt(layout, stroke.subject.plan);
    if (stroke.tool == Tool::Terrain)
        return paintTerrain(layout, stroke);
    if (stroke.tool == Tool::Together)
        return paintShared(plan, stroke);
    if (stroke.tool == Tool::LeaveOut)
        leaveOut(layout, stroke);
    else
        paintArea(plan, stroke);
    return stroke.subject;
}

} // namespace oddsmith::layout
