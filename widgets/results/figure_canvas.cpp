#include "results/figure_canvas.h"

#include "results/keys.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

constexpr qreal margin = 4;
constexpr qreal zoomStep = 1.3;
constexpr qreal mostZoom = 128;

} // namespace

FigureCanvas::FigureCanvas(View view) : mView(view)
{
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(120, 80);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureCanvas::setTheme(const Theme& theme)
{
    mTheme = theme;
    ++mVersion;
    update();
}

void FigureCanvas::setFigure(std::shared_ptr<const Figure> figure)
{
    mFigure = std::move(figure);
    ++mVersion;
    if (!mFigure) {
        mPicture = {};
        mZoom = 1;
        mOffset = {};
    }
    update();
}

QRectF FigureCanvas::figureArea() const
{
    return QRectF(mOffset, QSizeF(size()) * mZoom).adjusted(margin, margin, -margin, -margin);
}

void FigureCanvas::reveal(QPointF point)
{
    if (!QRectF(rect()).adjusted(20, 20, -20, -20).contains(point))
        panTo(mOffset + QRectF(rect()).center() - point);
}

void FigureCanvas::paintEvent(QPaintEvent* /*event*/)
{
    if (!mFigure)
        return;
    panTo(mOffset); // A new size may have left the offset out of bounds.
    if (mPictureFraming != framing())
        render();
    if (mPicture.isNull())
        return;

    // An outdated picture is moved and scaled to stand in for the coming one.
    const QRectF now = figureArea();
    const QRectF then = mPictureFraming.area;
    const qreal scale = std::min(now.width() / then.width(), now.height() / then.height());
    QPainter painter(this);
    painter.translate(now.center());
    painter.scale(scale, scale);
    painter.translate(-then.center());
    painter.drawImage(QPointF(), mPicture);
}

void FigureCanvas::wheelEvent(QWheelEvent* event)
{
    const qreal notches = qreal(event->angleDelta().y()) / int{QWheelEvent::DefaultDeltasPerStep};
    zoomAt(event->position(), std::pow(zoomStep, notches));
}

void FigureCanvas::keyPressEvent(QKeyEvent* event)
{
    const QPointF centre = QRectF(rect()).center();
    if (zoomSteps(*event) != 0)
        zoomAt(centre, std::pow(zoomStep, zoomSteps(*event)));
    else if (event->key() == Qt::Key_0)
        zoomAt(centre, 1 / mZoom);
    else
        QWidget::keyPressEvent(event);
}

void FigureCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)
        return;
    mGrip = event->position();
    mPanning = event->button() == Qt::MiddleButton;
}

void FigureCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (!mGrip)
        return;
    const QPointF moved = event->position() - *mGrip;
    mPanning = mPanning || moved.manhattanLength() >= QApplication::startDragDistance();
    if (!mPanning)
        return;
    mGrip = event->position();
    panTo(mOffset + moved);
}

void FigureCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (std::exchange(mGrip, std::nullopt) && !mPanning && event->button() == Qt::LeftButton)
        click(event->position());
}

FigureCanvas::Framing FigureCanvas::framing() const
{
    return {mVersion, size(), figureArea(), devicePixelRatioF()};
}

void FigureCanvas::render()
{
    if (std::exchange(mRendering, true))
        return;
    const auto take = [this, wanted = framing()](const QImage& picture) {
        mPicture = picture;
        mPictureFraming = wanted;
        mRendering = false;
        update();
    };
    const auto paint = [take, figure = mFigure, view = mView, colours = mTheme,
                        wanted = framing()] {
        QImage picture(wanted.size * wanted.pixelRatio, QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(wanted.pixelRatio);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setClipRect(QRect(QPoint(), wanted.size));
        paintFigure(painter, wanted.area, *figure, view, colours);
        painter.end();
        return [take, picture] { take(picture); };
    };
    mJobs.run(paint, [take] { take({}); });
}

void FigureCanvas::zoomAt(QPointF point, qreal factor)
{
    const qreal zoom = std::clamp(mZoom * factor, 1.0, mostZoom);
    const QPointF offset = point - (point - mOffset) * (zoom / mZoom);
    mZoom = zoom;
    panTo(offset);
    update();
}

void FigureCanvas::panTo(QPointF offset)
{
    const QPointF held(std::round(std::clamp(offset.x(), width() * (1 - mZoom), 0.0)),
                       std::round(std::clamp(offset.y(), height() * (1 - mZoom), 0.0)));
    if (std::exchange(mOffset, held) != held)
        update();
}

} // namespace oddsmith
