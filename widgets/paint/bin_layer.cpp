#include "paint/bin_layer.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace oddsmith {
namespace {

bool holds(const BinArea& area, QPoint bin)
{
    return bin.x() >= area.firstColumn && bin.x() <= area.lastColumn && bin.y() >= area.firstRow &&
           bin.y() <= area.lastRow;
}

} // namespace

QRectF BinLayer::rectOf(const QRectF& frame, const BinArea& area) const
{
    const auto corner = [&](int column, int row) {
        return QPointF(
            std::round(frame.left() + frame.width() * column / std::max(range.x.bins(), 1)),
            std::round(frame.bottom() - frame.height() * row / std::max(range.y.bins(), 1)));
    };
    return {corner(area.firstColumn, area.lastRow + 1), corner(area.lastColumn + 1, area.firstRow)};
}

void BinLayer::paint(QPainter& painter, const QRectF& frame) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(interfaceFont(10, QFont::Medium));
    const auto peak = static_cast<double>(range.peak());
    for (int row = 0; row < range.y.bins(); ++row) {
        for (int column = 0; column < range.x.bins(); ++column)
            paintBin(painter, frame, {column, row}, peak);
    }

    paintThreshold(painter, frame);

    const auto outline = [&](const BinArea& area, const QColor& colour) {
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(colour, 2));
        painter.drawRoundedRect(rectOf(frame, area).adjusted(-1, -1, 0, 0), 3, 3);
    };
    if (selection)
        outline(*selection, theme.route);
    if (cursor)
        outline({cursor->x(), cursor->x(), cursor->y(), cursor->y()}, theme.text);
}

void BinLayer::paintThreshold(QPainter& painter, const QRectF& frame) const
{
    const auto place = [&](QPointF at) {
        return QPointF(std::round(frame.left() + frame.width() * at.x() / range.x.bins()) - 0.5,
                       std::round(frame.bottom() - frame.height() * at.y() / range.y.bins()) - 0.5);
    };
    QList<QLineF> lines;
    for (const QLineF& line : threshold)
        lines.append({place(line.p1()), place(line.p2())});
    // A rim sets the line off from bins of any colour.
    for (const auto& [colour, width] : {std::pair(theme.surface, 5.0), {theme.route, 3.0}}) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    }
}

void BinLayer::paintBin(QPainter& painter, const QRectF& frame, QPoint bin, double peak) const
{
    const std::uint64_t count = range.count(bin.x(), bin.y());
    const bool faded = selection && !holds(*selection, bin);
    QColor colour = count == 0 ? theme.sunken : scaleColour(static_cast<double>(count) / peak);
    if (faded)
        colour = mix(theme.sunken, colour, 0.35);

    const QRectF rect = rectOf(frame, {bin.x(), bin.x(), bin.y(), bin.y()}).adjusted(0, 0, -1, -1);
    painter.fillRect(rect, colour);

    // All bins get their counts or none do, whichever way their edges were rounded.
    const qreal digits = std::floor(std::log10(std::max(peak, 1.0))) + 1;
    const bool roomy =
        frame.height() / range.y.bins() >= 15 && frame.width() / range.x.bins() >= digits * 7 + 6;
    if (count == 0 || !roomy)
        return;
    painter.setPen(mix(colour, inkOn(colour), faded ? 0.55 : 0.9));
    painter.drawText(rect, Qt::AlignCenter, QString::number(count));
}

} // namespace oddsmith
