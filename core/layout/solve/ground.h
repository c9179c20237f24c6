#pragma once

#include "generator/region_map.h"
#include "layout/problem.h"

namespace oddsmith::layout {

using CellLists = std::vector<std::vector<int>>;

/// What a plan divides. Its units are the cells of a board: single cells of the space, blocks, or
/// the regions to be grouped.
struct Ground {
    Board board;
    CellLists cells; ///< Of the space, for each unit.
    /// For each number by which the plan can name a cell, its unit or `unused`.
    std::vector<int> unitOf;
    std::vector<int> numbers; ///< The way back: one such number for each unit.
};

Ground groundOf(const Space& space);
/// Of some whole blocks.
Ground groundOf(const Space& space, const std::vector<int>& cells);
Ground groundOfRegions(const Space& space, const CellLists& regions);

/// The cells of the space that each region gets, in rising order.
CellLists expand(const Ground& ground, const Assignment& assignment, int regionCount);

} // namespace oddsmith::layout
