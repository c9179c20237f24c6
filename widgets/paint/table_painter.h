#pragma once

#include "paint/scene.h"

namespace oddsmith {

constexpr int tableRowHeight = 24;

/// One row across the scene's area: its label and, where it has odds, a bar and a number.
void paintTableRow(const Scene& scene, const TableFigure::Row& row);

} // namespace oddsmith
