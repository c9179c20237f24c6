#include "layout/space/mask.h"

#include "base/diagnostic.h"
#include "generator/space_geometry.h"

#include <png.h>

#include <algorithm>

namespace oddsmith::layout {

Mask::Mask(std::string_view bytes, const std::string& file)
{
    constexpr png_uint_32 mostPixelsAcross = 8192;
    if (!bytes.starts_with("\x89PNG"))
        throw Failure(Ending::Fault, {file}, phrase("this is not a PNG picture; save it as one"));

    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    const std::unique_ptr<png_image, void (*)(png_imagep)> release(&image, png_image_free);
    const auto check = [&](int succeeded) {
        if (succeeded == 0)
            throw Failure(Ending::Fault, {file},
                          phrase("this picture is damaged: %1", std::string(image.message)));
    };
    check(png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()));
    if (std::max(image.width, image.height) > mostPixelsAcross)
        throw Failure(Ending::Fault, {file},
                      phrase("this picture is %1 by %2 pixels, and a mask has at most %3 a side",
                             image.width, image.height, mostPixelsAcross));
    mWidth = static_cast<int>(image.width);
    mHeight = static_cast<int>(image.height);
    image.format = PNG_FORMAT_GA;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; // As paint programs mean it.
    mKept.resize(static_cast<std::size_t>(mWidth) * mHeight);
    std::vector<png_byte> pixels(2 * mKept.size());
    check(png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr));
    for (std::size_t pixel = 0; pixel < mKept.size(); ++pixel)
        mKept[pixel] = pixels[2 * pixel] >= 128 && pixels[2 * pixel + 1] >= 128;
}

bool Mask::keepsAt(double across, double down) const
{
    const int x = std::clamp(static_cast<int>(across * mWidth), 0, mWidth - 1);
    const int y = std::clamp(static_cast<int>(down * mHeight), 0, mHeight - 1);
    return mKept[y * mWidth + x];
}

void Mask::applyTo(Space& space) const
{
    if (space.width == mWidth && space.height == mHeight) {
        for (std::size_t cell = 0; cell < space.cells.size(); ++cell)
            space.cells[cell].present = mKept[cell];
        return;
    }
    const SpaceBox box = boxOf(space);
    for (Space::Cell& cell : space.cells) {
        int votes = 0;
        for (const double down : {-0.4, -0.2, 0.0, 0.2, 0.4}) {
            for (const double across : {-0.4, -0.2, 0.0, 0.2, 0.4}) {
                const double x = (cell.centre.x + across - box.low.x) / (box.high.x - box.low.x);
                const double y = (cell.centre.y + down - box.low.y) / (box.high.y - box.low.y);
                votes += keepsAt(x, y) ? 1 : -1;
            }
        }
        cell.present = votes > 0;
    }
}

} // namespace oddsmith::layout
