#include "paint/lattice.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

constexpr qreal leastSharpPitch = 3; // In device pixels.

} // namespace

Lattice::Lattice(const QRectF& area, int columns, int rows, qreal pixelRatio)
    : mColumns(std::max(columns, 1)), mRows(std::max(rows, 1)), mPixelRatio(pixelRatio),
      mPitch(std::max(std::min(area.width() / mColumns, area.height() / mRows), 1e-3))
{
    if (!isFine())
        mPitch = std::floor(mPitch * mPixelRatio) / mPixelRatio;
    mOrigin = {snapped(area.center().x() - mPitch * mColumns / 2),
               snapped(area.center().y() - mPitch * mRows / 2)};
}

QSize Lattice::naturalSize(int columns, int rows, int leastPitch)
{
    constexpr int comfortableSide = 560;
    constexpr int longestSide = 4000;
    const int cells = std::max({columns, rows, 1});
    const int wanted = std::clamp(comfortableSide / cells, leastPitch, 120);
    const int pitch = std::max(std::min(wanted, longestSide / cells), 1);
    return QSize(std::max(columns, 1), std::max(rows, 1)) * pitch;
}

bool Lattice::isFine() const
{
    return mPitch * mPixelRatio < leastSharpPitch - 1e-6;
}

QRectF Lattice::bounds() const
{
    return {mOrigin, corner(mColumns, mRows)};
}

QPointF Lattice::corner(int column, int row) const
{
    return mOrigin + QPointF(column, row) * mPitch;
}

QRectF Lattice::cellRect(int cell) const
{
    return {corner(cell % mColumns, cell / mColumns), QSizeF(mPitch, mPitch)};
}

QRect Lattice::cellsIn(const QRectF& area) const
{
    const QRectF inside = area & bounds();
    const QRectF cells((inside.topLeft() - mOrigin) / mPitch, inside.size() / mPitch);
    return cells.toAlignedRect().adjusted(-1, -1, 1, 1) & QRect(0, 0, mColumns, mRows);
}

qreal Lattice::snapped(qreal length) const
{
    return std::round(length * mPixelRatio) / mPixelRatio;
}

qreal Lattice::strokeWidth(qreal length) const
{
    return std::max(snapped(length), 1 / mPixelRatio);
}

void Lattice::cover(QPainter& painter, const QImage& picture) const
{
    const QSize pixels = (bounds().size() * mPixelRatio).toSize().expandedTo({1, 1});
    painter.drawImage(QRectF(mOrigin, QSizeF(pixels) / mPixelRatio),
                      picture.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

} // namespace oddsmith
