#include "logic/syntax/parser.h"

#include "logic/syntax/operators.h"

#include <algorithm>
#include <deque>
#include <unordered_map>

namespace oddsmith::logic {
namespace {

constexpr int maxNesting = 500;
constexpr std::size_t maxErrors = 20;

using Kind = Token::Kind;

class Parser {
public:
    Parser(std::string_view text, Terms& terms) : mText(text), mLexer(text), mTerms(terms) {}

    bool atEnd() { return peek().kind == Kind::EndOfText; }

    Sentence sentence()
    {
        mSentence = {};
        mVariables.clear();
        mNesting = 0;
        const Operand whole = expression(clausePriority);
        if (peek().kind != Kind::FullStop)
            throw missingFullStop();
        mSentence.term = whole.term;
        mSentence.span = {whole.span.begin, take().span.end};
        return std::move(mSentence);
    }

    void skipSentence()
    {
        for (;;) {
            try {
                const Kind kind = take().kind;
                if (kind == Kind::FullStop || kind == Kind::EndOfText)
                    return;
            } catch (const SyntaxError&) {
                continue; // One error a sentence is enough.
            }
        }
    }

private:
    struct Operand {
        Term term;
        Span span;
    };
    struct WaitingOperator {
        Operand left;
        Term name;
        Operator form;
    };

    const Token& peek(std::size_t ahead = 0)
    {
        while (mAhead.size() <= ahead)
            mAhead.push_back(mLexer.next());
        return mAhead[ahead];
    }

    Token take()
    {
        peek();
        Token token = std::move(mAhead.front());
        mAhead.pop_front();
        mLast = token.span;
        return token;
    }

    bool takeIf(std::string_view symbol)
    {
        const bool found = peek().is(symbol);
        if (found)
            take();
        return found;
    }

    Operand finish(Term term, std::size_t begin, std::size_t end)
    {
        mSentence.parts.push_back({term, {begin, end}});
        return {term, {begin, end}};
    }

    /// Waiting operators go on a list, not the call stack, so a body may have any length.
    Operand expression(int limit)
    {
        if (++mNesting > maxNesting)
            throw SyntaxError{peek().span, phrase("terms nest more than %1 deep here", maxNesting)};
        std::vector<WaitingOperator> waiting;
        Operand right = primary();
        while (const auto form = nextInfix(limit)) {
            while (!waiting.empty() && waiting.back().form.right < form->priority) {
                if (waiting.back().form.priority > form->left)
                    throw operatorClash();
                right = reduce(waiting, right);
            }
            waiting.push_back({right, infixName(take()), *form});
            if (waiting.back().name == "::"_atom)
                mSentence.annotations.push_back(right.span);
            right = primary();
        }
        while (!waiting.empty())
            right = reduce(waiting, right);
        --mNesting;
        return right;
    }

    std::optional<Operator> nextInfix(int limit)
    {
        const Token& token = peek();
        if (token.kind != Kind::Name && token.kind != Kind::Punctuation)
            return std::nullopt;
        const auto form = infixOperator(token.text);
        // As in ProbLog, an argument may hold any operator but the separators themselves.
        const bool separator = token.kind == Kind::Punctuation;
        if (form && (form->priority <= limit || (limit == argumentPriority && !separator)))
            return form;
        return std::nullopt;
    }

    Term infixName(const Token& token)
    {
        if (token.is("&"))
            return ","_atom;
        return token.is("|") ? ";"_atom : mTerms.atom(token.text);
    }

    Operand reduce(std::vector<WaitingOperator>& waiting, const Operand& right)
    {
        const WaitingOperator top = waiting.back();
        waiting.pop_back();
        return finish(mTerms.compound(top.name, {top.left.term, right.term}), top.left.span.begin,
                      right.span.end);
    }

    Operand primary()
    {
        if (!startsTerm(peek()))
            throw expected(phrase("a name, a number or a variable"));
        const Token token = take();
        const Term term = termFrom(token);
        return finish(term, token.span.begin, mLast.end);
    }

    static bool startsTerm(const Token& token)
    {
        if (token.kind == Kind::Punctuation)
            return token.is("(") || token.is("[") || token.is("{");
        return token.kind != Kind::FullStop && token.kind != Kind::EndOfText;
    }

    Term termFrom(const Token& token)
    {
        switch (token.kind) {
        case Kind::Integer:
            return mTerms.integer(token.integer);
        case Kind::Float:
            return mTerms.real(token.real);
        case Kind::String:
            return mTerms.string(token.text);
        case Kind::Variable:
            return variable(token);
        case Kind::Punctuation:
            return bracketed(token);
        default:
            return named(token);
        }
    }

    [[nodiscard]] bool touches(const Token& next) const { return next.span.begin == mLast.end; }

    Term variable(const Token& token)
    {
        if (peek().is("(") && touches(peek())) {
            throw SyntaxError{token.span,
                              phrase("%1 starts with a capital, so it is a variable; the name of a "
                                     "predicate starts with a small letter",
                                     token.text)};
        }
        auto number = static_cast<std::uint32_t>(mSentence.variableNames.size());
        if (token.text != "_")
            number = mVariables.try_emplace(token.text, number).first->second;
        if (number == mSentence.variableNames.size())
            mSentence.variableNames.push_back(token.text);
        return Term::variable(number);
    }

    Term named(const Token& token)
    {
        const Term name = mTerms.atom(token.text);
        const auto prefix = token.kind == Kind::Name ? prefixOperator(token.text) : std::nullopt;
        const bool negation = prefix && (name == "\\+"_atom || name == "not"_atom);
        if (!negation && peek().is("(") && (touches(peek()) || (!prefix && onSameLine(peek())))) {
            const Token open = take();
            const std::vector<Term> arguments = peek().is(")") ? std::vector<Term>{} : sequence();
            close(open, ")");
            return mTerms.compound(name, arguments);
        }
        if (name == "-"_atom && touches(peek()) && peek().kind == Kind::Integer)
            return mTerms.integer(-take().integer);
        if (name == "-"_atom && touches(peek()) && peek().kind == Kind::Float)
            return mTerms.real(-take().real);
        if (prefix && startsOperand())
            return mTerms.compound(name, {expression(prefix->right).term});
        if (startsAggregate())
            return aggregate(name);
        return name;
    }

    [[nodiscard]] bool onSameLine(const Token& next) const
    {
        return mText.substr(mLast.end, next.span.begin - mLast.end).find('\n') ==
               std::string_view::npos;
    }

    bool startsOperand()
    {
        const Token& next = peek();
        const bool onlyInfix =
            next.kind == Kind::Name && infixOperator(next.text) && !prefixOperator(next.text);
        return startsTerm(next) && (!onlyInfix || peek(1).is("("));
    }

    /// A head's argument such as `avg<Salary>`.
    bool startsAggregate()
    {
        return peek().is("<") && peek(1).kind == Kind::Variable && peek(2).is(">");
    }

    Term aggregate(Term function)
    {
        take();
        const Term value = primary().term;
        take();
        return mTerms.compound("$aggregate"_atom, {function, value});
    }

    std::vector<Term> sequence()
    {
        std::vector<Term> items = {expression(argumentPriority).term};
        while (takeIf(","))
            items.push_back(expression(argumentPriority).term);
        return items;
    }

    Term bracketed(const Token& open)
    {
        if (open.is("["))
            return takeIf("]") ? "[]"_atom : list(open);
        if (open.is("{") && takeIf("}"))
            return "{}"_atom;
        const Term inner = expression(clausePriority).term;
        close(open, open.is("(") ? ")" : "}");
        return open.is("(") ? inner : mTerms.compound("{}"_atom, {inner});
    }

    Term list(const Token& open)
    {
        const std::vector<Term> items = sequence();
        const Term tail = takeIf("|") ? expression(argumentPriority).term : "[]"_atom;
        close(open, "]");
        return mTerms.list(items, tail);
    }

    void close(const Token& open, std::string_view closer)
    {
        if (takeIf(closer))
            return;
        if (peek().kind == Kind::FullStop || peek().kind == Kind::EndOfText)
            throw SyntaxError{open.span, phrase("this %1 has no closing %2", open.text, closer)};
        throw expected(phrase("a comma or %1", closer));
    }

    SyntaxError expected(const Phrase& wanted)
    {
        static const std::unordered_map<std::string_view, std::string_view> respellings = {
            {"<=", "=<"}, {"!", "\\= or \\+"}, {"<>", "\\="},
            {"and", ","}, {"or", ";"},         {"&&", ","},
        };
        const Token& found = peek();
        if (found.kind == Kind::EndOfText)
            return {mLast, phrase("the file ends where %1 should follow", wanted)};
        if (const auto meant = respellings.find(found.text); meant != respellings.end())
            return {found.span,
                    phrase("%1 is not an operator; write %2", found.text, meant->second)};
        const std::size_t length = std::min<std::size_t>(found.span.end - found.span.begin, 60);
        return {found.span, phrase("expected %1, but found %2", wanted,
                                   mText.substr(found.span.begin, length))};
    }

    SyntaxError missingFullStop()
    {
        if (peek().kind == Kind::EndOfText || (startsTerm(peek()) && !onSameLine(peek())))
            return {mLast, phrase("a full stop or a comma is missing after this")};
        return expected(phrase("a comma, an operator or a full stop"));
    }

    SyntaxError operatorClash()
    {
        return {peek().span, phrase("%1 cannot follow the operator before it; is a full stop or a "
                                    "pair of brackets missing?",
                                    peek().text)};
    }

    std::string_view mText;
    Lexer mLexer;
    Terms& mTerms;
    std::deque<Token> mAhead;
    Span mLast;
    Sentence mSentence;
    std::unordered_map<std::string, std::uint32_t> mVariables;
    int mNesting = 0;
};

} // namespace

Span Sentence::spanOf(Term part) const
{
    const auto found = std::ranges::find(parts, part, &Part::term);
    return found == parts.end() ? span : found->span;
}

ParsedText parse(std::string_view text, Terms& terms, const Monitor& monitor)
{
    ParsedText result;
    Parser parser(text, terms);
    Pulse pulse(monitor);
    for (;;) {
        pulse.step();
        try {
            if (parser.atEnd())
                return result;
            result.sentences.push_back(parser.sentence());
        } catch (SyntaxError& error) {
            if (result.errors.size() < maxErrors)
                result.errors.push_back(std::move(error));
            parser.skipSentence();
        }
    }
}

std::optional<Sentence> parseTerm(std::string_view text, Terms& terms)
{
    ParsedText parsed = parse(std::string(text) + (text.ends_with('.') ? "" : " ."), terms);
    if (!parsed.errors.empty() || parsed.sentences.size() != 1)
        return std::nullopt;
    return std::move(parsed.sentences.front());
}

} // namespace oddsmith::logic
