#pragma once

#include "generator/figure.h"
#include "paint/theme.h"

#include <QImage>
#include <QRectF>

class QPainter;

namespace oddsmith {

/// How much of a figure to show.
enum class View {
    Thumbnail, ///< A sample at a glance, with no legend.
    Enlarged,  ///< A sample with its labels and legend.
    Odds,      ///< A whole distribution, shaded by probability.
    Drawing,   ///< A maze that the designer draws, with its undecided passages.
};

/// Fits a figure into an area, over a background of Theme::surface. Any thread may call these.
void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, View view,
                 const Theme& theme);

/// The size is in logical pixels. The background is transparent.
QImage renderFigure(const Figure& figure, QSize size, qreal pixelRatio, View view,
                    const Theme& theme);

/// A size at which all of a figure can be read.
QSize naturalSize(const Figure& figure, View view);

} // namespace oddsmith
