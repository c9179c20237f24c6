#pragma once

#include "generator/mission.h"

#include <QPointF>
#include <QSizeF>

#include <vector>

namespace oddsmith {

struct MissionArrangement {
    std::vector<QPointF> nodes; ///< In the order of Mission::nodes.
    /// For each of Mission::edges, the points between its ends that lead it round other nodes.
    std::vector<std::vector<QPointF>> bends;
};

/// The distance between neighbouring nodes of an arrangement, in logical pixels.
inline constexpr qreal missionPitch = 84;

/// Puts a mission in layers that follow its flow, turned or folded to suit the shape of an area.
/// It ignores the nodes' own positions and any edge to nowhere. Any thread may call it.
MissionArrangement arrangeMission(const Mission& mission, QSizeF area);

/// The same mission, with every node's position set by arrangeMission().
Mission arranged(Mission mission, QSizeF area);

} // namespace oddsmith
