#pragma once

#include "paint/mission_layers.h"

#include <QPainterPath>
#include <QPolygonF>

namespace oddsmith {

QPointF unitAlong(QPointF vector);
qreal distanceToLine(QPointF point, const QPolygonF& line);

/// A line from the centre of one node to that of another, clear of the rest where it can be. It
/// takes the suggested bends if they are clear. Edges between the same nodes each have a lane.
QPolygonF routeBetween(const std::vector<QPointF>& nodes, EdgeEnds ends,
                       const std::vector<QPointF>& suggested, qreal lane, qreal clearance);

QPainterPath withRoundCorners(const QPolygonF& line);

} // namespace oddsmith
