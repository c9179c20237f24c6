#pragma once

#include "layout/impasse.h"

namespace oddsmith::layout {

/// Something in a layout that can be selected.
struct Part {
    /// A plan stands for its own settings, and the top one also for the space.
    enum class Kind { Plan, Region, Link, Constraint, Property };

    Kind kind = Kind::Plan;
    int index = 0;
    PlanPath plan;

    bool operator==(const Part&) const = default;
};

bool holdsPlan(const Layout& layout, const PlanPath& path);
bool holdsPart(const Layout& layout, const Part& part);

/// The part that was read at a place, or else the top plan.
Part partReadAt(const Layout& layout, const Place& place);
Part partBlamed(const Culprit& culprit);

} // namespace oddsmith::layout
