#pragma once

#include "paint/scene.h"

namespace oddsmith {

constexpr int tableRowHeight = 24;

/// One row across the scene's area: its label and, where it has odds, a bar and a number.
/// Odds that are an estimate get an error bar.
void paintTableRow(const Scene& scene, const TableFigure::Row& row,
                   std::optional<double> standardError = {});

} // namespace oddsmith
