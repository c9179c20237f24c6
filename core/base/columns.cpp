#include "base/columns.h"

namespace oddsmith {
namespace {

bool startsLetter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

/// UTF-8 sorts as its code points do, so the letter need not be decoded.
bool startsWide(std::string_view text)
{
    return (text >= "\u2E80" && text < "\uD7A4") || (text >= "\uFF01" && text < "\uFF61");
}

} // namespace

Place placeInText(std::string_view text, std::size_t offset, const std::string& file)
{
    Place place = {file, 1, 1, 1};
    for (const char byte : text.substr(0, offset)) {
        if (byte == '\n') {
            ++place.line;
            place.column = 1;
        } else if (startsLetter(byte)) {
            ++place.column;
        }
    }
    return place;
}

std::size_t offsetInText(std::string_view text, int line, int column)
{
    std::size_t offset = 0;
    for (; line > 1 && offset < text.size(); ++offset) {
        if (text[offset] == '\n')
            --line;
    }
    for (; offset < text.size(); ++offset) {
        if (startsLetter(text[offset]) && --column <= 0)
            break;
    }
    return offset;
}

std::size_t widthOnTerminal(std::string_view text)
{
    std::size_t width = 0;
    for (; !text.empty(); text.remove_prefix(1)) {
        if (startsLetter(text.front()))
            width += startsWide(text) ? 2 : 1;
    }
    return width;
}

} // namespace oddsmith
