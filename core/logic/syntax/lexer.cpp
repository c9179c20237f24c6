#include "logic/syntax/lexer.h"

#include "base/unicode.h"
#include "logic/syntax/operators.h"

#include <algorithm>
#include <charconv>

namespace oddsmith::logic {
namespace {

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/// Names may be in any script.
bool startsName(char letter)
{
    return (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) >= 0x80;
}

bool startsVariable(char letter)
{
    return (letter >= 'A' && letter <= 'Z') || letter == '_';
}

bool continuesName(char letter)
{
    return startsName(letter) || startsVariable(letter) || isDigit(letter);
}

bool isOneOf(char letter, std::string_view letters)
{
    return letters.find(letter) != std::string_view::npos;
}

bool isSymbol(char letter)
{
    return isOneOf(letter, "+-*/\\^<>=~:.?@#&$");
}

bool isSpace(char letter)
{
    return isOneOf(letter, " \t\n\r\f\v");
}

} // namespace

bool isPlainName(std::string_view name)
{
    return !name.empty() && startsName(name.front()) && !startsWithCapital(name) &&
           std::ranges::all_of(name, continuesName);
}

char Lexer::peek(std::size_t ahead) const
{
    return mAt + ahead < mText.size() ? mText[mAt + ahead] : '\0';
}

bool Lexer::startsWith(std::string_view prefix) const
{
    return mText.substr(mAt).starts_with(prefix);
}

std::size_t Lexer::wideSpaceLength() const
{
    return oddSpaceLength(mText.substr(mAt));
}

std::size_t Lexer::curlyQuoteLength() const
{
    for (const std::string_view quote : {"‘", "’", "“", "”"}) {
        if (startsWith(quote))
            return quote.size();
    }
    return 0;
}

void Lexer::skipWhile(bool (*belongs)(char))
{
    while (belongs(peek()) && wideSpaceLength() == 0)
        ++mAt;
}

void Lexer::skipLayout()
{
    while (mAt < mText.size()) {
        if (isSpace(peek())) {
            ++mAt;
        } else if (const std::size_t length = wideSpaceLength()) {
            mAt += length;
        } else if (peek() == '%') {
            mAt = std::min(mText.find('\n', mAt), mText.size());
        } else if (startsWith("/*")) {
            const std::size_t start = mAt;
            const std::size_t end = mText.find("*/", mAt + 2);
            mAt = end == std::string_view::npos ? mText.size() : end + 2;
            if (end == std::string_view::npos)
                throw SyntaxError{{start, start + 2}, phrase("this comment has no closing */")};
        } else {
            return;
        }
    }
}

Token Lexer::next()
{
    skipLayout();
    Token token;
    token.span.begin = mAt;
    const char first = peek();
    if (mAt >= mText.size()) {
        token.kind = Token::Kind::EndOfText;
    } else if (isDigit(first) ||
               (first == '.' && isDigit(peek(1)) && (mAt == 0 || isSpace(mText[mAt - 1])))) {
        readNumber(token);
    } else if (startsName(first) || startsVariable(first)) {
        readWord(token);
    } else if (first == '\'' || first == '"') {
        readQuoted(token);
    } else if (isOneOf(first, "()[]{},|;!")) {
        token.kind = isOneOf(first, ";!") ? Token::Kind::Name : Token::Kind::Punctuation;
        token.text = mText.substr(mAt++, 1);
    } else if (isSymbol(first)) {
        readSymbol(token);
    } else {
        ++mAt;
        throw SyntaxError{{mAt - 1, mAt}, phrase("this character has no meaning here")};
    }
    token.span.end = mAt;
    return token;
}

void Lexer::readWord(Token& token)
{
    if (const std::size_t length = curlyQuoteLength()) {
        mAt += length;
        throw SyntaxError{{token.span.begin, mAt},
                          phrase("this is a curly quote; use a straight one, ' or \"")};
    }
    const bool isVariable = peek() == '_' || startsWithCapital(mText.substr(mAt));
    token.kind = isVariable ? Token::Kind::Variable : Token::Kind::Name;
    skipWhile(continuesName);
    token.text = mText.substr(token.span.begin, mAt - token.span.begin);
}

/// 0x1f, 0o17, 0b11 and the character code 0'a.
bool Lexer::readPrefixedInteger(Token& token)
{
    if (startsWith("0'") && peek(2) != '\0') {
        mAt += 3;
        const char letter = mText[mAt - 1];
        token.integer = static_cast<unsigned char>(letter == '\\' ? readEscape() : letter);
        return true;
    }
    for (const auto& [prefix, base] : {std::pair{"0x", 16}, {"0o", 8}, {"0b", 2}}) {
        if (!startsWith(prefix) || peek(2) == '-')
            continue;
        const auto [end, error] = std::from_chars(mText.data() + mAt + 2,
                                                  mText.data() + mText.size(), token.integer, base);
        if (error == std::errc()) {
            mAt = end - mText.data();
            return true;
        }
    }
    return false;
}

void Lexer::readNumber(Token& token)
{
    token.kind = Token::Kind::Integer;
    if (readPrefixedInteger(token))
        return;

    skipWhile(isDigit);
    if (peek() == '.' && isDigit(peek(1))) {
        token.kind = Token::Kind::Float;
        ++mAt;
        skipWhile(isDigit);
    }
    if (isOneOf(peek(), "eE") && isDigit(peek(isOneOf(peek(1), "+-") ? 2 : 1))) {
        token.kind = Token::Kind::Float;
        mAt += 2;
        skipWhile(isDigit);
    }
    token.text = mText.substr(token.span.begin, mAt - token.span.begin);
    const char* begin = token.text.data();
    const char* end = begin + token.text.size();
    const auto result = token.kind == Token::Kind::Float
                            ? std::from_chars(begin, end, token.real)
                            : std::from_chars(begin, end, token.integer);
    if (result.ec != std::errc())
        throw SyntaxError{{token.span.begin, mAt}, phrase("this number is out of range")};
    refusePercentage(token);
}

/// In `50%::a.` the rest of the line would pass for a comment, and the error would show elsewhere.
void Lexer::refusePercentage(const Token& number)
{
    if (!startsWith("%::") && !startsWith("% ::") && !startsWith(" %::"))
        return;
    mAt = mText.find('%', mAt) + 1;
    const double percent =
        number.kind == Token::Kind::Float ? number.real : static_cast<double>(number.integer);
    throw SyntaxError{
        {number.span.begin, mAt},
        phrase("a probability is a number from 0 to 1, not a percentage; write %1", percent / 100)};
}

char Lexer::readEscape()
{
    const char letter = peek();
    mAt = std::min(mAt + 1, mText.size());
    if (letter == 'n')
        return '\n';
    return letter == 't' ? '\t' : letter;
}

void Lexer::readQuoted(Token& token)
{
    const char quote = mText[mAt++];
    token.kind = quote == '"' ? Token::Kind::String : Token::Kind::QuotedName;
    while (mAt < mText.size() && peek() != '\n') {
        const char letter = mText[mAt++];
        if (letter == quote && peek() != quote)
            return;
        if (letter == quote)
            ++mAt;
        token.text += letter == '\\' && isOneOf(peek(), "nt\\'\"") ? readEscape() : letter;
    }
    throw SyntaxError{{token.span.begin, mAt}, phrase("this quote is not closed on its line")};
}

/// ProbLog reads `a:-\+b` and `X=-1` as two operators, so the longest known one wins, if what
/// follows it can begin a term.
std::size_t Lexer::symbolLength() const
{
    constexpr std::size_t longestOperator = 4;
    std::size_t run = 1;
    while (run <= longestOperator && isSymbol(peek(run)))
        ++run;
    for (std::size_t length = std::min(run, longestOperator); length > 0; --length) {
        const std::string_view name = mText.substr(mAt, length);
        if ((infixOperator(name) || prefixOperator(name)) &&
            (length == run || isOneOf(peek(length), "-+\\./")))
            return length;
    }
    if (startsWith("?::"))
        return 1;
    while (isSymbol(peek(run)))
        ++run;
    return run;
}

void Lexer::readSymbol(Token& token)
{
    if (peek() == '.' && peek(1) != '.' && peek(1) != '(') {
        token.kind = Token::Kind::FullStop;
        token.text = mText.substr(mAt++, 1);
        return;
    }
    const std::size_t length = symbolLength();
    token.kind = Token::Kind::Name;
    token.text = mText.substr(mAt, length);
    mAt += length;
}

} // namespace oddsmith::logic
