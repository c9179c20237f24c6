#pragma once

#include "base/clash.h"
#include "layout/proof/graphs.h"

#include <map>

namespace oddsmith::layout {

/// What some of a problem's demands come to, region by region. They may contradict each other.
struct Needs {
    struct Region {
        int least = 1;
        int most = unbounded;
        std::vector<int> pins; ///< The cells that it must have, each once.

        /// How many cells it may have besides its pins.
        [[nodiscard]] int slack() const { return most - static_cast<int>(pins.size()); }
    };

    Needs(const Problem& whole, const Demands& demands);

    [[nodiscard]] const Board& board() const { return problem->board; }
    [[nodiscard]] const std::string& name(int region) const { return problem->regions[region]; }
    [[nodiscard]] bool mayTouch(int first, int second) const;

    const Problem* problem;
    std::vector<Region> regions;
    std::map<std::pair<int, int>, Border> borders; ///< The lower number first.
    Adjacency links;
    Assignment holders;                        ///< The region that each cell is pinned to.
    std::optional<std::pair<int, int>> rivals; ///< Two regions that are pinned to one cell.
    bool allUsed = false;
    std::vector<Adjacency> allowedContacts;
    std::vector<const Shape*> shapes;
    std::vector<const Together*> togethers;
    std::vector<const Quota*> quotas;
};

} // namespace oddsmith::layout
