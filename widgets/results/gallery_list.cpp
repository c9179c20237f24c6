#include "results/gallery_list.h"

#include "results/controls.h"
#include "results/keys.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace oddsmith {

class GalleryList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(GalleryList* list) : QStyledItemDelegate(list), mList(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        painter->save();
        mList->paintTile(*painter, option, index.row());
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override
    {
        return mList->gridSize();
    }

private:
    GalleryList* mList;
};

GalleryList::GalleryList(GalleryModel& model)
    : mModel(&model), mThumbnails([this] { viewport()->update(); })
{
    setObjectName("gallery");
    setAccessibleName(tr("Gallery"));
    setModel(&model);
    setItemDelegate(new Delegate(this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would change the width, and so every picture.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setAttribute(Qt::WA_Hover);

    connect(this, &QListView::clicked, this,
            [this](const QModelIndex& index) { emit opened(index.row()); });
    connect(&model, &GalleryModel::modelReset, this, [this] { mThumbnails.dropRequests(); });
}

void GalleryList::setTheme(const Theme& theme)
{
    mTheme = theme;
    mThumbnails.setTheme(theme);
    viewport()->update();
}

void GalleryList::setTileSide(int side)
{
    const QModelIndex top = indexAt({1, 1});
    mTileSide = side;
    fitTiles();
    scrollTo(top, PositionAtTop);
}

QRect GalleryList::starRect(int row) const
{
    constexpr int side = 22;
    const QRect tile = visualRect(mModel->index(row));
    return {tile.right() - side, tile.top() + 1, side, side};
}

void GalleryList::resizeEvent(QResizeEvent* event)
{
    fitTiles();
    QListView::resizeEvent(event);
}

void GalleryList::scrollContentsBy(int dx, int dy)
{
    QListView::scrollContentsBy(dx, dy);
    mThumbnails.dropRequests();
    viewport()->update();
}

void GalleryList::updateGeometries()
{
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setEnabled(verticalScrollBar()->maximum() > 0);
}

void GalleryList::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    mOnStar = event->button() == Qt::LeftButton && index.isValid() &&
              starRect(index.row()).contains(event->pos());
    if (mOnStar)
        emit starToggled(index.row());
    else
        QListView::mousePressEvent(event);
}

void GalleryList::mouseDoubleClickEvent(QMouseEvent* event)
{
    mousePressEvent(event);
}

void GalleryList::mouseReleaseEvent(QMouseEvent* event)
{
    if (!std::exchange(mOnStar, false))
        QListView::mouseReleaseEvent(event);
}

void GalleryList::keyPressEvent(QKeyEvent* event)
{
    if (isActivation(*event) && currentIndex().isValid())
        emit opened(currentIndex().row());
    else if (isStarKey(*event) && currentIndex().isValid())
        emit starToggled(currentIndex().row());
    else if (zoomSteps(*event) != 0)
        emit zoomRequested(zoomSteps(*event));
    else
        QListView::keyPressEvent(event);
}

void GalleryList::wheelEvent(QWheelEvent* event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QListView::wheelEvent(event);
        return;
    }
    // A touch pad sends a notch in many small parts.
    mWheelAngle += event->angleDelta().y();
    emit zoomRequested(mWheelAngle / QWheelEvent::DefaultDeltasPerStep);
    mWheelAngle %= QWheelEvent::DefaultDeltasPerStep;
}

void GalleryList::fitTiles()
{
    const int room = std::max(viewport()->width() - 1, 1);
    const int side = room / std::max(qRound(double(room) / mTileSide), 1);
    if (gridSize().width() == side)
        return;
    mThumbnails.dropRequests();
    setGridSize({side, side});
}

void GalleryList::paintTile(QPainter& painter, const QStyleOptionViewItem& option, int row)
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const bool current = option.state.testFlag(QStyle::State_HasFocus);
    if (current || option.state.testFlag(QStyle::State_MouseOver)) {
        painter.setPen(current ? QPen(mTheme.accent, 1.5) : QPen(Qt::NoPen));
        painter.setBrush(mTheme.sunken);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(1, 1, -1, -1), 7, 7);
    }

    const int padding = 3 + option.rect.width() / 30;
    const QRect frame = option.rect.adjusted(padding, padding, -padding, -padding);
    const QImage picture = mThumbnails.pictureOf(mModel->keyOf(row), mModel->sampleAt(row),
                                                 frame.size(), devicePixelRatioF());
    if (picture.isNull()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(mTheme.sunken);
        painter.drawRoundedRect(frame, 4, 4);
    } else {
        painter.drawImage(frame, picture);
    }
    paintStarButton(painter, row, current || option.state.testFlag(QStyle::State_MouseOver));
}

void GalleryList::paintStarButton(QPainter& painter, int row, bool inviting) const
{
    const bool starred = mModel->isStarred(row);
    if (!starred && !inviting)
        return;
    const QRectF rect = starRect(row);
    painter.setPen(mTheme.border);
    painter.setBrush(mTheme.surface);
    painter.drawEllipse(rect.adjusted(0.5, 0.5, -0.5, -0.5));
    if (starred) {
        paintStar(painter, rect.center());
    } else {
        painter.setPen(QPen(mTheme.mutedText, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolygon(starShape().translated(rect.center()));
    }
}

} // namespace oddsmith
