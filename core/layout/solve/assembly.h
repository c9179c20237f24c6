#pragma once

#include "layout/plans.h"
#include "layout/solve/ground.h"

namespace oddsmith::layout {

/// A solved plan.
struct Division {
    PlanPath path;
    CellLists regions;
};

/// The map of a layout's solved plans, given in the order of plansOf(). Each link gets a door near
/// the middle of its border.
RegionMap assemble(const Layout& layout, std::shared_ptr<const Space> space,
                   const std::vector<Division>& divisions);

/// What an earlier map gives the units of a ground, with regions matched by name. Nothing if it has
/// none of them.
std::optional<Assignment> recall(const RegionMap& earlier, const Layout& layout,
                                 const PlanPath& path, const Space& space, const Ground& ground);

} // namespace oddsmith::layout
