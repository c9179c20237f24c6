#include "results/bin_chooser.h"

#include "results/keys.h"

#include <algorithm>

namespace oddsmith {
namespace {

BinArea areaBetween(QPoint first, QPoint second)
{
    return {std::min(first.x(), second.x()), std::max(first.x(), second.x()),
            std::min(first.y(), second.y()), std::max(first.y(), second.y())};
}

} // namespace

BinChooser::BinChooser()
{
    setObjectName("heatmap");
    setAccessibleName(tr("Heatmap"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void BinChooser::showRange(Range range)
{
    setRange(std::move(range));
    if (mAnchor)
        mAnchor = clamped(*mAnchor);
    pointAt(mCurrent ? std::optional(clamped(*mCurrent)) : std::nullopt);
}

void BinChooser::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    mAnchor = binAt(event->position());
    mDragging = mAnchor.has_value();
    if (!mDragging)
        emit cleared();
}

void BinChooser::mouseMoveEvent(QMouseEvent* event)
{
    if (mDragging) {
        pointAt(nearestBin(event->position()));
        return;
    }
    mAnchor.reset();
    pointAt(binAt(event->position()));
    setCursor(mCurrent ? Qt::CrossCursor : Qt::ArrowCursor);
}

void BinChooser::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !std::exchange(mDragging, false) || !mAnchor)
        return;
    const QPoint bin = nearestBin(event->position());
    const BinArea area = areaBetween(*mAnchor, bin);
    mAnchor.reset();
    pointAt(bin);
    emit chosen(area);
}

void BinChooser::leaveEvent(QEvent* /*event*/)
{
    if (!mDragging)
        pointAt(std::nullopt);
}

void BinChooser::focusInEvent(QFocusEvent* event)
{
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        step({}, false);
}

void BinChooser::focusOutEvent(QFocusEvent* /*event*/)
{
    pointAt(std::nullopt);
}

void BinChooser::keyPressEvent(QKeyEvent* event)
{
    if (const auto direction = arrowDirection(*event)) {
        step(*direction, event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (isActivation(*event) && mCurrent) {
        emit chosen(areaBetween(*mCurrent, *mCurrent));
    } else if (event->key() == Qt::Key_Escape) {
        mAnchor.reset();
        mDragging = false;
        emit cleared();
    } else {
        RangePlot::keyPressEvent(event);
    }
}

std::optional<QPoint> BinChooser::binAt(QPointF point) const
{
    if (!rectOf(allBins()).contains(point))
        return std::nullopt;
    return nearestBin(point);
}

QPoint BinChooser::clamped(QPoint bin) const
{
    return {std::clamp(bin.x(), 0, allBins().lastColumn),
            std::clamp(bin.y(), 0, allBins().lastRow)};
}

QPoint BinChooser::fullestBin() const
{
    const auto position =
        static_cast<int>(std::ranges::max_element(range().counts) - range().counts.begin());
    const int columns = allBins().lastColumn + 1;
    return {position % columns, position / columns};
}

void BinChooser::pointAt(std::optional<QPoint> bin)
{
    mCurrent = bin;
    setCursorBin(bin);
    if (!bin) {
        emit pointedAt(std::nullopt);
        return;
    }
    const BinArea area = areaBetween(mAnchor.value_or(*bin), *bin);
    if (mDragging)
        setSelection(area);
    emit pointedAt(area);
}

void BinChooser::step(QPoint direction, bool extending)
{
    // Rows count upward.
    const QPoint next =
        mCurrent ? clamped(*mCurrent + QPoint(direction.x(), -direction.y())) : fullestBin();
    if (!extending)
        mAnchor.reset();
    else if (!mAnchor)
        mAnchor = mCurrent;
    pointAt(next);
    if (mAnchor && *mAnchor != next)
        emit chosen(areaBetween(*mAnchor, next));
}

} // namespace oddsmith
