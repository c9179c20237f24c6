#include "training/material.h"

#include "paint/picture_reading.h"
#include "paint/pixels.h"
#include "tiles/tile_edits.h"

#include <QFileInfo>
#include <QPainter>

#include <algorithm>

namespace oddsmith::training {

Material readMaterial(const QString& path)
{
    return {QFileInfo(path).fileName(), readPicture(path), {}, {}};
}

Material materialOf(const neural::Picture& picture)
{
    Material material{QString::fromStdString(picture.name),
                      toQImage(picture.image),
                      {},
                      {picture.offsetX, picture.offsetY}};
    if (!picture.mask.pixels.empty())
        material.mask = toQImage(picture.mask)
                            .scaled(material.image.size())
                            .convertToFormat(QImage::Format_Grayscale8);
    return material;
}

neural::Picture pictureOf(const Material& material)
{
    return {material.name.toStdString(), imageOf(material.image), imageOf(material.mask),
            material.offset.x(), material.offset.y()};
}

QRect coveredBy(const Material& material, int tile)
{
    const neural::Cover cover =
        neural::coverOf({.image = {material.image.width(), material.image.height(), {}},
                         .offsetX = material.offset.x(),
                         .offsetY = material.offset.y()},
                        tile);
    return {cover.x, cover.y, cover.width * tile, cover.height * tile};
}

void paintMask(Material& material, int tile, const QList<QPoint>& cells, bool walkable)
{
    if (material.mask.isNull()) {
        if (!walkable)
            return;
        material.mask = QImage(material.image.size(), QImage::Format_Grayscale8);
        material.mask.fill(0);
    }
    const QPoint corner = coveredBy(material, tile).topLeft();
    QPainter painter(&material.mask);
    for (const QPoint cell : cells)
        painter.fillRect(QRect(corner + cell * tile, QSize(tile, tile)),
                         walkable ? Qt::white : Qt::black);
}

QList<QPoint> cellsLike(const Material& material, int tile, QPoint cell)
{
    // Each cell is compared by the mean colours of its quarters.
    constexpr int tolerance = 24;
    const QRect cover = coveredBy(material, tile);
    const QSize size = cover.size() / tile;
    const QImage quarters = material.image.copy(cover).scaled(size * 2, Qt::IgnoreAspectRatio,
                                                              Qt::SmoothTransformation);
    const auto differs = [&](QPoint other, QPoint quarter) {
        const QRgb one = quarters.pixel(cell * 2 + quarter);
        const QRgb two = quarters.pixel(other * 2 + quarter);
        return std::max({qAbs(qRed(one) - qRed(two)), qAbs(qGreen(one) - qGreen(two)),
                         qAbs(qBlue(one) - qBlue(two))}) > tolerance;
    };
    QList<QPoint> cells = tiles::cellsIn({{}, size});
    cells.removeIf([&](QPoint other) {
        return differs(other, {0, 0}) || differs(other, {1, 0}) || differs(other, {0, 1}) ||
               differs(other, {1, 1});
    });
    return cells;
}

} // namespace oddsmith::training
