#include "paint/figure_painter.h"

#include "paint/scene.h"

namespace oddsmith {
namespace {

/// Graphs, missions and tables have no outline, so their thumbnails would run into each other.
bool needsBacking(const Figure& figure, View view)
{
    return view == View::Thumbnail && (std::holds_alternative<GraphFigure>(figure) ||
                                       std::holds_alternative<MissionFigure>(figure) ||
                                       std::holds_alternative<TableFigure>(figure));
}

/// Returns the room that is left inside.
QRectF paintBacking(QPainter& painter, const QRectF& area, const Theme& theme)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.sunken);
    painter.drawRoundedRect(area, 5, 5);
    painter.setBrush(Qt::NoBrush);
    const qreal margin = std::round(std::min(area.width(), area.height()) * 0.06);
    return area.adjusted(margin, margin, -margin, -margin);
}

} // namespace

void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, View view,
                 const Theme& theme)
{
    if (area.isEmpty())
        return;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QRectF room = needsBacking(figure, view) ? paintBacking(painter, area, theme) : area;
    const Scene scene{painter, room, view, theme};
    std::visit([&scene](const auto& shape) { paintScene(scene, shape); }, figure);
    painter.restore();
}

QImage renderFigure(const Figure& figure, QSize size, qreal pixelRatio, View view,
                    const Theme& theme)
{
    if (size.isEmpty())
        return {};
    QImage image(size * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paintFigure(painter, QRectF(QPointF(), size), figure, view, theme);
    return image;
}

QSize naturalSize(const Figure& figure, View view)
{
    return std::visit([view](const auto& shape) { return naturalSizeOf(shape, view); }, figure);
}

} // namespace oddsmith
