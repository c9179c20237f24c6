#pragma once

#include "generator/region_map.h"

namespace oddsmith::layout {

/// The connected pieces that the present cells form, if only cells of one block count as joined.
/// They come in the order of their first cells, and each lists its cells outwards from that one.
inline std::vector<std::vector<int>> islandsOf(const Space& space)
{
    std::vector<std::vector<int>> islands;
    std::vector<bool> seen(space.cells.size());
    for (int first = 0; first < std::ssize(space.cells); ++first) {
        if (seen[first] || !space.cells[first].present)
            continue;
        seen[first] = true;
        std::vector<int>& island = islands.emplace_back(1, first);
        for (std::size_t next = 0; next < island.size(); ++next) {
            for (const int cell : space.cells[island[next]].neighbours) {
                if (!seen[cell] && space.cells[cell].block == space.cells[first].block) {
                    seen[cell] = true;
                    island.push_back(cell);
                }
            }
        }
    }
    return islands;
}

} // namespace oddsmith::layout
