#pragma once

#include "paint/lattice.h"
#include "paint/scene.h"

namespace oddsmith {

/// Where View::Drawing puts the cells of a maze.
Lattice drawingLattice(const MazeFigure& maze, const QRectF& area, qreal pixelRatio);

/// The side that two neighbouring cells share.
QLineF wallBetween(const Lattice& lattice, int from, int to);

void paintDrawing(const Scene& scene, const MazeFigure& maze);

} // namespace oddsmith
