#include "tiles/map_canvas.h"

#include "common/appearance.h"
#include "paint/pixels.h"
#include "tiles/code_marks.h"
#include "tiles/map/render.h"
#include "tiles/output_marks.h"
#include "tiles/tile_edits.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace oddsmith::tiles {
namespace {

constexpr int margin = 8;
constexpr double widestCell = 128;
constexpr double narrowestGridCell = 9;
constexpr int mostGridCells = 10'000;

QBrush chequers()
{
    const Theme& theme = currentTheme();
    QImage squares(12, 12, QImage::Format_RGB32);
    squares.fill(theme.surface);
    QPainter painter(&squares);
    for (const int corner : {0, 6})
        painter.fillRect(corner, corner, 6, 6, theme.border);
    painter.end();
    return {squares};
}

/// Light on dark, so that it shows over any tile.
void strokeTwice(QPainter& painter, const QPolygonF& shape, Qt::PenStyle style)
{
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(0, 0, 0, 170), 3));
    painter.drawPolygon(shape);
    painter.setPen(QPen(Qt::white, 1.5, style));
    painter.drawPolygon(shape);
}

QPoint stepOf(int key)
{
    return {static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left),
            static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up)};
}

} // namespace

MapCanvas::MapCanvas(const QString& name)
{
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&mDrawing, &Task::ended, this, [this] {
        if (const auto next = std::exchange(mWaiting, nullptr))
            showMap(next);
    });
}

void MapCanvas::showMap(const std::shared_ptr<const TileMap>& map)
{
    constexpr int largestSide = 3072;
    constexpr double mostPixelsAtOnce = 1e6;
    constexpr int mostCellsAtOnce = 20'000;
    const Pixel whole = pixelSize(*map);
    const bool isQuick = !map->trained && whole.x * whole.y <= mostPixelsAtOnce &&
                         map->width * map->height <= mostCellsAtOnce;
    mWaiting.reset();
    if (isQuick) {
        mDrawing.stop();
        showPicture(map, toQImage(renderMap(*map, largestSide)));
    } else if (mDrawing.isBusy()) {
        // Drawing cannot be interrupted, so a stroke's many maps would pile up on the workers.
        mWaiting = map;
    } else {
        mDrawing.start([this, map](const Monitor& /*monitor*/) {
            return [this, map, image = toQImage(renderMap(*map, largestSide))] {
                showPicture(map, image);
            };
        });
    }
}

QImage MapCanvas::pictureOf(const QRect& area) const
{
    if (area.isEmpty() || !isOblong())
        return {};
    const QRectF shown =
        outline(area.topLeft()).boundingRect() | outline(area.bottomRight()).boundingRect();
    const double scale = mImage.width() / mExtent.width();
    return mImage.copy(
        (view().inverted() * QTransform::fromScale(scale, scale)).mapRect(shown).toRect());
}

QList<QLineF> MapCanvas::rim(const QList<QPoint>& patch) const
{
    // An edge that two of the cells share lies inside.
    std::map<std::pair<int, int>, QLineF> edges;
    const QTransform toMap = view().inverted();
    for (const QPoint cell : patch) {
        const QPolygonF corners = outline(cell);
        for (qsizetype corner = 0; corner < corners.size(); ++corner) {
            const QLineF edge(corners[corner], corners[(corner + 1) % corners.size()]);
            const QPoint middle = (toMap.map(edge.center()) * 4).toPoint();
            if (const auto [entry, isNew] = edges.insert({{middle.x(), middle.y()}, edge}); !isNew)
                edges.erase(entry);
        }
    }
    QList<QLineF> lines;
    for (const auto& [middle, edge] : edges)
        lines << edge;
    return lines;
}

QRect MapCanvas::cells() const
{
    return mMap ? QRect(0, 0, mMap->width, mMap->height) : QRect();
}

bool MapCanvas::isOblong() const
{
    return mMap->orientation == TileMap::Orientation::Orthogonal;
}

void MapCanvas::showPicture(const std::shared_ptr<const TileMap>& map, const QImage& image)
{
    const Pixel whole = pixelSize(*map);
    const bool resized = QSizeF(whole.x, whole.y) != mExtent;
    mMap = map;
    mImage = image;
    mExtent = {whole.x, whole.y};
    if (resized) {
        mPointed.reset();
        fit();
    }
    update();
}

void MapCanvas::setEmptyHint(const QString& hint)
{
    mEmptyHint = hint;
    update();
}

void MapCanvas::setDimmed(bool dimmed)
{
    mDimmed = dimmed;
    update();
}

void MapCanvas::setShowsCodes(bool shown)
{
    mShowsCodes = shown;
    update();
}

void MapCanvas::setSelection(const QRect& cells)
{
    mSelection = cells;
    update();
    emit selectionChanged();
}

QTransform MapCanvas::view() const
{
    return {mZoom, 0, 0, mZoom, std::round(mCorner.x()), std::round(mCorner.y())};
}

QRectF MapCanvas::mapArea() const
{
    return view().mapRect(QRectF({}, mExtent));
}

QPolygonF MapCanvas::outline(QPoint cell) const
{
    QPolygonF corners;
    if (cells().contains(cell)) {
        for (const Pixel& corner : cellOutline(*mMap, cell.x(), cell.y()))
            corners << QPointF(corner.x, corner.y);
    }
    return view().map(corners);
}

std::optional<QPoint> MapCanvas::cellUnder(QPointF position) const
{
    const QPointF pixel = view().inverted().map(position);
    const int cell = mMap ? cellAt(*mMap, {pixel.x(), pixel.y()}) : Lattice::outside;
    if (cell == Lattice::outside)
        return std::nullopt;
    return QPoint(cell % mMap->width, cell / mMap->width);
}

void MapCanvas::fit()
{
    mFitted = true;
    if (mExtent.isEmpty())
        return;
    const QSizeF extent = mExtent;
    mZoom = std::min(std::max(width() - 2 * margin, 1) / extent.width(),
                     std::max(height() - 2 * margin, 1) / extent.height());
    // Pixels are all of one size where that wastes little room.
    if (std::floor(mZoom) > 0.85 * mZoom)
        mZoom = std::floor(mZoom);
    mCorner = QPointF(width() - extent.width() * mZoom, height() - extent.height() * mZoom) / 2;
    update();
}

void MapCanvas::zoomBy(double factor)
{
    zoomAbout(QRectF(rect()).center(), factor);
}

void MapCanvas::zoomAbout(QPointF position, double factor)
{
    if (cells().isEmpty())
        return;
    const double least = 48 / std::max(mExtent.width(), mExtent.height());
    const double most = widestCell * mMap->width / mExtent.width();
    const double zoom = std::clamp(mZoom * factor, std::min(least, mZoom), std::max(most, mZoom));
    const QPointF shift = (mCorner - position) * (zoom / mZoom - 1);
    mZoom = zoom;
    panBy(shift);
}

void MapCanvas::panBy(QPointF shift)
{
    // Some of the map always stays in sight.
    constexpr double kept = 24;
    const QSizeF shown = mExtent * mZoom;
    mCorner += shift;
    mCorner = {std::min(std::max(mCorner.x(), kept - shown.width()), width() - kept),
               std::min(std::max(mCorner.y(), kept - shown.height()), height() - kept)};
    mFitted = false;
    update();
    emit viewChanged();
}

void MapCanvas::takeViewOf(const MapCanvas& other)
{
    mZoom = other.mZoom;
    mCorner = other.mCorner;
    mFitted = other.mFitted;
    if (mFitted)
        fit();
    update();
}

void MapCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), currentTheme().surface);
    if (cells().isEmpty()) {
        painter.setPen(currentTheme().mutedText);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         mEmptyHint);
        return;
    }
    paintMap(painter);
    if (mShowsCodes && mMap->trained)
        paintCodes(painter, *this, mMap->layers.front().cells);
    painter.setRenderHint(QPainter::Antialiasing);
    if (mOverlay) {
        painter.save();
        mOverlay(painter);
        painter.restore();
    }
    paintSelection(painter);
    if (mPointed)
        strokeTwice(painter, outline(*mPointed), Qt::SolidLine);
}

void MapCanvas::paintMap(QPainter& painter) const
{
    const QRectF area = mapArea();
    const QPolygonF first = outline({});
    if (isOblong())
        painter.fillRect(area, chequers());
    painter.setRenderHint(QPainter::SmoothPixmapTransform, area.width() < mImage.width());
    painter.drawImage(area, mImage);
    if (mShowsGrid && mMap->width * mMap->height <= mostGridCells &&
        first.boundingRect().width() >= narrowestGridCell) {
        painter.setPen(QColor(128, 128, 128, 45));
        for (int y = 0; y < mMap->height; ++y) {
            for (int x = 0; x < mMap->width; ++x)
                painter.drawPolygon(outline({x, y}));
        }
    }
    if (mDimmed) {
        QColor veil = currentTheme().surface;
        veil.setAlpha(170);
        painter.fillRect(area, veil);
    }
}

void MapCanvas::paintSelection(QPainter& painter) const
{
    const QRect chosen = selection();
    if (chosen.isEmpty())
        return;
    QColor wash = currentTheme().accent;
    wash.setAlpha(70);
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (isOblong()) {
        const QRectF area =
            outline(chosen.topLeft()).boundingRect() | outline(chosen.bottomRight()).boundingRect();
        painter.fillRect(area, wash);
        strokeTwice(painter, area, Qt::DashLine);
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(wash);
    const QList<QPoint> patch = cellsIn(chosen);
    for (const QPoint cell : patch)
        painter.drawPolygon(outline(cell));
    painter.setRenderHint(QPainter::Antialiasing);
    paintRim(painter, *this, patch);
}

void MapCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    if (mFitted)
        fit();
}

void MapCanvas::mousePressEvent(QMouseEvent* event)
{
    if (mButton != Qt::NoButton)
        return;
    const bool pans = event->modifiers().testFlag(Qt::ControlModifier);
    mButton = pans ? Qt::MiddleButton : event->button();
    mLastPosition = event->position();
    if (mButton == Qt::MiddleButton)
        setCursor(Qt::ClosedHandCursor);
    else
        extendStroke(mLastPosition);
}

void MapCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (mButton == Qt::MiddleButton)
        panBy(event->position() - mLastPosition);
    else if (mButton != Qt::NoButton)
        extendStroke(event->position());
    mLastPosition = event->position();
    point(cellUnder(mLastPosition));
}

void MapCanvas::extendStroke(QPointF to)
{
    QList<QPoint> crossed;
    const int steps = std::max(1, qRound((to - mLastPosition).manhattanLength()));
    for (int step = 1; step <= steps; ++step) {
        const auto cell = cellUnder(mLastPosition + (to - mLastPosition) * step / steps);
        if (!cell || cell == mStrokeEnd)
            continue;
        if (std::exchange(mStrokeEnd, cell))
            crossed << *cell;
        else
            emit pressed(*cell, mButton);
    }
    if (!crossed.isEmpty())
        emit dragged(crossed);
}

void MapCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->buttons() != Qt::NoButton)
        return;
    mButton = Qt::NoButton;
    unsetCursor();
    if (std::exchange(mStrokeEnd, std::nullopt))
        emit released();
}

void MapCanvas::wheelEvent(QWheelEvent* event)
{
    zoomAbout(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void MapCanvas::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPoint from = mPointed.value_or(cells().center());
    if (const QPoint step = stepOf(key); !step.isNull() && !cells().isEmpty()) {
        const QPoint to = cells().contains(from + step) ? from + step : from;
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            setSelection(selection() | QRect(from, from) | QRect(to, to));
        point(to);
    } else if (key == Qt::Key_Space && mPointed) {
        emit pressed(from, Qt::LeftButton);
        emit released();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 0.8 : 1.25);
    } else if (key == Qt::Key_0) {
        fit();
        emit viewChanged();
    } else if (key == Qt::Key_Escape) {
        setSelection({});
    } else if (event->matches(QKeySequence::SelectAll)) {
        setSelection(cells());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void MapCanvas::enterEvent(QEnterEvent* /*event*/)
{
    // A tool's key means the map under the pointer, unless the designer is typing somewhere.
    const QWidget* focused = QApplication::focusWidget();
    if (isActiveWindow() &&
        (focused == nullptr || !focused->testAttribute(Qt::WA_InputMethodEnabled)))
        setFocus(Qt::MouseFocusReason);
}

void MapCanvas::leaveEvent(QEvent* /*event*/)
{
    point(std::nullopt);
}

void MapCanvas::point(std::optional<QPoint> cell)
{
    if (std::exchange(mPointed, cell) != cell)
        update();
}

} // namespace oddsmith::tiles
