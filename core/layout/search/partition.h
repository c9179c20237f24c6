#pragma once

#include "layout/problem.h"

#include <cstdint>

namespace oddsmith::layout {

/// Which cells each region has, as cells change hands one at a time.
class Partition {
public:
    Partition(const Board& board, int regionCount);

    void clear();
    void give(int cell, int region);

    [[nodiscard]] const Assignment& owners() const { return mOwners; }
    [[nodiscard]] int owner(int cell) const { return mOwners[cell]; }
    [[nodiscard]] const std::vector<int>& cells(int region) const { return mCells[region]; }
    [[nodiscard]] int size(int region) const { return static_cast<int>(mCells[region].size()); }
    /// How many pairs of its cells are neighbours.
    [[nodiscard]] int innerEdges(int region) const { return mInnerEdges[region]; }

    /// Whether the cell's region has others, and stays in one piece without it. A way round that is
    /// very long counts as none.
    bool canSpare(int cell);
    [[nodiscard]] bool hasShape(const Shape& shape) const;

private:
    [[nodiscard]] int neighboursIn(int cell, int region) const;
    bool completes(const Shape& shape, std::vector<int>& placed) const;

    const Board* mBoard;
    Assignment mOwners;
    std::vector<int> mSlots; ///< Of each cell in its region's list.
    std::vector<std::vector<int>> mCells;
    std::vector<int> mInnerEdges;

    std::vector<std::uint64_t> mStamps;
    std::uint64_t mStamp = 0;
    std::vector<int> mQueue;
};

} // namespace oddsmith::layout
