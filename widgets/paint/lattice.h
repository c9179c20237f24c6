#pragma once

#include <QImage>
#include <QRectF>

class QPainter;

namespace oddsmith {

/// Square cells centred in an area. Where they are big enough to tell apart, they lie on whole
/// device pixels, so that their edges stay sharp.
class Lattice {
public:
    Lattice(const QRectF& area, int columns, int rows, qreal pixelRatio);

    /// The size of a lattice whose cells are comfortable to read, within limits.
    static QSize naturalSize(int columns, int rows, int leastPitch);

    [[nodiscard]] qreal pitch() const { return mPitch; }
    /// Whether cells are too small to draw one by one.
    [[nodiscard]] bool isFine() const;
    [[nodiscard]] QRectF bounds() const;

    [[nodiscard]] bool holds(int cell) const { return cell >= 0 && cell < mColumns * mRows; }
    [[nodiscard]] QPointF corner(int column, int row) const;
    [[nodiscard]] QRectF cellRect(int cell) const;
    [[nodiscard]] QPointF centre(int cell) const { return cellRect(cell).center(); }
    /// The columns and rows that touch an area, with one to spare on each side.
    [[nodiscard]] QRect cellsIn(const QRectF& area) const;

    /// The nearest whole number of device pixels, in logical ones.
    [[nodiscard]] qreal snapped(qreal length) const;
    /// Likewise, but one at least.
    [[nodiscard]] qreal strokeWidth(qreal length) const;

    /// Covers the lattice with a picture, averaging its pixels where it shrinks.
    void cover(QPainter& painter, const QImage& picture) const;

private:
    int mColumns;
    int mRows;
    qreal mPixelRatio;
    qreal mPitch = 0;
    QPointF mOrigin;
};

} // namespace oddsmith
