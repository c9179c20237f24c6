#pragma once

#include "generator/range.h"
#include "paint/theme.h"

#include <QLineF>
#include <QList>
#include <QRectF>

#include <optional>

class QPainter;

namespace oddsmith {

/// The coloured bins of a heatmap. They are shapes, not a stretched image as in QCPColorMap, so
/// that they stay sharp in SVG and PDF and can hold their counts.
struct BinLayer {
    Range range;
    Theme theme = Theme::light();
    std::optional<BinArea> selection;
    std::optional<QPoint> cursor;
    QList<QLineF> threshold; ///< In bins from the lowest corner.

    [[nodiscard]] QRectF rectOf(const QRectF& frame, const BinArea& area) const;
    void paint(QPainter& painter, const QRectF& frame) const;

private:
    void paintBin(QPainter& painter, const QRectF& frame, QPoint bin, double peak) const;
    void paintThreshold(QPainter& painter, const QRectF& frame) const;
};

} // namespace oddsmith
