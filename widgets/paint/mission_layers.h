#pragma once

#include "generator/mission.h"

#include <vector>

namespace oddsmith {

/// The ends of an edge as indices into Mission::nodes, or -1 where no node has the id.
struct EdgeEnds {
    int from = -1;
    int to = -1;

    [[nodiscard]] bool joinsTwoNodes() const { return from >= 0 && to >= 0 && from != to; }
};

std::vector<EdgeEnds> edgeEndsOf(const Mission& mission);

/// The layer of each node, from 0. No edge stays within a layer, all but those that close a cycle
/// lead to a later one, and pieces that are not joined follow one another.
std::vector<int> layersOf(const Mission& mission, const std::vector<EdgeEnds>& ends);

} // namespace oddsmith
