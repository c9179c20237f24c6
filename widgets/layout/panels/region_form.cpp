#include "common/appearance.h"
#include "layout/check.h"
#include "layout/edit/plan_edits.h"
#include "layout/panels/part_forms.h"
#include "paint/symbol_icons.h"
#include "paint/symbol_painter.h"

#include <QCoreApplication>
#include <QPainter>
#include <QRegularExpression>

namespace oddsmith::layout {
namespace {

using Edges = std::vector<std::pair<int, int>>;
using Type = Constraint::Type;

class RegionForm : public Form<Region> {
    Q_DECLARE_TR_FUNCTIONS(RegionForm)

public:
    RegionForm(Workbench& owner, const Part& region)
        : Form(
              owner, region, [region](auto& whole) -> auto& {
                  return planAt(whole, region.plan).regions[region.index];
              })
    {
        addHeading(region.plan.groups ? tr("Group") : tr("Region"));
        addText(
            tr("Name"), {}, [this] { return asText(item().name); },
            [this](const QString& name) { rename(name); });
        addPair(
            tr("Size"), tr("to"), {tr("1"), tr("any")}, [this] { return typedBounds(item().size); },
            setter(tr("Size"), [](Region& each, const TypedPair& typed) {
                each.size = boundsIn(typed, each.size);
            }));
        explain(tr("The least and the most cells; with coarsening, blocks"));
        addShape();
        addAim();
        addText(
            tr("Keys"), tr("None"), [this] { return keysText(); },
            setter(tr("Keys"),
                   [](Region& each, const QString& typed) { each.keys = keysTyped(typed); }));
        explain(tr("The keys that lie here, with commas between"));
        onlyIf([this] { return !part().plan.groups || !item().keys.empty(); });
        addColour(
            [this] { return item().colour; },
            setter(tr("Colour"), [](Region& each, const Colour& colour) { each.colour = colour; }));
        addIcon();
        addFlag(
            tr("Locked in place"), [this] { return bench().isLocked(part().index); },
            [this](bool /*locked*/) { bench().toggleLock(); });
        explain(tr("Keeps exactly these cells when the rest is rerolled"));
        if (!region.plan.groups)
            addNesting();
    }

private:
    static const std::vector<std::pair<QString, Edges>>& presets()
    {
        static const std::vector<std::pair<QString, Edges>> all{
            {tr("Any"), {}},
            {tr("Pair"), {{0, 1}}},
            {tr("Chain of 3"), {{0, 1}, {1, 2}}},
            {tr("Chain of 4"), {{0, 1}, {1, 2}, {2, 3}}},
            {tr("Ring of 3"), {{0, 1}, {1, 2}, {2, 0}}},
            {tr("Ring of 4"), {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
            {tr("Ring of 6"), {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}}},
            {tr("Fork"), {{0, 1}, {0, 2}, {0, 3}}},
            {tr("Cross"), {{0, 1}, {0, 2}, {0, 3}, {0, 4}}},
        };
        return all;
    }

    static Edges edgesTyped(const QString& typed)
    {
        static const QRegularExpression gap(QStringLiteral("[\\s,;]+"));
        Edges edges;
        for (const QString& edge : typed.split(gap, Qt::SkipEmptyParts)) {
            const QStringList ends = edge.split(u'-');
            if (ends.size() != 2 || ends.contains(QString()))
                throw Refusal{tr("List the cells that touch, counting from 0, as in 0-1 1-2.")};
            edges.emplace_back(countIn(ends[0], 0, mostShapeCells - 1).value_or(0),
                               countIn(ends[1], 0, mostShapeCells - 1).value_or(0));
        }
        return edges;
    }

    static std::vector<std::string> keysTyped(const QString& typed)
    {
        std::vector<std::string> keys;
        for (const QString& key : typed.split(u',')) {
            if (!key.trimmed().isEmpty())
                keys.push_back(key.trimmed().toStdString());
        }
        return keys;
    }

    /// A shape fixes the size, so bounds could only clash with it.
    static void reshape(Region& region, const Edges& edges)
    {
        region.shape = edges;
        if (!edges.empty())
            region.size.reset();
    }

    [[nodiscard]] QString keysText() const
    {
        QStringList keys;
        for (const std::string& key : item().keys)
            keys << asText(key);
        return keys.join(", ");
    }

    void rename(const QString& name)
    {
        editLayout(tr("Name"), [&](Layout& whole) {
            if (name.isEmpty() || name.contains(u'/'))
                throw Refusal{tr("A region needs a name, with no “/” in it.")};
            if (regionNamed(plan(), name.toStdString()) >= 0)
                throw Refusal{tr("Another region has that name.")};
            renameRegion(whole, part().plan, part().index, name.toStdString());
        });
    }

    void addShape()
    {
        const auto preset = [this] {
            const auto found =
                std::ranges::find(presets(), item().shape, &std::pair<QString, Edges>::second);
            return static_cast<int>(found - presets().begin());
        };
        Options options;
        for (const auto& each : presets())
            options.push_back({each.first});
        options.push_back({tr("Custom")});
        addChoice(
            tr("Shape"), [options] { return options; }, preset,
            setter(tr("Shape"), [](Region& each, int index) {
                if (index < std::ssize(presets()))
                    reshape(each, presets()[index].second);
                else if (each.shape.empty())
                    reshape(each, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
            }));
        addText(
            tr("Edges"), {},
            [this] {
                QStringList edges;
                for (const auto& [from, to] : item().shape)
                    edges << QStringLiteral("%1-%2").arg(from).arg(to);
                return edges.join(u' ');
            },
            setter(tr("Shape"),
                   [](Region& each, const QString& typed) { reshape(each, edgesTyped(typed)); }));
        explain(tr("Which of its cells must touch, as in 0-1 1-2"));
        onlyIf([this] { return !item().shape.empty(); });
    }

    [[nodiscard]] int aim() const
    {
        return std::max(constraintOn(plan(), Type::Smallest, item().name),
                        constraintOn(plan(), Type::Largest, item().name));
    }

    void addAim()
    {
        addChoice(
            tr("Aim"),
            [] {
                return optionsOf({tr("None"), tr("Smallest"), tr("Largest")});
            },
            [this] {
                const int index = aim();
                return index < 0 ? 0 : plan().constraints[index].type == Type::Smallest ? 1 : 2;
            },
            [this](int index) {
                editPlan(tr("Aim"), [&](Plan& changing) {
                    const Type type = index == 1 ? Type::Smallest : Type::Largest;
                    if (index == 0 && aim() >= 0)
                        changing.constraints.erase(changing.constraints.begin() + aim());
                    else if (aim() >= 0)
                        changing.constraints[aim()].type = type;
                    else if (index != 0)
                        ensureConstraint(changing, type, item().name);
                });
            });
        addText(
            tr("Priority"), {},
            [this] {
                return aim() < 0 ? QString() : QString::number(plan().constraints[aim()].priority);
            },
            [this](const QString& typed) {
                editPlan(tr("Priority"), [&](Plan& changing) {
                    if (aim() >= 0)
                        changing.constraints[aim()].priority =
                            countIn(typed, -1000, 1000).value_or(0);
                });
            });
        explain(tr("Aims of higher priority are met first"));
        onlyIf([this] { return aim() >= 0; });
    }

    void addIcon()
    {
        const QStringList names = symbolIconNames();
        Options options{{tr("Automatic")}};
        for (const QString& name : names)
            options.push_back(
                {name, symbolBadge({SymbolLook::Shape::Terminal, QColor(0x7b8499), name},
                                   currentTheme())});
        addChoice(
            tr("Icon"), [options] { return options; },
            [this, names] { return static_cast<int>(names.indexOf(asText(item().icon))) + 1; },
            setter(tr("Icon"), [names](Region& each, int index) {
                each.icon = names.value(index - 1).toStdString();
            }));
    }

    void addNesting()
    {
        const auto open = [this] { bench().openPlan(part().plan.inside(part().index)); };
        addButton(tr("Divide Again"), tr("Give it regions of its own"), open);
        onlyIf([this] { return item().inside.empty(); });
        addButton(tr("Open"), tr("Edit the regions inside it"), open);
        onlyIf([this] { return !item().inside.empty(); });
    }
};

} // namespace

FormRows* makeRegionForm(Workbench& bench, const Part& part)
{
    return new RegionForm(bench, part);
}

} // namespace oddsmith::layout
