#include "base/unicode.h"

#include "base/spelling.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace oddsmith {
namespace {

constexpr std::array<std::string_view, 8> blanks{" ",      "\t",     "\u00a0", "\u2009",
                                                 "\u200b", "\u202f", "\u3000", "\ufeff"};

bool isAscii(char byte)
{
    return static_cast<unsigned char>(byte) < 0x80;
}

const utf8proc_uint8_t* bytesOf(std::string_view text)
{
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Composes the text after changing each code point. Text that is not UTF-8 stays as it is.
std::string mapped(std::string_view text, utf8proc_custom_func change)
{
    utf8proc_uint8_t* bytes = nullptr;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    const auto size =
        utf8proc_map_custom(bytesOf(text), std::ssize(text), &bytes, options, change, nullptr);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, &std::free);
    return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

} // namespace

std::size_t oddSpaceLength(std::string_view text)
{
    if (text.empty() || isAscii(text.front()))
        return 0;
    for (const std::string_view space : blanks) {
        if (text.starts_with(space))
            return space.size();
    }
    return 0;
}

std::string_view withoutOuterSpaces(std::string_view text)
{
    for (std::size_t before = text.size() + 1; text.size() < before;) {
        before = text.size();
        for (const std::string_view space : blanks) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string withPlainSpaces(std::string_view code)
{
    std::string plain;
    plain.reserve(code.size());
    bool inQuotes = false;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (const std::size_t length = inQuotes ? 0 : oddSpaceLength(code.substr(at))) {
            plain += ' ';
            at += length - 1;
        } else if (inQuotes && code[at] == '\\') {
            plain += code.substr(at++, 2);
        } else {
            inQuotes = code[at] != '\n' && inQuotes != (code[at] == '"');
            plain += code[at];
        }
    }
    return plain;
}

std::string withPlainXmlSpaces(std::string_view xml)
{
    std::string plain;
    plain.reserve(xml.size());
    enum class In { Layout, Words, Tag, Value };
    In in = In::Layout; // Indents, and the numbers of a layer.
    char quote = '"';
    for (std::size_t at = 0; at < xml.size(); ++at) {
        const char byte = xml[at];
        const bool keepsSpaces = in == In::Words || in == In::Value;
        if (const std::size_t length = keepsSpaces ? 0 : oddSpaceLength(xml.substr(at))) {
            plain += ' ';
            at += length - 1;
            continue;
        }
        plain += byte;
        if (in == In::Value) {
            in = byte == quote || byte == '<' ? In::Tag : in;
        } else if (in == In::Tag && (byte == '"' || byte == '\'')) {
            quote = byte;
            in = In::Value;
        } else if (in == In::Tag) {
            in = byte == '>' ? In::Layout : in;
        } else if (byte == '<' || byte == '\n') {
            in = byte == '<' ? In::Tag : In::Layout;
        } else if ((byte < '0' || byte > '9') && byte != ',' && byte != ' ' && byte != '\t') {
            in = In::Words;
        }
    }
    return plain;
}

std::string composed(std::string_view text)
{
    return std::ranges::all_of(text, isAscii) ? std::string(text) : mapped(text, nullptr);
}

std::string smallLetters(std::string_view text)
{
    if (std::ranges::all_of(text, isAscii))
        return lowerCase(text);
    return mapped(text, [](utf8proc_int32_t code, void*) { return utf8proc_tolower(code); });
}

bool startsWithCapital(std::string_view text)
{
    utf8proc_int32_t code = 0;
    return utf8proc_iterate(bytesOf(text), std::ssize(text), &code) > 0 &&
           utf8proc_category(code) == UTF8PROC_CATEGORY_LU;
}

} // namespace oddsmith
