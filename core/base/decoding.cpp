#include "base/encoding.h"
#include "base/files.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace oddsmith {
namespace {

constexpr char32_t replacement = 0xFFFD;
constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

char32_t byteAt(std::string_view bytes, std::size_t position)
{
    return static_cast<unsigned char>(bytes[position]);
}

bool isSurrogate(char32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

void appendUtf8(std::string& text, char32_t code)
{
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    const unsigned trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text += static_cast<char>(leads[trailing] | (code >> (6 * trailing)));
    for (unsigned left = trailing; left > 0; --left)
        text += static_cast<char>(0x80U | ((code >> (6 * (left - 1))) & 0x3FU));
}

/// The bytes in the UTF-8 letter that the text starts with, or 0 if it starts with none.
std::size_t utf8Length(std::string_view bytes)
{
    const auto length =
        static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(bytes[0])));
    if (length == 0)
        return 1;
    if (length == 1 || length > 4 || length > bytes.size())
        return 0;

    char32_t code = byteAt(bytes, 0) & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if ((byteAt(bytes, i) & 0xC0U) != 0x80)
            return 0;
        code = (code << 6U) | (byteAt(bytes, i) & 0x3FU);
    }
    constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
    return code >= least[length - 2] && code <= 0x10FFFF && !isSurrogate(code) ? length : 0;
}

char32_t fromWindows1252(char32_t byte)
{
    constexpr std::u32string_view from0x80 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    static_assert(from0x80.size() == 32);
    return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : byte;
}

bool isAscii(char byte)
{
    return static_cast<unsigned char>(byte) < 0x80;
}

bool isUtf8(std::string_view bytes)
{
    for (std::size_t length = 1; length > 0 && !bytes.empty(); bytes.remove_prefix(length))
        length = utf8Length(bytes);
    return bytes.empty();
}

/// In Windows-1252, an accent and a quote, as in CAFÉ’S, can be valid UTF-8 for a letter of another
/// script. Such a letter seldom ends a Latin word. On a line that is otherwise sound, that is
/// trusted only of the pairs that start with ß, since they are N'Ko.
bool isAccentAndMark(std::string_view pair, char before, bool lineIsUtf8)
{
    const bool endsLatinWord = (before >= 'a' && before <= 'z') || (before >= 'A' && before <= 'Z');
    const bool isCombining = (byteAt(pair, 0) | 1U) == 0xCD;
    return pair.size() == 2 && endsLatinWord && !isCombining &&
           byteAt(pair, 0) >= (lineIsUtf8 ? 0xDF : 0xC9);
}

void appendLine(std::string& text, std::string_view line)
{
    const bool lineIsUtf8 = isUtf8(line);
    while (!line.empty()) {
        const std::string_view letter = line.substr(0, utf8Length(line));
        const bool isWindows =
            letter.empty() || (!text.empty() && isAccentAndMark(letter, text.back(), lineIsUtf8));
        if (isWindows)
            appendUtf8(text, fromWindows1252(byteAt(line, 0)));
        else
            text += letter;
        line.remove_prefix(isWindows ? 1 : letter.size());
    }
}

/// Decides letter by letter, so that one pasted Windows-1252 line does not spoil a UTF-8 file.
std::string fromEightBit(std::string_view bytes)
{
    if (std::ranges::all_of(bytes, isAscii))
        return std::string(bytes);
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const std::size_t length = std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1;
        appendLine(text, bytes.substr(0, length));
        bytes.remove_prefix(length);
    }
    return text;
}

/// Text in another script may have no zero bytes but those of its line ends.
std::optional<std::endian> orderOfFirstLineEnd(std::string_view bytes)
{
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const char32_t unit = (byteAt(bytes, at) << 8U) | byteAt(bytes, at + 1);
        if (unit == '\n' || unit == '\r')
            return std::endian::big;
        if (unit == 0x0A00 || unit == 0x0D00)
            return std::endian::little;
    }
    return std::nullopt;
}

std::string fromUtf16(std::string_view bytes, std::endian order)
{
    const std::size_t high = order == std::endian::little ? 1 : 0;
    const std::size_t units = bytes.size() / 2;
    const auto unit = [&](std::size_t i) -> char32_t {
        return (byteAt(bytes, 2 * i + high) << 8U) | byteAt(bytes, 2 * i + 1 - high);
    };

    std::string text;
    for (std::size_t i = 0; i < units; ++i) {
        char32_t code = unit(i);
        if ((code & 0xFC00U) == 0xD800 && i + 1 < units && (unit(i + 1) & 0xFC00U) == 0xDC00)
            code = 0x10000 + ((code - 0xD800) << 10U) + (unit(++i) - 0xDC00);
        appendUtf8(text, isSurrogate(code) ? replacement : code);
    }
    if (bytes.size() % 2 != 0)
        appendUtf8(text, replacement);
    return text;
}

std::string withPlainLineEnds(std::string_view text)
{
    if (text.find('\r') == std::string_view::npos)
        return std::string(text);
    std::string plain;
    plain.reserve(text.size());
    char previous = '\0';
    for (const char letter : text) {
        if (letter != '\n' || previous != '\r')
            plain += letter == '\r' ? '\n' : letter;
        previous = letter;
    }
    return plain;
}

/// Shift JIS spells a kana as 0x82 or 0x83 and a second byte, which is often ASCII.
bool startsKana(std::string_view bytes)
{
    const auto leadsAt = [&](std::size_t at) { return (byteAt(bytes, at) | 1U) == 0x83; };
    return bytes.size() > 3 && leadsAt(0) && leadsAt(2);
}

/// Where the first word starts that has more accents in a row than a western language would.
std::optional<std::size_t> findForeignWord(std::string_view bytes)
{
    constexpr std::size_t longestWesternRun = 3;
    for (std::size_t start = 0; start < bytes.size();) {
        if (const std::size_t length = utf8Length(bytes.substr(start))) {
            start += length;
            continue;
        }
        std::size_t end = start;
        while (end < bytes.size() && byteAt(bytes, end) >= 0x80)
            ++end;
        const std::string_view run = bytes.substr(start, end - start);
        const bool isRule = run.find_first_not_of(run.front()) == std::string_view::npos;
        if ((run.size() > longestWesternRun && !isRule) || startsKana(bytes.substr(start)))
            return start;
        start = end;
    }
    return std::nullopt;
}

} // namespace

std::optional<std::endian> utf16Order(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE"))
        return std::endian::little;
    if (bytes.starts_with("\xFE\xFF"))
        return std::endian::big;

    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (bytes.size() % 2 != 0 || more == 0)
        return std::nullopt;
    if (more * 16 <= bytes.size() || fewer * 4 > more)
        return isUtf8(bytes) ? std::nullopt : orderOfFirstLineEnd(bytes);
    return zeros[1] > zeros[0] ? std::endian::little : std::endian::big;
}

std::optional<Diagnostic> doubtAboutEncoding(const std::filesystem::path& path)
{
    std::error_code unreadable;
    if (!std::filesystem::is_regular_file(path, unreadable)) // A pipe cannot be read twice.
        return std::nullopt;
    return doubtAboutEncoding(readBytes(path), path.string());
}

std::optional<Diagnostic> doubtAboutEncoding(std::string_view bytes, const std::string& file)
{
    const auto start = utf16Order(bytes) ? std::nullopt : findForeignWord(bytes);
    if (!start)
        return std::nullopt;
    const std::string before = decodeText(bytes.substr(0, *start));
    const auto line = static_cast<int>(std::ranges::count(before, '\n')) + 1;
    return Diagnostic{Severity::Warning,
                      {file, line},
                      phrase("this text is not UTF-8, and it is garbled when read as Windows-1252; "
                             "save it as UTF-8 from the program that wrote it")};
}

std::string decodeText(std::string_view bytes)
{
    return decodeText(bytes, utf16Order(bytes));
}

std::string decodeText(std::string_view bytes, std::optional<std::endian> order)
{
    const std::string decoded = order ? fromUtf16(bytes, *order) : fromEightBit(bytes);
    std::string_view text = decoded;
    while (text.starts_with(byteOrderMark))
        text.remove_prefix(byteOrderMark.size());
    return withPlainLineEnds(text);
}

} // namespace oddsmith
