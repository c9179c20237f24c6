#include "paint/pixels.h"

#include <bit>

namespace oddsmith {

QImage toQImage(const Image& image)
{
    QImage picture(image.width, image.height, QImage::Format_ARGB32_Premultiplied);
    auto pixel = image.pixels.begin();
    for (int y = 0; y < picture.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = 0; x < image.width; ++x)
            line[x] = qPremultiply(std::rotr(*pixel++, 8));
    }
    return picture;
}

} // namespace oddsmith
