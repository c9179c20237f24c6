#include "base/markup.h"

namespace oddsmith {

std::string xmlText(std::string_view text)
{
    constexpr std::string_view special = "&<>\"'\n\t";
    std::string out;
    for (const char letter : text) {
        if (special.find(letter) != std::string_view::npos)
            out += "&#" + std::to_string(letter) + ';';
        else
            out += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return out;
}

std::string dotText(std::string_view text)
{
    std::string out = "\"";
    for (const char letter : text) {
        if (letter == '"' || letter == '\\')
            out += '\\';
        out += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return out + '"';
}

} // namespace oddsmith
