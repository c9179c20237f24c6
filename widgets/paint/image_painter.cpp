#include "base/image.h"
#include "paint/pixels.h"
#include "paint/scene.h"

#include <algorithm>

namespace oddsmith {

void paintScene(const Scene& scene, const ImageFigure& figure)
{
    const Image& image = *figure.image;
    if (image.pixels.empty())
        return;
    QImage picture = toQImage(image);

    QRectF target({}, QSizeF(picture.size()).scaled(scene.area.size(), Qt::KeepAspectRatio));
    target.moveCenter(scene.area.center());
    // Enlarged pixels stay sharp, and reduced ones are averaged.
    const QSize pixels = (target.size() * scene.pixelRatio()).toSize();
    if (pixels.width() < image.width)
        picture = picture.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    scene.painter.drawImage(target, picture);
}

QSize naturalSizeOf(const ImageFigure& figure, View /*view*/)
{
    constexpr int readable = 640;
    const Image& image = *figure.image;
    return QSize(image.width, image.height) *
           std::max(1, readable / std::max({image.width, image.height, 1}));
}

} // namespace oddsmith
