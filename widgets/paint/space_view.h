#pragma once

#include "generator/region_map.h"

#include <QPainterPath>
#include <QTransform>

#include <span>

namespace oddsmith {

/// A space fitted into an area. Points and paths are in the area's coordinates. It is cheap to
/// make, and must not outlive the space.
class SpaceView {
public:
    SpaceView(const Space& space, const QRectF& area);

    [[nodiscard]] const Space& space() const { return *mSpace; }
    /// From the coordinates of the space.
    [[nodiscard]] QTransform transform() const;
    /// What the cells cover, those that are left out included.
    [[nodiscard]] QRectF bounds() const { return mBounds; }
    /// About the distance between neighbours.
    [[nodiscard]] qreal cellSize() const { return mCellSize; }
    /// Of the dots that stand for the cells of an imported graph.
    [[nodiscard]] qreal dotRadius() const;

    [[nodiscard]] QPointF pointAt(Space::Point point) const;
    [[nodiscard]] QPointF centreOf(int cell) const;
    /// Also finds cells that are left out. Off the space it is -1.
    [[nodiscard]] int cellAt(QPointF point) const;

    /// The closed outline of some cells, to fill or stroke. In a graph, it is their dots. Numbers
    /// that are not cells are skipped.
    [[nodiscard]] QPainterPath outlineOf(std::span<const int> cells) const;
    /// The lines along which two sets of cells meet, to stroke. In a graph, their edges.
    [[nodiscard]] QPainterPath borderBetween(std::span<const int> first,
                                             std::span<const int> second) const;
    /// The point of some cells that lies deepest inside them, for a name or a badge.
    [[nodiscard]] QPointF heartOf(std::span<const int> cells) const;

private:
    const Space* mSpace;
    qreal mCellSize = 1;
    QPointF mOrigin;
    QRectF mBounds;
};

} // namespace oddsmith
