#pragma once

#include "graph/stress_layout.h"
#include "layout/search/brief.h"

namespace oddsmith::layout {

/// Makes first assignments, in which every region has cells and is in one piece.
class Seeder {
public:
    explicit Seeder(const Brief& brief);

    /// Regions start where a drawing of their links puts them.
    [[nodiscard]] Assignment fresh(Random& random, const Monitor& monitor) const;
    /// Regions keep their largest piece, unless a pin calls them elsewhere.
    [[nodiscard]] Assignment mended(Assignment owners, Random& random) const;

private:
    [[nodiscard]] std::vector<StressLayout::Point> draw(Random& random,
                                                        const Monitor& monitor) const;
    [[nodiscard]] double tangle(const std::vector<StressLayout::Point>& points) const;
    void plant(Assignment& owners, int region, StressLayout::Point point) const;
    void grow(Assignment& owners, const std::vector<int>& regions, Random& random) const;

    const Brief* mBrief;
    const Board* mBoard;
    std::vector<StressLayout::Edge> mLinks;
    StressLayout mLayout;
};

/// The brief with each group of cells that share a region pinned to one: the nearest that can take
/// them, or now and then any.
Brief withGroupsPinned(Brief brief, const Assignment& owners, Random& random);

} // namespace oddsmith::layout
