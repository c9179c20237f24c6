#include "paint/theme.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace oddsmith {

const Theme& Theme::light()
{
    static const Theme theme{
        .isDark = false,
        .window = 0xf3f4f7,
        .surface = 0xffffff,
        .sunken = 0xf0f2f7,
        .border = 0xdcdfe7,
        .text = 0x1d2230,
        .mutedText = 0x5d6577,
        .faintText = 0x969db0,
        .accent = 0x4557d6,
        .onAccent = 0xffffff,
        .selection = 0xdfe4fd,
        .error = 0xc92f3c,
        .warning = 0x9a6200,
        .success = 0x0b7d63,
        .wall = 0x2f3852,
        .route = 0xf2703a,
        .syntax = {.comment = 0x717a8d,
                   .keyword = 0x8a3cc4,
                   .predicate = 0x2a4fc0,
                   .variable = 0x0a7a78,
                   .number = 0xa85a00,
                   .probability = 0xcb3567,
                   .string = 0x35792b,
                   .punctuation = 0x5d6577},
    };
    return theme;
}

const Theme& Theme::dark()
{
    static const Theme theme{
        .isDark = true,
        .window = 0x15171e,
        .surface = 0x1e212b,
        .sunken = 0x272b38,
        .border = 0x333848,
        .text = 0xe4e7f0,
        .mutedText = 0x9da5b9,
        .faintText = 0x666e84,
        .accent = 0x8b9bff,
        .onAccent = 0x12152a,
        .selection = 0x323a66,
        .error = 0xff7b84,
        .warning = 0xedb54f,
        .success = 0x4fd1ab,
        .wall = 0xb9c2dc,
        .route = 0xff8f5c,
        .syntax = {.comment = 0x848da4,
                   .keyword = 0xcf9cf7,
                   .predicate = 0x8fb2ff,
                   .variable = 0x62d3c9,
                   .number = 0xf0b76a,
                   .probability = 0xff8cb0,
                   .string = 0x9fd588,
                   .punctuation = 0x9da5b9},
    };
    return theme;
}

QColor categoryColour(int index)
{
    // The hues of Okabe and Ito's set, then two more; later rounds are paler and darker in turn.
    static constexpr std::array<QRgb, 9> colours{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9,
                                                 0xd55e00, 0xf0e442, 0x5b4a9e, 0x8d939e};
    const auto position = static_cast<std::size_t>(std::max(index, 0));
    const QColor colour(colours.at(position % colours.size()));
    const std::size_t round = position / colours.size();
    if (round == 0)
        return colour;
    const double shift = 0.2 + 0.5 / static_cast<double>(round + 1);
    return mix(colour, round % 2 == 1 ? Qt::white : Qt::black, shift);
}

QColor scaleColour(double fraction)
{
    // Evenly spaced stops of viridis.
    static constexpr std::array<QRgb, 9> stops{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                               0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double position = (fraction > 0 ? std::min(fraction, 1.0) : 0.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mix(stops.at(below), stops.at(below + 1), position - static_cast<double>(below));
}

QColor mix(const QColor& from, const QColor& to, double fraction)
{
    const double share = fraction > 0 ? std::min(fraction, 1.0) : 0.0;
    const auto between = [share](int first, int last) {
        return static_cast<int>(std::lround(first + (last - first) * share));
    };
    return {between(from.red(), to.red()), between(from.green(), to.green()),
            between(from.blue(), to.blue())};
}

QColor inkOn(const QColor& background)
{
    const double luma =
        0.299 * background.red() + 0.587 * background.green() + 0.114 * background.blue();
    return luma > 122 ? QColor(0x10131c) : QColor(Qt::white);
}

QFont interfaceFont(int pixelSize, QFont::Weight weight)
{
    QFont font;
    font.setFamilies({QStringLiteral("Inter"), font.family()});
    font.setPixelSize(std::max(pixelSize, 1));
    font.setWeight(weight);
    return font;
}

} // namespace oddsmith
