#pragma once

#include "layout/panels/form.h"

namespace oddsmith::layout {

// Each makes the form for a part of its kind, and leaves it to the caller.

FormRows* makeRegionForm(Workbench& bench, const Part& part);
FormRows* makeLinkForm(Workbench& bench, const Part& part);
FormRows* makeConstraintForm(Workbench& bench, const Part& part);
FormRows* makePropertyForm(Workbench& bench, const Part& part);
/// That of the top plan starts with the space.
FormRows* makePlanForm(Workbench& bench, const Part& part);

// What they share.

using TypedPair = std::array<QString, 2>;

TypedPair typedBounds(const std::optional<Bounds>& bounds);
/// Nothing if both are empty. Where they cross, the end that was not changed gives way.
std::optional<Bounds> boundsIn(const TypedPair& typed, const std::optional<Bounds>& before);

template <typename Item>
QStringList namesOf(const std::vector<Item>& items)
{
    QStringList names;
    for (const Item& item : items)
        names << asText(item.name);
    return names;
}

/// A constraint in a few words, and its icon.
QString constraintText(const Constraint& constraint, const Workbench& bench);
QString constraintIcon(const Constraint& constraint);

} // namespace oddsmith::layout
