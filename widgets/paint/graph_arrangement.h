#pragma once

#include "generator/figure.h"

#include <QPointF>

#include <vector>

namespace oddsmith {

/// A position for each node, in any unit. Nodes that have one keep it. The result depends on which
/// edges are listed and not on their odds, so the samples of one generator share an arrangement.
std::vector<QPointF> arrangeGraph(const GraphFigure& graph);

/// Whether both ends of an edge are nodes of the graph.
bool joinsNodes(const GraphFigure::Edge& edge, const GraphFigure& graph);

} // namespace oddsmith
