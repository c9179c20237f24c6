#include "paint/figure_painter.h"

#include "paint/scene.h"

namespace oddsmith {

void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, View view,
                 const Theme& theme)
{
    if (area.isEmpty())
        return;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const Scene scene{painter, area, view, theme};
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
