#include "base/markup.h"

#include "base/numbers.h"

#include <algorithm>
#include <charconv>

namespace oddsmith {
namespace {

bool isBarredControl(unsigned code)
{
    return code < ' ' && code != '\t' && code != '\n' && code != '\r';
}

/// The bytes in the barred letter that the text starts with, or 0.
std::size_t barredLength(std::string_view xml)
{
    if (xml.starts_with("\xEF\xBF\xBE") || xml.starts_with("\xEF\xBF\xBF"))
        return 3;
    if (xml.starts_with("&#") && xml.size() > 4 && xml[4] == ';') {
        unsigned code = ' ';
        std::from_chars(xml.data() + 2, xml.data() + 4, code);
        return isBarredControl(code) ? 5 : 0;
    }
    return isBarredControl(static_cast<unsigned char>(xml.front())) ? 1 : 0;
}

} // namespace

std::string withoutXmlBarred(std::string_view xml)
{
    std::string out;
    out.reserve(xml.size());
    while (!xml.empty()) {
        const std::size_t barred = barredLength(xml);
        out += barred > 0 ? ' ' : xml.front();
        xml.remove_prefix(std::max<std::size_t>(barred, 1));
    }
    return out;
}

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
    return withoutXmlBarred(out);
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

std::string csvText(const std::string& text)
{
    const bool startsFormula = text.find_first_of("=+-@\t\r") == 0 && !parseNumber(text);
    if (!startsFormula && text.find_first_of(",;\"\n\r") == std::string::npos)
        return text;
    std::string field = startsFormula ? "\"'" : "\"";
    for (const char letter : text)
        field.append(letter == '"' ? 2 : 1, letter);
    return field + '"';
}

} // namespace oddsmith
