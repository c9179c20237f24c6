#include "layout/export/tile_sheet.h"

#include "base/diagnostic.h"

#include <png.h>

#include <algorithm>
#include <cmath>

namespace oddsmith::layout {

int TileSheet::columns() const
{
    return static_cast<int>(std::ceil(std::sqrt(static_cast<double>(colours.size()))));
}

int TileSheet::height() const
{
    return (static_cast<int>(colours.size()) + columns() - 1) / columns() * tileHeight;
}

std::string TileSheet::picture() const
{
    const auto stride = static_cast<std::size_t>(width());
    const double pointHeight = (tileHeight - sideLength) / 2.0;
    std::vector<png_byte> pixels(4 * stride * height());
    for (int tile = 0; tile < std::ssize(colours); ++tile) {
        const int left = tile % columns() * tileWidth;
        const int top = tile / columns() * tileHeight;
        for (int y = 0; y < tileHeight; ++y) {
            for (int x = 0; x < tileWidth; ++x) {
                const double inset = pointHeight * std::abs(2 * x + 1 - tileWidth) / tileWidth;
                if (std::min(y, tileHeight - 1 - y) + 0.5 < inset)
                    continue;
                png_byte* pixel = &pixels[4 * ((top + y) * stride + left + x)];
                for (const unsigned shift : {16U, 8U, 0U})
                    *pixel++ = static_cast<png_byte>(colours[tile] >> shift);
                *pixel = 255;
            }
        }
    }
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(width());
    image.height = static_cast<png_uint_32>(height());
    image.format = PNG_FORMAT_RGBA;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0, nullptr) == 0)
        throw outOfMemory();
    bytes.resize(size);
    return bytes;
}

} // namespace oddsmith::layout
