#include "results/drawing_canvas.h"

#include "paint/drawing_painter.h"
#include "results/keys.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

/// One step along the longer side of an offset.
QPoint stepAlong(QPointF offset)
{
    if (std::abs(offset.x()) >= std::abs(offset.y()))
        return {offset.x() < 0 ? -1 : 1, 0};
    return {0, offset.y() < 0 ? -1 : 1};
}

} // namespace

DrawingCanvas::DrawingCanvas() : FigureCanvas(View::Drawing)
{
    setObjectName("drawing");
    setAccessibleName(tr("Drawing"));
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
    setContextMenuPolicy(Qt::PreventContextMenu);
}

void DrawingCanvas::setFigure(std::shared_ptr<const Figure> figure)
{
    if (figure == this->figure())
        return;
    FigureCanvas::setFigure(std::move(figure));
    mStroke.reset();
    mHovered.reset();
    if (!this->figure() ||
        (mCursor && !QRect(0, 0, maze().width, maze().height).contains(*mCursor)))
        mCursor.reset();
}

Lattice DrawingCanvas::lattice() const
{
    return drawingLattice(maze(), figureArea(), devicePixelRatioF());
}

void DrawingCanvas::paintEvent(QPaintEvent* event)
{
    FigureCanvas::paintEvent(event);
    if (!figure())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Lattice cells = lattice();
    painter.setPen(QPen(theme().route, 2.5, Qt::SolidLine, Qt::RoundCap));
    if (mHovered) {
        const MazeFigure::Passage& passage = maze().passages[*mHovered];
        painter.drawLine(wallBetween(cells, passage.from, passage.to));
    }
    if (mCursor && hasFocus()) {
        const qreal radius = cells.pitch() * 0.26;
        painter.drawEllipse(cells.centre(mCursor->y() * maze().width + mCursor->x()), radius,
                            radius);
    }
}

void DrawingCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::MiddleButton || !figure()) {
        FigureCanvas::mousePressEvent(event);
        return;
    }
    const bool walls =
        event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier);
    mStroke = {walls, walls ? cornerAt(event->position()) : cellAt(event->position())};
    mCursor.reset();
}

void DrawingCanvas::mouseMoveEvent(QMouseEvent* event)
{
    FigureCanvas::mouseMoveEvent(event);
    if (!figure())
        return;
    if (mStroke)
        extendStroke(event->position());
    const auto hovered = mStroke && mStroke->moved ? std::nullopt : passageAt(event->position());
    if (std::exchange(mHovered, hovered) != hovered)
        update();
}

void DrawingCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    FigureCanvas::mouseReleaseEvent(event);
    const std::optional<Stroke> stroke = std::exchange(mStroke, std::nullopt);
    if (stroke && !stroke->moved)
        cycle(passageAt(event->position()), stroke->buildsWalls);
    endStroke();
}

void DrawingCanvas::leaveEvent(QEvent* /*event*/)
{
    mHovered.reset();
    update();
}

void DrawingCanvas::keyPressEvent(QKeyEvent* event)
{
    const auto direction = arrowDirection(*event);
    if (direction && figure())
        step(*direction, event->modifiers());
    else
        FigureCanvas::keyPressEvent(event);
}

QPoint DrawingCanvas::cellAt(QPointF point) const
{
    const QPointF at = (point - lattice().bounds().topLeft()) / lattice().pitch();
    return {std::clamp(static_cast<int>(at.x()), 0, maze().width - 1),
            std::clamp(static_cast<int>(at.y()), 0, maze().height - 1)};
}

QPoint DrawingCanvas::cornerAt(QPointF point) const
{
    const QPoint at = ((point - lattice().bounds().topLeft()) / lattice().pitch()).toPoint();
    return {std::clamp(at.x(), 0, maze().width), std::clamp(at.y(), 0, maze().height)};
}

std::optional<std::size_t> DrawingCanvas::passageBetween(QPoint cell, QPoint neighbour) const
{
    const QRect cells(0, 0, maze().width, maze().height);
    if (!cells.contains(cell) || !cells.contains(neighbour))
        return std::nullopt;
    const int first = cell.y() * maze().width + cell.x();
    const int second = neighbour.y() * maze().width + neighbour.x();
    const auto found = std::ranges::find_if(maze().passages, [&](const auto& passage) {
        return std::minmax(passage.from, passage.to) == std::minmax(first, second);
    });
    if (found == maze().passages.end())
        return std::nullopt;
    return found - maze().passages.begin();
}

std::optional<std::size_t> DrawingCanvas::passageAt(QPointF point) const
{
    if (!lattice().bounds().contains(point))
        return std::nullopt;
    const QPoint cell = cellAt(point);
    const QPointF offset = point - lattice().centre(cell.y() * maze().width + cell.x());
    return passageBetween(cell, cell + stepAlong(offset));
}

void DrawingCanvas::extendStroke(QPointF point)
{
    // A quick hand skips cells, so the stroke walks to the pointer a step at a time.
    const QPoint goal = mStroke->buildsWalls ? cornerAt(point) : cellAt(point);
    while (mStroke->at != goal) {
        const QPoint direction = stepAlong(goal - mStroke->at);
        const QPoint from = std::exchange(mStroke->at, mStroke->at + direction);
        mStroke->moved = true;
        if (mStroke->buildsWalls) {
            const QPoint cell(std::min(from.x(), mStroke->at.x()),
                              std::min(from.y(), mStroke->at.y()));
            const QPoint across = direction.x() != 0 ? QPoint(0, 1) : QPoint(1, 0);
            set(passageBetween(cell, cell - across), drawn::shut);
        } else {
            set(passageBetween(from, mStroke->at), drawn::open);
        }
    }
}

void DrawingCanvas::step(QPoint direction, Qt::KeyboardModifiers modifiers)
{
    const bool drawing = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    const QPoint from = mCursor.value_or(QPoint());
    const QPoint next = mCursor || drawing ? from + direction : from;
    mCursor = from;
    if (modifiers.testFlag(Qt::ControlModifier)) {
        cycle(passageBetween(from, next), true);
    } else if (QRect(0, 0, maze().width, maze().height).contains(next)) {
        mCursor = next;
        if (drawing)
            set(passageBetween(from, next), drawn::open);
    }
    reveal(lattice().centre(mCursor->y() * maze().width + mCursor->x()));
    update();
    endStroke();
}

void DrawingCanvas::set(std::optional<std::size_t> passage, double odds)
{
    if (!passage || maze().passages[*passage].odds == odds)
        return;
    MazeFigure changed = maze();
    changed.passages[*passage].odds = odds;
    FigureCanvas::setFigure(std::make_shared<const Figure>(std::move(changed)));
    mChanged = true;
}

void DrawingCanvas::cycle(std::optional<std::size_t> passage, bool wallFirst)
{
    if (!passage)
        return;
    const double first = wallFirst ? drawn::shut : drawn::open;
    const double second = wallFirst ? drawn::open : drawn::shut;
    const double now = maze().passages[*passage].odds;
    if (now == second)
        set(passage, drawn::undecided);
    else
        set(passage, now == first ? second : first);
}

void DrawingCanvas::endStroke()
{
    if (std::exchange(mChanged, false))
        emit strokeEnded();
}

} // namespace oddsmith
