#pragma once

#include "base/phrase.h"

#include <string>
#include <string_view>
#include <vector>

namespace oddsmith::logic {

/// Byte offsets into a program's text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const Span&) const = default;
};

struct SyntaxError {
    Span span;
    Phrase message;
};

struct Token {
    enum class Kind {
        Name,
        QuotedName,
        Variable,
        Integer,
        Float,
        String,
        Punctuation,
        FullStop,
        EndOfText,
    };

    Kind kind = Kind::EndOfText;
    std::string text; ///< Without quotes and escapes.
    Span span;
    std::int64_t integer = 0;
    double real = 0;

    [[nodiscard]] bool is(std::string_view symbol) const
    {
        return (kind == Kind::Punctuation || kind == Kind::Name) && text == symbol;
    }
};

class Lexer {
public:
    explicit Lexer(std::string_view text) : mText(text) {}

    /// Throws a SyntaxError, having moved past the fault.
    Token next();

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const;
    [[nodiscard]] bool startsWith(std::string_view prefix) const;
    [[nodiscard]] std::size_t wideSpaceLength() const;
    [[nodiscard]] std::size_t curlyQuoteLength() const;
    [[nodiscard]] std::size_t symbolLength() const;
    void skipLayout();
    void skipWhile(bool (*belongs)(char));
    void readWord(Token& token);
    void readNumber(Token& token);
    bool readPrefixedInteger(Token& token);
    void readQuoted(Token& token);
    void readSymbol(Token& token);
    void refusePercentage(const Token& number);
    char readEscape();

    std::string_view mText;
    std::size_t mAt = 0;
};

/// Whether an atom can be written without quotes.
bool isPlainName(std::string_view name);

} // namespace oddsmith::logic
