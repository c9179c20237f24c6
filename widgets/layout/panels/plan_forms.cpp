#include "layout/edit/plan_edits.h"
#include "layout/file/layout_file.h"
#include "layout/panels/part_forms.h"
#include "layout/space/space.h"

#include <QCoreApplication>

namespace oddsmith::layout {
namespace {

class PlanForm : public Form<Layout> {
    Q_DECLARE_TR_FUNCTIONS(PlanForm)

public:
    PlanForm(Workbench& owner, const Part& whichPlan)
        : Form(
              owner, whichPlan, [](auto& whole) -> auto& { return whole; })
    {
        const bool isTop = whichPlan.plan == PlanPath();
        if (isTop)
            addSpace();
        addPlan();
        if (isTop) {
            const auto regions = [this] {
                QStringList names;
                for (const std::string& name : regionNames(item()))
                    names << asText(name);
                return names;
            };
            addName(tr("Start"), tr("Automatic"), regions, &Layout::start);
            addName(tr("Goal"), tr("Automatic"), regions, &Layout::goal);
        }
        addCode(
            tr("ASP rules"), ":- belongs(0, boss).", [this] { return asText(plan().rules); },
            [this](const QString& typed) {
                bench().document().adjust(tr("Change Rules"), [&](Layout& whole) {
                    planAt(whole, part().plan).rules = typed.toStdString();
                });
            });
        explain(
            tr("Your own rules over node/1, edge/2, partition/1 and belongs/2. They need clingo."));
        if (!isTop)
            addButton(whichPlan.plan.groups ? tr("Remove the Groups") : tr("Remove This Division"),
                      {}, [this] { bench().removeSelected(); });
    }

private:
    [[nodiscard]] const SpaceSpec& space() const { return item().space; }

    void addSpace()
    {
        addHeading(tr("Space"));
        addChoice(
            tr("Type"),
            [] {
                return optionsOf({tr("Squares"), tr("Hexes"), tr("Voronoi"), tr("Graph file")});
            },
            [this] { return static_cast<int>(space().type); },
            setter(tr("Space"), [](Layout& whole, int index) {
                constexpr int usualSide = 12;
                whole.space.type = static_cast<SpaceSpec::Type>(index);
                for (int* side : {&whole.space.width, &whole.space.height})
                    *side = *side > 0 ? *side : usualSide;
            }));
        addPair(
            tr("Cells"), tr("by"), {},
            [this] {
                return TypedPair{QString::number(space().width), QString::number(space().height)};
            },
            setter(tr("Size"), [](Layout& whole, const TypedPair& typed) {
                const int across =
                    countIn(typed[0], 1, mostCellsAcross).value_or(whole.space.width);
                const int down = countIn(typed[1], 1, mostCellsAcross).value_or(whole.space.height);
                if (static_cast<double>(across) * down > mostCells)
                    throw Refusal{tr("A space has at most %L1 cells.").arg(mostCells)};
                whole = resized(whole, across, down);
            }));
        onlyIf([this] { return space().type != SpaceSpec::Type::Graph; });
        const auto owner = [this] { return bench().document().home(); };
        addFile(
            tr("Graph"), tr("Graphs") + " (*.graphml *.dot *.gv *.json)", owner,
            [this] { return bench().document().shownPath(space().file); },
            setter(tr("Graph"), [this](Layout& whole, const QString& file) {
                whole.space.file = bench().document().heldPath(file);
            }));
        onlyIf([this] { return space().type == SpaceSpec::Type::Graph; });
        addFile(
            tr("Mask"), tr("PNG pictures") + " (*.png)", owner,
            [this] { return bench().document().shownPath(space().mask); },
            setter(tr("Mask"), [this](Layout& whole, const QString& file) {
                whole.space.mask = bench().document().heldPath(file);
            }));
        explain(tr("A picture whose dark or transparent parts are left out"));
        onlyIf([this] { return space().type != SpaceSpec::Type::Graph || !space().mask.empty(); });
        addText(
            tr("Blocks"), tr("None"), [this] { return textOf(space().blocks); },
            setter(tr("Blocks"), [](Layout& whole, const QString& typed) {
                whole.space.blocks = countIn(typed, 1, mostCells);
            }));
        explain(tr("Groups the cells into so many blocks, which sizes and shapes then count"));
        addText(
            tr("Seed"), {}, [this] { return QString::number(space().seed); },
            setter(tr("Seed"), [](Layout& whole, const QString& typed) {
                whole.space.seed = countIn(typed).value_or(1);
            }));
        explain(tr("Of the Voronoi cells and of the blocks"));
        onlyIf([this] { return space().type == SpaceSpec::Type::Voronoi || space().blocks; });
        addText(
            tr("Relax"), {}, [this] { return QString::number(space().relax); },
            setter(tr("Relaxation"), [](Layout& whole, const QString& typed) {
                whole.space.relax = countIn(typed, 0, 20).value_or(0);
            }));
        explain(tr("More rounds make the cells more even"));
        onlyIf([this] { return space().type == SpaceSpec::Type::Voronoi; });
    }

    void addPlan()
    {
        addHeading(tr("Plan"));
        addChoice(
            tr("Contact"),
            [] {
                return optionsOf({tr("Links only"), tr("Walls between")});
            },
            [this] { return static_cast<int>(plan().contact); },
            [this](int index) {
                editPlan(tr("Contact"), [&](Plan& changing) {
                    changing.contact = static_cast<Plan::Contact>(index);
                });
            });
        explain(tr("Whether regions that are not linked may touch, with a wall between"));
        addFraction(
            tr("Compact"), [this] { return plan().compactness; },
            [this](double fraction) {
                bench().preview([&](Layout& whole) {
                    planAt(whole, part().plan).compactness = fraction;
                    return part();
                });
            },
            [this] { bench().commitPreview(tr("Change Compactness")); });
        explain(tr("From any shape to rounded rooms"));
        addEveryBorder();
        addFlag(
            tr("Cells may stay unused"), [this] { return plan().removal; },
            [this](bool on) {
                editPlan(tr("Unused Cells"), [&](Plan& changing) { changing.removal = on; });
            });
    }

    [[nodiscard]] std::optional<Bounds> everyBorder() const
    {
        const int index = constraintOn(plan(), Constraint::Type::Border, {});
        return index >= 0 ? std::optional(plan().constraints[index].bounds) : std::nullopt;
    }

    void addEveryBorder()
    {
        using Type = Constraint::Type;
        addPair(
            tr("Borders"), tr("to"), {tr("1"), tr("any")},
            [this] { return typedBounds(everyBorder()); },
            [this](const TypedPair& typed) {
                editPlan(tr("Borders"), [&](Plan& changing) {
                    if (const auto bounds = boundsIn(typed, everyBorder()))
                        changing.constraints[ensureConstraint(changing, Type::Border, {})].bounds =
                            *bounds;
                    else
                        dropConstraints(changing, Type::Border, {});
                });
            });
        explain(tr("The length of every link’s border"));
        addFlag(
            tr("Shortest borders"),
            [this] { return constraintOn(plan(), Type::Shortest, {}) >= 0; },
            [this](bool on) {
                editPlan(tr("Aim"), [&](Plan& changing) {
                    if (on)
                        ensureConstraint(changing, Type::Shortest, {});
                    else
                        dropConstraints(changing, Type::Shortest, {});
                });
            });
    }
};

class PropertyForm : public Form<Property> {
    Q_DECLARE_TR_FUNCTIONS(PropertyForm)

public:
    PropertyForm(Workbench& owner, const Part& terrain)
        : Form(
              owner,
              terrain, [terrain](auto& whole) -> auto& { return whole.properties[terrain.index]; })
    {
        addHeading(tr("Terrain"));
        addChoice(
            tr("Brush"), [this] { return optionsOf(namesOf(bench().value().properties)); },
            [this] { return part().index; },
            [this](int index) {
                bench().select({Part::Kind::Property, index, part().plan});
            });
        addText(
            tr("Name"), {}, [this] { return asText(item().name); },
            [this](const QString& name) {
                editLayout(tr("Name"), [&](Layout& whole) {
                    if (name.isEmpty() || namesOf(whole.properties).contains(name))
                        throw Refusal{tr("A terrain needs a name of its own.")};
                    renameProperty(whole, part().index, name.toStdString());
                });
            });
        addColour([this] { return item().colour; },
                  setter(tr("Colour"),
                         [](Property& each, const Colour& colour) { each.colour = colour; }));
        addText(
            tr("Value"), {}, [this] { return textOf(bench().brushValue); },
            [this](const QString& typed) {
                bench().brushValue = numberIn(typed).value_or(1);
                emit bench().changed();
            });
        explain(tr("The number that the brush paints"));
        onlyIf([this] { return !item().values.empty(); });
        addButton(tr("New Terrain"), {}, [this] {
            bench().edit(tr("Add Terrain"), [this](Layout& whole) {
                return Part{Part::Kind::Property, addTerrain(whole), part().plan};
            });
        });
        addButton(tr("Remove"), tr("Its quotas go with it"), [this] { bench().removeSelected(); });
    }
};

} // namespace

FormRows* makePlanForm(Workbench& bench, const Part& part)
{
    return new PlanForm(bench, part);
}

FormRows* makePropertyForm(Workbench& bench, const Part& part)
{
    return new PropertyForm(bench, part);
}

} // namespace oddsmith::layout
