#include "layout/map/map_canvas.h"

#include "common/appearance.h"
#include "layout/edit/plan_edits.h"
#include "mission/mission_canvas.h"
#include "paint/words.h"

#include <QMenu>
#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace oddsmith::layout {
namespace {

constexpr qreal margin = 14;
constexpr qreal largestCell = 160;
constexpr qreal keyZoom = 1.25;

std::optional<QPointF> arrowOf(int key)
{
    static const std::map<int, QPointF> arrows{{Qt::Key_Left, {-1, 0}},
                                               {Qt::Key_Right, {1, 0}},
                                               {Qt::Key_Up, {0, -1}},
                                               {Qt::Key_Down, {0, 1}}};
    const auto found = arrows.find(key);
    return found != arrows.end() ? std::optional(found->second) : std::nullopt;
}

/// The nearest cell that lies that way, or else the same one.
int cellBeyond(const SpaceView& view, int from, QPointF direction)
{
    int best = from;
    qreal least = std::numeric_limits<qreal>::infinity();
    for (int cell = 0; cell < std::ssize(view.space().cells); ++cell) {
        const QPointF way = view.centreOf(cell) - view.centreOf(from);
        const qreal ahead = QPointF::dotProduct(way, direction);
        const qreal cost = ahead + 2 * (way - direction * ahead).manhattanLength();
        if (ahead > view.cellSize() * 0.2 && cost < least) {
            least = cost;
            best = cell;
        }
    }
    return best;
}

} // namespace

MapCanvas::MapCanvas(Workbench& bench) : mBench(&bench), mGestures(bench)
{
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAcceptDrops(true);
    connect(&bench, &Workbench::changed, this, qOverload<>(&QWidget::update));
    // After an undo, what was in hand may be gone.
    connect(&bench.document(), &Document::edited, this, [this] { mGestures.cancel(); });
}

std::optional<SpaceView> MapCanvas::view() const
{
    const Space* space = mBench->solver().space().get();
    if (space == nullptr || space->cells.empty())
        return std::nullopt;
    QRectF area(0, 0, (width() - 2 * margin) * mZoom, (height() - 2 * margin) * mZoom);
    area.moveCenter(QRectF(rect()).center() + mShift);
    return SpaceView(*space, area);
}

QPoint MapCanvas::cellCentre(int cell) const
{
    return view().value().centreOf(cell).toPoint();
}

MapSpot MapCanvas::spotUnder(QPointF point) const
{
    const auto space = view();
    return space && rect().contains(point.toPoint()) ? spotAt(*space, *mBench, point) : MapSpot();
}

void MapCanvas::zoomBy(qreal factor)
{
    zoomAt(mByKeyboard && mPointer ? *mPointer : QRectF(rect()).center(), factor);
}

void MapCanvas::zoomAt(QPointF anchor, qreal factor)
{
    const auto space = view();
    if (!space)
        return;
    const qreal most = std::max(mZoom * largestCell / space->cellSize(), 1.0);
    const qreal zoom = std::clamp(mZoom * factor, 1.0, most);
    const QPointF held = anchor - QRectF(rect()).center();
    mShift = held - (held - mShift) * (zoom / mZoom);
    mZoom = zoom;
    pan({});
}

/// The map's edge stops at the canvas's, so that it cannot be lost.
void MapCanvas::pan(QPointF by)
{
    const qreal across = width() * (mZoom - 1) / 2;
    const qreal down = height() * (mZoom - 1) / 2;
    mShift = {std::clamp(mShift.x() + by.x(), -across, across),
              std::clamp(mShift.y() + by.y(), -down, down)};
    update();
}

void MapCanvas::fit()
{
    mZoom = 1;
    pan({});
}

void MapCanvas::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.fillRect(rect(), theme.surface);
    if (const auto space = view()) {
        painter.setOpacity(mBench->solver().isStale() && mBench->solver().map() ? 0.4 : 1);
        painter.drawPixmap(0, 0, mPicture.of(*mBench, *space, *this));
        painter.setOpacity(1);
        painter.setRenderHint(QPainter::Antialiasing);
        MapMarks marks(painter, *space, *mBench, theme);
        marks.paint();
        if (mPointer && !mPanning) {
            const Chip* chip = mDraggedChip != nullptr ? mDraggedChip : mBench->heldChip();
            Pointing pointing = mGestures.pointingAt(spotUnder(*mPointer), chip);
            pointing.strong = pointing.strong || mByKeyboard;
            marks.paintPointing(pointing);
        }
    } else if (!mBench->solver().isBusy()) {
        painter.setPen(theme.mutedText);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         translated(mBench->solver().fault()));
    }
    if (hasFocus()) {
        painter.setPen(mix(theme.surface, theme.accent, 0.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

bool MapCanvas::event(QEvent* event)
{
    if (auto* drag = dynamic_cast<QDropEvent*>(event)) {
        dragOver(*drag);
        return true;
    }
    const QEvent::Type type = event->type();
    if (type == QEvent::ToolTip) {
        const auto* help = dynamic_cast<QHelpEvent*>(event);
        const QString words = describe(spotUnder(help->pos()));
        QToolTip::showText(help->globalPos(), words.isEmpty() ? words : plainToolTip(words), this);
        return true;
    }
    if (type == QEvent::ShortcutOverride && mGestures.isBusy()) {
        event->accept();
        return true;
    }
    // A drag by the keys ends with its Shift.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool shiftRises = type == QEvent::KeyRelease && key->key() == Qt::Key_Shift;
    if (mByKeyboard && (shiftRises || type == QEvent::FocusOut))
        mGestures.release();
    if (type == QEvent::DragLeave)
        mGestures.cancel();
    if (type == QEvent::DragLeave || (type == QEvent::Leave && !mByKeyboard)) {
        mPointer.reset();
        mDraggedChip = nullptr;
        update();
    }
    return QWidget::event(event);
}

void MapCanvas::mousePressEvent(QMouseEvent* event)
{
    mPointer = event->position();
    mByKeyboard = false;
    if (mGestures.isBusy()) {
        mGestures.cancel();
        return;
    }
    const bool left = event->button() == Qt::LeftButton;
    const bool selects = mBench->tool() == Tool::Select && mBench->heldChip() == nullptr;
    mPanning =
        event->button() == Qt::MiddleButton || (left && event->modifiers() == Qt::AltModifier);
    if (mPanning)
        return;
    const bool extends = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    mGestures.press(spotUnder(*mPointer), extends, !left);
    if (selects && !left)
        mGestures.release();
    mPanning = left && selects && !mGestures.isBusy();
}

void MapCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const int region = mBench->regionAt(spotUnder(event->position()).cell);
    if (mBench->tool() != Tool::Select || mBench->heldChip() != nullptr)
        mousePressEvent(event);
    else if (region < 0)
        fit();
    else if (!mBench->plan().regions[region].inside.empty())
        mBench->openPlan(mBench->path().inside(region));
}

void MapCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (std::exchange(mByKeyboard, false))
        mGestures.release();
    const QPointF point = event->position();
    const QPointF last = std::exchange(mPointer, point).value_or(point);
    const auto space = view();
    if (mPanning) {
        pan(point - last);
    } else if (mGestures.isBusy() && space) {
        // A quick stroke must not skip cells.
        const qreal cells = QLineF(last, point).length() / space->cellSize();
        const int steps = mGestures.isPainting() ? qCeil(cells * 2) : 1;
        for (int done = 1; done <= steps; ++done)
            mGestures.moveTo(spotUnder(last + (point - last) * done / steps).cell);
    }
    showPointer(spotUnder(point));
}

void MapCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    mPanning = false;
    mGestures.release();
    showPointer(spotUnder(event->position()));
}

void MapCanvas::showPointer(const MapSpot& spot)
{
    if (mBench->tool() != Tool::Select || mBench->heldChip() != nullptr)
        setCursor(Qt::CrossCursor);
    else if (mGestures.isBusy() || (mPanning && mZoom > 1))
        setCursor(Qt::ClosedHandCursor);
    else
        setCursor(spot.pin >= 0 ? Qt::OpenHandCursor : Qt::ArrowCursor);
    update();
}

void MapCanvas::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAt(event->position(), std::pow(1.0015, event->angleDelta().y()));
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        pan(event->angleDelta().transposed() / 2);
    else
        pan(event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta());
}

void MapCanvas::dragOver(QDropEvent& event)
{
    const QMimeData& dragged = *event.mimeData();
    const int region =
        dragged.hasFormat(missionNodeMimeType)
            ? regionNamed(mBench->plan(), dragged.data(missionNodeMimeType).toStdString())
            : -1;
    const Chip* chip = chipIn(dragged);
    event.setDropAction(Qt::CopyAction);
    event.setAccepted(region >= 0 || chip != nullptr);
    if (!event.isAccepted())
        return;
    const bool drops = event.type() == QEvent::Drop;
    mPointer = event.position();
    mByKeyboard = false;
    mDraggedChip = drops ? nullptr : chip;
    const MapSpot spot = spotUnder(*mPointer);
    if (drops)
        setFocus();
    if (chip == nullptr) {
        if (!mGestures.isBusy())
            mGestures.carry(region);
        mGestures.moveTo(spot.cell);
        if (drops)
            mGestures.release();
    } else if (drops && !mBench->placeChip(*chip, mGestures.targetOf(*chip, spot))) {
        mBench->holdChip(*chip);
    }
    update();
}

void MapCanvas::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const MapSpot spot = mPointer ? spotUnder(*mPointer) : MapSpot();
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (const auto direction = arrowOf(key)) {
        step(*direction, shifted);
    } else if (mGestures.isBusy()) {
        if (key == Qt::Key_Escape)
            mGestures.cancel();
    } else if (key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter) {
        mGestures.press(spot, shifted, false);
        mGestures.release();
    } else if (key == Qt::Key_P && spot.cell >= 0) {
        mGestures.pinSelected(spot.cell);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / keyZoom : keyZoom);
    } else if (key == Qt::Key_F) {
        fit();
    } else {
        event->ignore();
    }
}

void MapCanvas::step(QPointF direction, bool drags)
{
    const auto space = view();
    if (!space)
        return;
    const MapSpot from = mPointer ? spotUnder(*mPointer) : MapSpot();
    int cell = std::max(space->cellAt(QRectF(rect()).center()), 0);
    if (from.cell >= 0) {
        cell = cellBeyond(*space, from.cell, direction);
        if (drags && !mGestures.isBusy())
            mGestures.press(from, false, false);
        mGestures.moveTo(cell);
    }
    const QPointF centre = space->centreOf(cell);
    if (!QRectF(rect()).adjusted(margin, margin, -margin, -margin).contains(centre))
        pan(QRectF(rect()).center() - centre);
    mPointer = cellCentre(cell);
    mByKeyboard = true;
    setAccessibleDescription(describe(spotUnder(*mPointer)));
    update();
}

void MapCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    // With a brush, the right button erases.
    if (mBench->tool() != Tool::Select && event->reason() == QContextMenuEvent::Mouse)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(mOffered);
    menu->popup(event->globalPos());
}

QString MapCanvas::describe(const MapSpot& spot) const
{
    if (spot.cell < 0)
        return {};
    const Space& space = *mBench->solver().space();
    QString cell = tr("Cell %1").arg(spot.cell);
    if (!space.cells[spot.cell].name.empty())
        cell = asText(space.cells[spot.cell].name);
    else if (space.form == Space::Form::Square || space.form == Space::Form::Hex)
        cell = tr("Cell %1, %2").arg(spot.cell % space.width).arg(spot.cell / space.width);
    const int region = mBench->regionAt(spot.cell);
    if (region < 0)
        return cell;
    return tr("%1, in %2 (size %3)")
        .arg(cell, asText(mBench->plan().regions[region].name),
             QString::number(mBench->cellsOf(region).size()));
}

} // namespace oddsmith::layout
