#include "paint/space_view.h"

#include "base/sorting.h"
#include "generator/space_geometry.h"

#include <algorithm>

namespace oddsmith {
namespace {

/// Sorted, and each once.
std::vector<int> realCells(const Space& space, std::span<const int> numbers)
{
    std::vector<int> cells(numbers.begin(), numbers.end());
    std::erase_if(cells, [&](int cell) { return cell < 0 || cell >= std::ssize(space.cells); });
    sortDistinct(cells);
    return cells;
}

} // namespace

SpaceView::SpaceView(const Space& space, const QRectF& area) : mSpace(&space)
{
    const SpaceBox box = boxOf(space);
    const QSizeF size(box.high.x - box.low.x, box.high.y - box.low.y);
    mCellSize =
        std::max(1e-6, std::min(area.width() / size.width(), area.height() / size.height()));
    // Whole pixels keep the lines of a square grid sharp.
    const bool snaps = space.form == Space::Form::Square && mCellSize >= 8;
    if (snaps)
        mCellSize = std::floor(mCellSize);
    mBounds.setSize(size * mCellSize);
    mBounds.moveCenter(area.center());
    if (snaps)
        mBounds.moveTopLeft(mBounds.topLeft().toPoint());
    mOrigin = mBounds.topLeft() - QPointF(box.low.x, box.low.y) * mCellSize;
}

QTransform SpaceView::transform() const
{
    return {mCellSize, 0, 0, mCellSize, mOrigin.x(), mOrigin.y()};
}

qreal SpaceView::dotRadius() const
{
    return mCellSize * 0.27;
}

QPointF SpaceView::pointAt(Space::Point point) const
{
    return mOrigin + QPointF(point.x, point.y) * mCellSize;
}

QPointF SpaceView::centreOf(int cell) const
{
    return pointAt(mSpace->cells[cell].centre);
}

int SpaceView::cellAt(QPointF point) const
{
    const QPointF inSpace = (point - mOrigin) / mCellSize;
    int found = -1;
    double nearest = mSpace->form == Space::Form::Graph ? 0.25 : 9;
    for (int number = 0; number < std::ssize(mSpace->cells); ++number) {
        const Space::Cell& cell = mSpace->cells[number];
        const double gap = squaredDistance(cell.centre, {inSpace.x(), inSpace.y()});
        if (gap >= nearest)
            continue;
        QPolygonF outline;
        for (const Space::Point& corner : cell.outline)
            outline << QPointF(corner.x, corner.y);
        if (outline.isEmpty() || outline.containsPoint(inSpace, Qt::OddEvenFill)) {
            found = number;
            nearest = gap;
        }
    }
    return found;
}

QPainterPath SpaceView::outlineOf(std::span<const int> cells) const
{
    const std::vector<int> real = realCells(*mSpace, cells);
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    if (mSpace->form == Space::Form::Graph) {
        for (const int cell : real)
            path.addEllipse(centreOf(cell), dotRadius(), dotRadius());
        return path;
    }
    for (const CellOutline& loop : outlinesOf(*mSpace, real)) {
        QPolygonF corners;
        for (const Space::Point& corner : loop)
            corners << pointAt(corner);
        path.addPolygon(corners);
        path.closeSubpath();
    }
    return path;
}

QPainterPath SpaceView::borderBetween(std::span<const int> first, std::span<const int> second) const
{
    const std::vector<int> others = realCells(*mSpace, second);
    QPainterPath path;
    for (const int cell : realCells(*mSpace, first)) {
        for (const int other : mSpace->cells[cell].neighbours) {
            if (!std::ranges::binary_search(others, other))
                continue;
            const CellSide edge = {mSpace->cells[cell].centre, mSpace->cells[other].centre};
            const CellSide line = sharedSide(*mSpace, cell, other).value_or(edge);
            path.moveTo(pointAt(line.from));
            path.lineTo(pointAt(line.to));
        }
    }
    return path;
}

QPointF SpaceView::heartOf(std::span<const int> cells) const
{
    const std::vector<int> real = realCells(*mSpace, cells);
    if (real.empty())
        return mBounds.center();
    const QPointF deepest = centreOf(heartCell(*mSpace, real));
    if (mSpace->form == Space::Form::Graph)
        return deepest;
    // The middle may lie between cells, as in a room of two by two. It serves if it has room.
    QPointF middle;
    for (const int cell : real)
        middle += centreOf(cell) / static_cast<qreal>(real.size());
    const qreal side = mCellSize * (real.size() < 12 ? 0.8 : 1.8);
    const QRectF room(middle - QPointF(side, side) / 2, QSizeF(side, side));
    return outlineOf(real).contains(room) ? middle : deepest;
}

} // namespace oddsmith
