#include "english/syntax/tokens.h"

#include "base/numbers.h"
#include "base/spelling.h"
#include "base/unicode.h"

#include <algorithm>
#include <array>
#include <utility>

namespace oddsmith::english {
namespace {

/// A code point. Its `plain` form is an ASCII character, or 'x' for any letter beyond ASCII.
struct Letter {
    char plain = ' ';
    std::string_view bytes;
};

char plainForm(std::string_view bytes)
{
    constexpr auto typographic = std::to_array<std::pair<std::string_view, char>>({{"“", '"'},
                                                                                   {"”", '"'},
                                                                                   {"„", '"'},
                                                                                   {"«", '"'},
                                                                                   {"»", '"'},
                                                                                   {"‘", '\''},
                                                                                   {"’", '\''},
                                                                                   {"\u2010", '-'},
                                                                                   {"\u2011", '-'},
                                                                                   {"–", '-'},
                                                                                   {"—", '-'},
                                                                                   {"−", '-'}});
    if (static_cast<unsigned char>(bytes[0]) < 0x80)
        return bytes[0] < ' ' ? ' ' : bytes[0];
    if (oddSpaceLength(bytes) > 0)
        return ' ';
    for (const auto& [fancy, plain] : typographic) {
        if (bytes == fancy)
            return plain;
    }
    return 'x';
}

std::vector<Letter> lettersOf(std::string_view text)
{
    std::vector<Letter> letters;
    while (!text.empty()) {
        std::size_t size = 1;
        while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0U) == 0x80U)
            ++size;
        letters.push_back({plainForm(text.substr(0, size)), text.substr(0, size)});
        text.remove_prefix(size);
    }
    return letters;
}

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

bool isWordLetter(char letter)
{
    return isDigit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

/// A word keeps its hyphens and apostrophes, so that "has-been" holds no keyword. Only "non-" is
/// split off.
std::size_t tokenLength(std::string_view plain)
{
    const auto digitAt = [&](std::size_t at) { return at < plain.size() && isDigit(plain[at]); };
    if (lowerCase(plain.substr(0, 4)) == "non-")
        return 4;
    if (!isWordLetter(plain[0]) && !(plain[0] == '.' && digitAt(1)))
        return 1;
    std::size_t end = 1;
    while (end < plain.size()) {
        const bool joins = (plain[end] == '-' || plain[end] == '\'') && end + 1 < plain.size() &&
                           isWordLetter(plain[end + 1]);
        const bool isPoint = plain[end] == '.' && digitAt(end - 1) && digitAt(end + 1);
        if (!isWordLetter(plain[end]) && !joins && !isPoint)
            break;
        ++end;
    }
    return end;
}

Token::Type typeOf(std::string_view plain)
{
    if (plain.size() == 1 && !isWordLetter(plain[0]))
        return Token::Type::Mark;
    const bool isNumber = plain.find_first_not_of("0123456789.") == std::string_view::npos;
    return isNumber && parseNumber(plain) ? Token::Type::Number : Token::Type::Word;
}

/// Where the comment starts. Closed quotes and web addresses hold none.
std::size_t commentStart(std::string_view plain)
{
    for (std::size_t at = 0; at < plain.size(); ++at) {
        const std::string_view rest = plain.substr(at);
        if (rest[0] == '"' && rest.find('"', 1) != std::string_view::npos)
            at += rest.find('"', 1);
        else if (rest.starts_with("://"))
            at += 2;
        else if (rest[0] == '#' || rest.starts_with("//"))
            return at;
    }
    return plain.size();
}

/// How many tokens the wanted words fill at the start; 0 if they are not there.
std::size_t matchLength(Words words, std::string_view wanted)
{
    std::size_t count = 0;
    while (!wanted.empty()) {
        const std::string_view word = wanted.substr(0, wanted.find(' '));
        if (count == words.size() || words[count].key != word)
            return 0;
        ++count;
        wanted.remove_prefix(std::min(wanted.size(), word.size() + 1));
    }
    return count;
}

} // namespace

Line::Line(std::string fileName, int lineNumber, std::string_view lineText)
    : file(std::move(fileName)), number(lineNumber), text(lineText)
{
    const std::vector<Letter> letters = lettersOf(text);
    std::string plain;
    for (const Letter& letter : letters)
        plain += letter.plain;

    const auto tokenAt = [&](std::size_t first, std::size_t count) {
        Token token;
        token.type = typeOf(std::string_view(plain).substr(first, count));
        token.begin = static_cast<std::size_t>(letters[first].bytes.data() - text.data());
        token.end = token.begin;
        for (const Letter& letter : std::span(letters).subspan(first, count)) {
            token.text += letter.plain == 'x' ? letter.bytes : std::string_view(&letter.plain, 1);
            token.end += letter.bytes.size();
        }
        token.text = composed(token.text);
        token.key = smallLetters(token.text);
        token.column = static_cast<int>(first) + 1;
        token.length = static_cast<int>(count);
        token.afterSpace = first > 0 && plain[first - 1] == ' ';
        token.opensLine = tokens.empty();
        return token;
    };

    const std::size_t end = commentStart(plain);
    std::size_t at = plain.find_first_not_of(' ');
    while (at < end) {
        const std::size_t count = tokenLength(std::string_view(plain).substr(at, end - at));
        tokens.push_back(tokenAt(at, count));
        at = plain.find_first_not_of(' ', at + count);
    }
    if (end < plain.size()) {
        comment = tokenAt(end, plain.size() - end);
        comment->partOfSpeech = PartOfSpeech::Comment;
    }
}

Words Line::sentence()
{
    Words words = tokens;
    while (takeFromEnd(words, ".")) {
    }
    return words;
}

Place Line::place(Words words) const
{
    if (!words.empty())
        return {file, number, words.front().column,
                words.back().column + words.back().length - words.front().column};
    const auto last = std::find_if(tokens.rbegin(), tokens.rend(),
                                   [](const Token& token) { return token.key != "."; });
    return last == tokens.rend() ? Place{file, number, 1, 0}
                                 : Place{file, number, last->column, last->length};
}

std::string Line::raw(Words words) const
{
    if (words.empty())
        return {};
    return text.substr(words.front().begin, words.back().end - words.front().begin);
}

void Line::fail(Words words, Phrase message) const
{
    throw Failure(Ending::Fault, place(words), std::move(message));
}

std::string textOf(Words words)
{
    std::string text;
    for (const Token& token : words)
        text += (token.afterSpace && !text.empty() ? " " : "") + token.text;
    return text;
}

std::string keyOf(Words words)
{
    std::string key;
    for (const Token& token : words)
        key.append(key.empty() ? "" : " ").append(token.key);
    return key;
}

std::string keyOf(std::string_view text)
{
    Line line({}, 0, text);
    return keyOf(Words(line.tokens));
}

void mark(Words words, PartOfSpeech partOfSpeech)
{
    for (Token& token : words)
        token.partOfSpeech = partOfSpeech;
}

bool isAny(const Token& token, Keys keys)
{
    return std::ranges::find(keys, token.key) != keys.end();
}

bool startsWith(Words words, std::string_view wanted)
{
    return matchLength(words, wanted) > 0;
}

bool take(Words& words, std::string_view wanted)
{
    const std::size_t count = matchLength(words, wanted);
    words = words.subspan(count);
    return count > 0;
}

bool takeAny(Words& words, Keys wanted)
{
    return std::ranges::any_of(wanted, [&](std::string_view each) { return take(words, each); });
}

bool takeFromEnd(Words& words, std::string_view wanted)
{
    const auto count = static_cast<std::size_t>(std::ranges::count(wanted, ' ')) + 1;
    if (words.size() < count || !startsWith(words.last(count), wanted))
        return false;
    words = words.first(words.size() - count);
    return true;
}

std::optional<Halves> splitAt(Words words, Keys wanted)
{
    for (std::size_t at = 1; at < words.size(); ++at) {
        Words rest = words.subspan(at);
        if (takeAny(rest, wanted))
            return Halves{words.first(at), rest};
    }
    return std::nullopt;
}

std::vector<Words> splitList(Words words)
{
    const bool hasOtherJoint = splitAt(words, {"or", "nor", ", and"}).has_value();
    std::vector<Words> items;
    std::size_t start = 0;
    for (std::size_t at = 0; at < words.size(); ++at) {
        const bool afterComma = at > 0 && words[at - 1].key == ",";
        const bool isJoint = isAny(words[at], {",", "or", "nor"}) ||
                             (words[at].key == "and" && (afterComma || !hasOtherJoint));
        if (!isJoint)
            continue;
        if (at > start)
            items.push_back(words.subspan(start, at - start));
        start = at + 1;
    }
    items.push_back(words.subspan(start));
    return items;
}

std::optional<double> numberIn(const Token& token)
{
    constexpr auto units = std::to_array<std::string_view>(
        {"zero",     "one",     "two",     "three",     "four",     "five",    "six",
         "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",  "thirteen",
         "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"});
    constexpr auto tens = std::to_array<std::string_view>(
        {"twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"});
    if (token.type == Token::Type::Number)
        return parseNumber(token.text);
    const std::string_view key = token.key;
    const std::size_t hyphen = key.find('-');
    const auto ten = std::ranges::find(tens, key.substr(0, hyphen)) - tens.begin();
    if (ten == std::ssize(tens)) {
        const auto unit = std::ranges::find(units, key) - units.begin();
        return unit < std::ssize(units) ? std::optional<double>(unit) : std::nullopt;
    }
    const auto unit = hyphen == std::string_view::npos
                          ? 0
                          : std::ranges::find(units, key.substr(hyphen + 1)) - units.begin();
    return unit < 10 ? std::optional<double>(20 + 10 * ten + unit) : std::nullopt;
}

} // namespace oddsmith::english
