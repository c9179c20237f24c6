#pragma once

#include "base/json.h"
#include "layout/layout.h"

namespace oddsmith::layout {

struct Coordinates {
    int x = 0;
    int y = 0;
};

/// Whether the cells lie in rows, and so have an x and a y. Voronoi cells roughly do.
bool hasRows(const SpaceSpec& space);

/// The number of a cell in rows. One that is off the grid gets a negative number that remembers
/// where it is, so that it neither wraps into the next row nor is lost on saving.
int cellAt(const SpaceSpec& space, Coordinates at);
/// Nothing without rows, or for a number that is no cell's and was never given as an x and a y.
std::optional<Coordinates> coordinatesOf(const SpaceSpec& space, int cell);

/// For messages: "[2, 3]" or "17".
std::string cellText(const SpaceSpec& space, int cell);

/// A list of numbers and [x, y] pairs, or of rows in which "#" marks a cell.
std::vector<int> readCells(const Json::Array& items, const SpaceSpec& space);
Json cellsJson(const std::vector<int>& cells, const SpaceSpec& space);

} // namespace oddsmith::layout
