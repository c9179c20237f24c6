#pragma once

#include "layout/edit/part.h"

#include <set>

namespace oddsmith::layout {

// Changes to a layout that keep its parts in step with each other. An index of -1 means none.

/// The stem, with a number if that is taken.
std::string unusedName(const std::set<std::string>& taken, const std::string& stem);

int regionNamed(const Plan& plan, const std::string& name);
int linkBetween(const Plan& plan, const std::string& first, const std::string& second);
/// The first of a type on a region, or on a pair in either order.
int constraintOn(const Plan& plan, Constraint::Type type, const std::string& region,
                 const std::string& other = {});
/// The same, which is added if there is none.
int ensureConstraint(Plan& plan, Constraint::Type type, const std::string& region,
                     const std::string& other = {});
void dropConstraints(Plan& plan, Constraint::Type type, const std::string& region,
                     const std::string& other = {});

bool isAim(const Constraint& constraint);
/// Whether it holds one cell, and so can be dragged about.
bool isSinglePin(const Constraint& constraint);
/// Moves the region's pin, or gives it one. Returns the pin's index.
int pinRegion(Plan& plan, int region, int cell);

/// The keys that lie in any region.
std::set<std::string> keysIn(const Layout& layout);

void renameRegion(Layout& layout, const PlanPath& path, int region, const std::string& name);
void renameProperty(Layout& layout, int property, const std::string& name);
/// Adds a terrain that covers nothing yet, and returns its index.
int addTerrain(Layout& layout);

/// Whatever depends on the part goes with it. The top plan stays.
void removePart(Layout& layout, const Part& part);

/// Makes the plan, with two linked regions, if it is not there yet.
void ensurePlan(Layout& layout, const PlanPath& path);

} // namespace oddsmith::layout
