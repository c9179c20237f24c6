#pragma once

#include "generator/region_map.h"

namespace oddsmith::layout {

Space::Point centroidOf(const std::vector<int>& cells, const Space& space);

/// The fewest steps from the middle of the start to the middle of the goal, if there is a way. A
/// player leaves a region only by a door, picks a key up in the middle of its region, and keeps it.
/// With too many keys to try every order, the player fetches the nearest until the way is open.
std::optional<int> walkOf(const RegionMap& map);

} // namespace oddsmith::layout
