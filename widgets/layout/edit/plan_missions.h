#pragma once

#include "layout/plans.h"

#include <filesystem>

namespace oddsmith::layout {

/// A plan's regions and links, in their order. A node's id and symbol are its region's name.
Mission graphOf(const Plan& plan);

/// Makes the plan follow one edit of its graph. A new node is a copy of the region that its symbol
/// names, if there is one.
void followGraph(Layout& layout, const PlanPath& path, const Mission& graph);

/// Replaces a plan's regions, links and constraints by a mission's. An "unlocks" edge puts a key in
/// one region, and its lock on the ways into the other. A grid grows to make room.
void importMission(Layout& layout, const PlanPath& path, const Mission& mission);

/// Reads a mission, or a sample that holds one. Throws a Failure.
Mission readMissionFile(const std::filesystem::path& path);

} // namespace oddsmith::layout
