#pragma once

#include "layout/layout.h"

namespace oddsmith::layout {

/// Which plan of a layout. By default, the one at the top.
struct PlanPath {
    bool groups = false;
    std::vector<int> regions; ///< Those to go inside, from the top down.

    [[nodiscard]] PlanPath inside(int region) const;
    bool operator==(const PlanPath&) const = default;
};

const Plan& planAt(const Layout& layout, const PlanPath& path);
Plan& planAt(Layout& layout, const PlanPath& path);

/// The top plan, then those inside it with parents first, and last the groups.
std::vector<PlanPath> plansOf(const Layout& layout);

/// What the full names of a plan's regions start with: nothing, or such as "north/".
std::string prefixOf(const Layout& layout, const PlanPath& path);

/// The full names of all regions but the groups, parents first.
std::vector<std::string> regionNames(const Layout& layout);

/// Full names, by the rule that Layout gives. Empty if there are no regions.
std::string startOf(const Layout& layout);
std::string goalOf(const Layout& layout);

/// The number of cells that a region's shape joins; 0 without a shape.
int shapeSize(const Region& region);

} // namespace oddsmith::layout
