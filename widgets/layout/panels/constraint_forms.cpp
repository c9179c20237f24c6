#include "layout/edit/plan_edits.h"
#include "layout/file/cells.h"
#include "layout/panels/part_forms.h"

#include <QCoreApplication>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

class LinkForm : public Form<Link> {
    Q_DECLARE_TR_FUNCTIONS(LinkForm)

public:
    LinkForm(Workbench& owner, const Part& link)
        : Form(
              owner, link, [link](auto& whole) -> auto& {
                  return planAt(whole, link.plan).links[link.index];
              })
    {
        addHeading(tr("Link"));
        const auto regions = [this] { return namesOf(plan().regions); };
        addName(tr("Between"), {}, regions, &Link::first);
        addName(tr("And"), {}, regions, &Link::second);
        addName(
            tr("Lock"), tr("None"),
            [this] {
                QStringList keys;
                for (const std::string& key : keysIn(bench().value()))
                    keys << asText(key);
                return keys;
            },
            &Link::lock);
        explain(tr("The key that its door needs. Give a region a key to list it here."));
        onlyIf([this] { return !part().plan.groups || !item().lock.empty(); });
        addBorder();
        addFlag(
            tr("Shortest border"), [this] { return own(Type::Shortest) != nullptr; },
            [this](bool on) {
                editPlan(tr("Aim"), [&](Plan& changing) {
                    if (on)
                        ensureConstraint(changing, Type::Shortest, item().first, item().second);
                    else
                        dropConstraints(changing, Type::Shortest, item().first, item().second);
                });
            });
        addText(
            tr("Priority"), {},
            [this] {
                return own(Type::Shortest) != nullptr
                           ? QString::number(own(Type::Shortest)->priority)
                           : QString();
            },
            [this](const QString& typed) {
                editPlan(tr("Priority"), [&](Plan& changing) {
                    const int aim =
                        ensureConstraint(changing, Type::Shortest, item().first, item().second);
                    changing.constraints[aim].priority = countIn(typed, -1000, 1000).value_or(0);
                });
            });
        onlyIf([this] { return own(Type::Shortest) != nullptr; });
    }

private:
    [[nodiscard]] const Constraint* own(Type type) const
    {
        const int index = constraintOn(plan(), type, item().first, item().second);
        return index >= 0 ? &plan().constraints[index] : nullptr;
    }

    [[nodiscard]] std::optional<Bounds> border() const
    {
        const Constraint* constraint = own(Type::Border);
        return constraint != nullptr ? std::optional(constraint->bounds) : std::nullopt;
    }

    void addBorder()
    {
        addPair(
            tr("Border"), tr("to"), {tr("1"), tr("any")}, [this] { return typedBounds(border()); },
            [this](const TypedPair& typed) {
                editPlan(tr("Border"), [&](Plan& changing) {
                    const Link& link = item();
                    if (const auto bounds = boundsIn(typed, border()))
                        changing
                            .constraints[ensureConstraint(changing, Type::Border, link.first,
                                                          link.second)]
                            .bounds = *bounds;
                    else
                        dropConstraints(changing, Type::Border, link.first, link.second);
                });
            });
        explain(tr("Along how many cell sides the two regions meet"));
    }
};

class ConstraintForm : public Form<Constraint> {
    Q_DECLARE_TR_FUNCTIONS(ConstraintForm)

public:
    ConstraintForm(Workbench& owner, const Part& constraint)
        : Form(
              owner, constraint, [constraint](auto& whole) -> auto& {
                  return planAt(whole, constraint.plan).constraints[constraint.index];
              })
    {
        addHeading(tr("Constraint"));
        addNote([this] { return constraintText(item(), bench()); });
        const auto regions = [this] { return namesOf(plan().regions); };
        addName(tr("Region"), {}, regions, &Constraint::region);
        onlyIf([this] { return !isOf({Type::Together}) && !isOfEveryLink(); });
        addName(tr("Other"), {}, regions, &Constraint::other);
        onlyIf([this] {
            return isOf({Type::Apart, Type::Free, Type::Border, Type::Shortest}) &&
                   !isOfEveryLink();
        });
        addFlag(
            tr("Exactly these cells"), [this] { return isOf({Type::Area}); },
            setter(tr("Area"), [](Constraint& each, bool exact) {
                each.type = exact ? Type::Area : Type::Pin;
            }));
        explain(tr("Otherwise they are the region’s core, and it may have more"));
        onlyIf([this] { return isOf({Type::Pin, Type::Area}); });
        addPair(
            tr("Length"), tr("to"), {tr("0"), tr("any")},
            [this] { return typedBounds(item().bounds); },
            setter(tr("Border"), [](Constraint& each, const TypedPair& typed) {
                each.bounds = boundsIn(typed, each.bounds).value_or(Bounds());
            }));
        onlyIf([this] { return isOf({Type::Border}); });
        addWhole(tr("Priority"), &Constraint::priority, -1000, 1000);
        explain(tr("Aims of higher priority are met first"));
        onlyIf([this] { return isAim(item()); });
        addQuota();
        addButton(tr("Remove"), {}, [this] { bench().removeSelected(); });
    }

    static QString describe(const Constraint& constraint, const Workbench& owner)
    {
        const QString region = asText(constraint.region);
        const QString pair = constraint.region.empty()
                                 ? tr("Every link")
                                 : tr("%1 and %2").arg(region, asText(constraint.other));
        switch (constraint.type) {
        case Type::Pin:
            if (isSinglePin(constraint))
                return tr("%1 at %2").arg(region, cellText(constraint.cells.front(), owner));
            return tr("%1: core of %2").arg(region, QString::number(constraint.cells.size()));
        case Type::Area:
            return tr("%1: exact area").arg(region);
        case Type::Together:
            return constraint.cells.size() == 1
                       ? tr("1 shared cell")
                       : tr("%1 shared cells").arg(constraint.cells.size());
        case Type::Apart:
            return tr("%1 apart").arg(pair);
        case Type::Free:
            return tr("%1 free").arg(pair);
        case Type::Border:
            return tr("%1: border %2").arg(pair, boundsText(constraint.bounds));
        case Type::Quota:
            return tr("%1: %2–%3% %4")
                .arg(region, textOf(constraint.leastShare * 100),
                     textOf(constraint.mostShare * 100), asText(constraint.property));
        case Type::Smallest:
            return tr("%1 smallest").arg(region);
        case Type::Largest:
            return tr("%1 largest").arg(region);
        case Type::Shortest:
            break;
        }
        return tr("%1: shortest border").arg(pair);
    }

private:
    static QString cellText(int cell, const Workbench& owner)
    {
        const Layout& whole = owner.value();
        if (owner.path().groups)
            return namesOf(whole.plan.regions).value(cell, QString::number(cell));
        const auto at = coordinatesOf(whole.space, cell);
        return at ? tr("%1, %2").arg(at->x).arg(at->y) : tr("cell %1").arg(cell);
    }

    static QString boundsText(const Bounds& bounds)
    {
        if (!bounds.most)
            return tr("%1 or more").arg(bounds.least);
        return bounds.least == *bounds.most ? QString::number(bounds.least)
                                            : tr("%1–%2").arg(bounds.least).arg(*bounds.most);
    }

    [[nodiscard]] bool isOf(std::initializer_list<Type> types) const
    {
        return std::ranges::count(types, item().type) > 0;
    }

    [[nodiscard]] bool isOfEveryLink() const
    {
        return isOf({Type::Border, Type::Shortest}) && item().region.empty() &&
               item().other.empty();
    }

    void addQuota()
    {
        const auto isQuota = [this] { return isOf({Type::Quota}); };
        addName(
            tr("Terrain"), {}, [this] { return namesOf(bench().value().properties); },
            &Constraint::property);
        onlyIf(isQuota);
        addPair(
            tr("Per cent"), tr("to"), {tr("0"), tr("100")},
            [this] {
                return TypedPair{textOf(item().leastShare * 100), textOf(item().mostShare * 100)};
            },
            setter(tr("Quota"), [](Constraint& each, const TypedPair& typed) {
                each.leastShare = numberIn(typed[0]).value_or(0) / 100;
                each.mostShare = numberIn(typed[1]).value_or(100) / 100;
                if (each.leastShare < 0 || each.leastShare > each.mostShare || each.mostShare > 1)
                    throw Refusal{tr("A share runs from 0 to 100, with the lower end first.")};
            }));
        onlyIf(isQuota);
        addPair(
            tr("Values"), tr("to"), {tr("any"), tr("any")},
            [this] {
                return TypedPair{textOf(item().leastValue), textOf(item().mostValue)};
            },
            setter(tr("Quota"), [](Constraint& each, const TypedPair& typed) {
                each.leastValue = numberIn(typed[0]);
                each.mostValue = numberIn(typed[1]);
            }));
        explain(tr("A cell counts if its value lies between these"));
        onlyIf([this] {
            const auto& properties = bench().value().properties;
            const auto found = std::ranges::find(properties, item().property, &Property::name);
            return item().leastValue || item().mostValue ||
                   (found != properties.end() && !found->values.empty());
        });
    }
};

} // namespace

FormRows* makeLinkForm(Workbench& bench, const Part& part)
{
    return new LinkForm(bench, part);
}

FormRows* makeConstraintForm(Workbench& bench, const Part& part)
{
    return new ConstraintForm(bench, part);
}

TypedPair typedBounds(const std::optional<Bounds>& bounds)
{
    if (!bounds)
        return {};
    return {QString::number(bounds->least),
            bounds->most ? QString::number(*bounds->most) : QString()};
}

std::optional<Bounds> boundsIn(const TypedPair& typed, const std::optional<Bounds>& before)
{
    if (typed[0].isEmpty() && typed[1].isEmpty())
        return std::nullopt;
    Bounds bounds{FormRows::countIn(typed[0]).value_or(1), FormRows::countIn(typed[1])};
    if (bounds.most && bounds.least > *bounds.most) {
        if (before && before->most == bounds.most)
            bounds.most = bounds.least;
        else
            bounds.least = *bounds.most;
    }
    return bounds;
}

QString constraintText(const Constraint& constraint, const Workbench& bench)
{
    return ConstraintForm::describe(constraint, bench);
}

QString constraintIcon(const Constraint& constraint)
{
    static const std::map<Type, QString> icons{
        {Type::Pin, "core"},         {Type::Area, "lock"},         {Type::Together, "share"},
        {Type::Apart, "apart"},      {Type::Free, "free"},         {Type::Border, "gate"},
        {Type::Quota, "terrain"},    {Type::Smallest, "smallest"}, {Type::Largest, "largest"},
        {Type::Shortest, "shortest"}};
    return isSinglePin(constraint) ? QStringLiteral("pin") : icons.at(constraint.type);
}

} // namespace oddsmith::layout
