#include "mission/canvas_gestures.h"

#include "common/appearance.h"
#include "mission/symbol_palette.h"
#include "paint/edge_route.h"

#include <QAction>
#include <QDrag>
#include <QDropEvent>
#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QPen>
#include <QWheelEvent>

#include <set>

namespace oddsmith {
namespace {

bool extends(const QMouseEvent& event)
{
    return event.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

} // namespace

bool CanvasGestures::handle(QEvent& event)
{
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(&event)) {
        mPointer = mBoard->canvas().mapToScene(mouse->position().toPoint());
        if (event.type() == QEvent::MouseMove)
            move(*mouse);
        else if (event.type() == QEvent::MouseButtonRelease)
            release(*mouse);
        else if (event.type() == QEvent::MouseButtonDblClick && mouse->button() == Qt::LeftButton)
            doubleClick();
        else
            press(*mouse);
        event.accept();
    } else if (auto* turn = dynamic_cast<QWheelEvent*>(&event)) {
        wheel(*turn);
    } else if (auto* drag = dynamic_cast<QDropEvent*>(&event)) {
        dragOver(*drag);
    } else if (event.type() == QEvent::Leave || event.type() == QEvent::DragLeave) {
        hover({});
    } else {
        return false;
    }
    return true;
}

void CanvasGestures::cancel()
{
    if (std::exchange(mMode, Mode::Idle) == Mode::Moving)
        mBoard->redraw();
    hover({});
    mBoard->canvas().viewport()->update();
}

bool CanvasGestures::isOnRim() const
{
    if (mBoard->options.readOnly || mHovered.nodes.empty())
        return false;
    const auto& node = mBoard->diagram().nodes()[mHovered.nodes.front()];
    return QLineF(mPointer, node.centre).length() > mBoard->diagram().radiusOf(node) * 0.85;
}

void CanvasGestures::hover(const Picked& item)
{
    if (!item.empty() || !mHovered.empty())
        mBoard->canvas().viewport()->update();
    mHovered = item;
}

void CanvasGestures::press(const QMouseEvent& event)
{
    if (isBusy()) {
        cancel();
        return;
    }
    hover(mBoard->itemAt(mPointer));
    mPressed = mHovered;
    mPressedAt = event.position().toPoint();
    mOrigin = mPointer;
    mDragged = false;
    const bool left = event.button() == Qt::LeftButton;
    const bool readOnly = mBoard->options.readOnly;
    const bool movable = !mPressed.nodes.empty() && (!readOnly || mBoard->options.dragOut);
    if (event.button() == Qt::MiddleButton || (left && event.modifiers() == Qt::AltModifier) ||
        (left && readOnly && !movable && !extends(event))) {
        mMode = Mode::Panning;
    } else if (left && isOnRim()) {
        mMode = Mode::Connecting;
    } else if (left) {
        mMode = movable ? Mode::Moving : Mode::Banding;
        mKeptPicked = extends(event) ? mBoard->picked() : Picked();
    }
}

void CanvasGestures::move(const QMouseEvent& event)
{
    QWidget& viewport = *mBoard->canvas().viewport();
    const QPoint point = event.position().toPoint();
    if (mMode == Mode::Idle) {
        hover(mBoard->itemAt(mPointer));
        viewport.setCursor(isOnRim() ? Qt::CrossCursor : Qt::ArrowCursor);
        return;
    }
    mDragged = mDragged || (point - mPressedAt).manhattanLength() > 4;
    if (!mDragged)
        return;
    if (mMode == Mode::Panning) {
        viewport.setCursor(Qt::ClosedHandCursor);
        mBoard->pan(point - std::exchange(mPressedAt, point));
    } else if (mMode == Mode::Banding) {
        pickInBand();
    } else if (mMode == Mode::Connecting) {
        mUnlocking = event.modifiers().testFlag(Qt::ShiftModifier);
        hover({mBoard->itemAt(mPointer).nodes, {}});
    } else if (mBoard->options.dragOut &&
               (mBoard->options.readOnly || !viewport.rect().contains(point))) {
        dragOut();
    } else {
        if (!mBoard->picked().holds(mPressed)) {
            mKeptPicked.add(mPressed);
            mBoard->pick(mKeptPicked);
        }
        mBoard->redraw(alignedShift());
    }
    viewport.update();
}

void CanvasGestures::release(const QMouseEvent& event)
{
    const Mode mode = std::exchange(mMode, Mode::Idle);
    mBoard->canvas().viewport()->unsetCursor();
    mBoard->canvas().viewport()->update();
    if (!mDragged) {
        if (event.button() == Qt::LeftButton)
            click(mode, extends(event));
    } else if (mode == Mode::Moving) {
        mBoard->movePicked(alignedShift());
    } else if (mode == Mode::Connecting) {
        const int from = mPressed.nodes.front();
        const std::string type(extends(event) ? unlocksEdge : std::string_view());
        const std::optional<int> to = mBoard->nodeAt(mPointer);
        if (to && *to != from)
            mCommands->connectNodes(from, *to, type);
        else if (!to && mBoard->visibleArea().contains(mPointer))
            mCommands->offerNode(mPointer, from, type);
    }
}

void CanvasGestures::click(Mode mode, bool extending)
{
    if (mode == Mode::Idle)
        return;
    const QString id =
        mPressed.nodes.empty()
            ? QString()
            : QString::fromStdString(mBoard->mission().nodes[mPressed.nodes.front()].id);
    Picked picked = extending ? mBoard->picked() : Picked();
    if (picked.holds(mPressed))
        picked.remove(mPressed);
    else
        picked.add(mPressed);
    mBoard->pick(picked);
    if (!mPressed.nodes.empty())
        emit mBoard->canvas().nodeClicked(id);
}

void CanvasGestures::doubleClick()
{
    using Command = MissionCanvas::Command;
    const Picked item = mBoard->itemAt(mPointer);
    mBoard->pick(item);
    if (item.empty() && mBoard->options.readOnly)
        mBoard->fit();
    else if (item.empty())
        mCommands->offerNode(mPointer, {});
    else if (item.nodes.empty())
        mCommands->action(Command::ChangeType)->trigger();
    else if (mCommands->action(Command::Rename)->isEnabled())
        mCommands->action(Command::Rename)->trigger();
    else if (mCommands->action(Command::ChangeSymbol)->isEnabled())
        mCommands->action(Command::ChangeSymbol)->trigger();
}

/// With nothing out of sight, the wheel is left to scroll whatever holds the canvas.
void CanvasGestures::wheel(QWheelEvent& event)
{
    event.accept();
    if (event.modifiers().testFlag(Qt::ControlModifier))
        mBoard->zoomAt(event.position().toPoint(), std::pow(1.0015, event.angleDelta().y()));
    else if (mBoard->allInSight())
        event.ignore();
    else if (event.modifiers().testFlag(Qt::ShiftModifier))
        mBoard->pan(event.angleDelta().transposed() / 2);
    else
        mBoard->pan(event.pixelDelta().isNull() ? event.angleDelta() / 2 : event.pixelDelta());
}

void CanvasGestures::dragOver(QDropEvent& event)
{
    const std::string symbol = event.mimeData()->data(symbolMimeType).toStdString();
    if (symbol.empty() || mBoard->options.readOnly ||
        (symbol == anySymbol && !mBoard->options.anySymbol)) {
        event.ignore();
        return;
    }
    event.setDropAction(Qt::CopyAction);
    event.accept();
    mPointer = mBoard->canvas().mapToScene(event.position().toPoint());
    hover(mBoard->itemAt(mPointer));
    if (event.type() == QEvent::Drop)
        drop(symbol);
}

/// On a node it changes the symbol, and on an edge it goes between the two ends.
void CanvasGestures::drop(const std::string& symbol)
{
    const Picked target = mHovered;
    hover({});
    mBoard->canvas().setFocus();
    if (!target.nodes.empty()) {
        mBoard->pick(target);
        mCommands->setSymbol(symbol);
    } else if (target.edges.empty()) {
        mCommands->addNode(symbol, mPointer, {});
    } else {
        Mission mission = mBoard->draft();
        const int node = appendNode(mission, symbol, mPointer);
        const std::string& id = mission.nodes[node].id;
        Mission::Edge& first = mission.edges[target.edges.front()];
        Mission::Edge second{id, std::exchange(first.to, id), first.type};
        mission.edges.push_back(std::move(second));
        mBoard->commit(mission, MissionCanvas::tr("Insert Node"), {{node}, {}});
    }
}

void CanvasGestures::dragOut()
{
    const int node = mPressed.nodes.front();
    auto* data = new QMimeData;
    data->setData(missionNodeMimeType, QByteArray::fromStdString(mBoard->mission().nodes[node].id));
    auto* drag = new QDrag(&mBoard->canvas());
    drag->setMimeData(data);
    drag->setPixmap(symbolBadge(mBoard->diagram().nodes()[node].look, currentTheme()).pixmap(32));
    drag->setHotSpot({16, 16});
    cancel();
    drag->exec(Qt::CopyAction | Qt::LinkAction, Qt::CopyAction);
}

void CanvasGestures::pickInBand()
{
    const QRectF band = QRectF(mOrigin, mPointer).normalized();
    const MissionDiagram& diagram = mBoard->diagram();
    Picked inside;
    for (int node = 0; node < std::ssize(diagram.nodes()); ++node) {
        if (band.adjusted(-8, -8, 8, 8).contains(diagram.nodes()[node].centre))
            inside.nodes.push_back(node);
    }
    for (int edge = 0; edge < std::ssize(diagram.edges()); ++edge) {
        if (band.contains(diagram.edges()[edge].middle))
            inside.edges.push_back(edge);
    }
    inside.add(mKeptPicked);
    mBoard->pick(inside);
}

/// The node in hand snaps into line with any that it is nearly level with.
QPointF CanvasGestures::alignedShift() const
{
    const std::vector<QPointF>& places = mBoard->places();
    const QPointF start = places[mPressed.nodes.front()];
    const QPointF loose = start + mPointer - mOrigin;
    const std::set<int> moving(mBoard->picked().nodes.begin(), mBoard->picked().nodes.end());
    const qreal reach = std::min(5 / mBoard->zoom(), 10.0);
    QPointF aligned = loose;
    for (int node = 0; node < std::ssize(places); ++node) {
        if (moving.contains(node))
            continue;
        if (std::abs(places[node].x() - loose.x()) < reach)
            aligned.setX(places[node].x());
        if (std::abs(places[node].y() - loose.y()) < reach)
            aligned.setY(places[node].y());
    }
    return aligned - start;
}

void CanvasGestures::paintConnection(QPainter& painter, const Theme& theme) const
{
    const MissionDiagram& diagram = mBoard->diagram();
    const auto& from = diagram.nodes()[mPressed.nodes.front()];
    const QPointF heading = unitAlong(mPointer - from.centre);
    const QColor colour = mUnlocking ? MissionDiagram::edgeColour("unlocks", theme) : theme.accent;
    painter.setPen(QPen(colour, 2, mUnlocking ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(from.centre + heading * diagram.radiusOf(from), mPointer - heading * 6);
    const QPointF base = mPointer - heading * 10;
    const QPointF wing(heading.y() * 5, heading.x() * -5);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({mPointer, base + wing, base - wing}));
}

void CanvasGestures::paint(QPainter& painter, const Theme& theme) const
{
    const MissionDiagram& diagram = mBoard->diagram();
    QColor wash = theme.accent;
    wash.setAlpha(30);
    if (mMode == Mode::Banding && mDragged) {
        painter.setPen(QPen(theme.accent, 0));
        painter.setBrush(wash);
        painter.drawRect(QRectF(mOrigin, mPointer).normalized());
        return;
    }
    if (mMode == Mode::Connecting && mDragged)
        paintConnection(painter, theme);
    if (mMode == Mode::Moving && mDragged)
        return;
    for (const int edge : mHovered.edges)
        diagram.paintEdge(painter, diagram.edges()[edge], theme.accent);
    for (const int index : mHovered.nodes) {
        const auto& node = diagram.nodes()[index];
        const qreal reach = diagram.radiusOf(node) + 4;
        wash.setAlpha(isOnRim() || isBusy() ? 150 : 70);
        painter.strokePath(symbolOutline(node.look.shape, node.centre, reach), QPen(wash, 3));
        if (mBoard->options.readOnly || isBusy())
            continue;
        // A handle, to show that an edge can be pulled from the rim.
        const QPointF side = isOnRim() ? unitAlong(mPointer - node.centre) : QPointF(1, 0);
        painter.setPen(QPen(theme.surface, 1.5));
        painter.setBrush(theme.accent);
        painter.drawEllipse(node.centre + side * reach, 5, 5);
    }
}

} // namespace oddsmith
