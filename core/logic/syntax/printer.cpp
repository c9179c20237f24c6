#include "logic/syntax/printer.h"

#include "base/numbers.h"
#include "logic/syntax/lexer.h"
#include "logic/syntax/operators.h"

#include <variant>

namespace oddsmith::logic {
namespace {

std::string quoted(const std::string& text, char quote)
{
    std::string result(1, quote);
    for (const char letter : text) {
        if (letter == quote || letter == '\\' || letter == '\n')
            result += '\\';
        result += letter == '\n' ? 'n' : letter;
    }
    return result + quote;
}

std::string printAtom(const std::string& name)
{
    return isPlainName(name) || name == "[]" || name == "{}" ? name : quoted(name, '\'');
}

std::string printFloat(double value)
{
    const std::string text = formatNumber(value);
    return text.find_first_not_of("-0123456789") == std::string::npos ? text + ".0" : text;
}

/// Works from a list of what is still to be written, so that terms may be of any depth.
class Printer {
public:
    Printer(const Terms& terms, std::span<const std::string> names) : mTerms(terms), mNames(names)
    {
    }

    std::string run(Term term, std::size_t maxLength)
    {
        std::string text;
        std::vector<Piece> pending = {Nested{term, clausePriority}};
        while (!pending.empty() && text.size() < maxLength) {
            const Piece next = std::move(pending.back());
            pending.pop_back();
            if (const auto* literal = std::get_if<std::string>(&next)) {
                text += *literal;
            } else if (const auto& nested = std::get<Nested>(next);
                       mTerms.arity(nested.term) == 0) {
                text += leaf(nested.term);
            } else {
                const std::vector<Piece> pieces = piecesOf(nested);
                pending.insert(pending.end(), pieces.rbegin(), pieces.rend());
            }
        }
        return pending.empty() ? text : text + "…";
    }

private:
    struct Nested {
        Term term;
        int limit;
    };
    using Piece = std::variant<std::string, Nested>;

    [[nodiscard]] std::string leaf(Term term) const
    {
        switch (mTerms.kind(term)) {
        case Terms::Kind::Variable:
            return term.index() < mNames.size() ? mNames[term.index()] : "_";
        case Terms::Kind::Integer:
            return std::to_string(mTerms.integerValue(term));
        case Terms::Kind::Float:
            return printFloat(mTerms.numberValue(term));
        case Terms::Kind::String:
            return quoted(mTerms.text(term), '"');
        default:
            return printAtom(mTerms.text(term));
        }
    }

    /// ProbLog brackets a conjunction among arguments and alternatives, but not a disjunction.
    [[nodiscard]] Nested item(Term term) const
    {
        return {term, mTerms.is(term, ";"_atom, 2) ? clausePriority : argumentPriority};
    }

    [[nodiscard]] std::vector<Piece> piecesOf(const Nested& nested) const
    {
        const Term term = nested.term;
        if (mTerms.is(term, "."_atom, 2))
            return list(term);

        const std::string name = mTerms.text(mTerms.name(term));
        const int arity = mTerms.arity(term);
        const auto form = arity == 1 ? prefixOperator(name) : infixOperator(name);
        if (!form || arity > 2)
            return call(term, name);

        std::vector<Piece> pieces =
            arity == 1 ? prefix(term, name, *form) : infix(term, name, *form);
        if (form->priority > nested.limit) {
            pieces.insert(pieces.begin(), "(");
            pieces.emplace_back(")");
        }
        return pieces;
    }

    [[nodiscard]] std::vector<Piece> call(Term term, const std::string& name) const
    {
        std::vector<Piece> pieces;
        for (int i = 0; i < mTerms.arity(term); ++i) {
            pieces.emplace_back(i == 0 ? printAtom(name) + "(" : ",");
            pieces.emplace_back(item(mTerms.argument(term, i)));
        }
        pieces.emplace_back(")");
        return pieces;
    }

    [[nodiscard]] std::vector<Piece> list(Term term) const
    {
        std::vector<Piece> pieces;
        for (; mTerms.is(term, "."_atom, 2); term = mTerms.argument(term, 1)) {
            pieces.emplace_back(pieces.empty() ? "[" : ", ");
            pieces.emplace_back(item(mTerms.argument(term, 0)));
        }
        if (term != "[]"_atom)
            pieces.insert(pieces.end(), {" | ", item(term)});
        pieces.emplace_back("]");
        return pieces;
    }

    [[nodiscard]] std::vector<Piece> prefix(Term term, const std::string& name, Operator form) const
    {
        return {isPlainName(name) ? name + " " : name,
                Nested{mTerms.argument(term, 0), form.right}};
    }

    [[nodiscard]] std::vector<Piece> infix(Term term, const std::string& name, Operator form) const
    {
        const Term left = mTerms.argument(term, 0);
        const Term right = mTerms.argument(term, 1);
        if (name == ";")
            return {item(left), "; ", item(right)};

        std::string symbol = name == "," ? ", " : name;
        if (isPlainName(name) || name == ":-")
            symbol = " " + name + " ";
        return {Nested{left, form.left}, symbol, Nested{right, form.right}};
    }

    const Terms& mTerms;
    std::span<const std::string> mNames;
};

} // namespace

std::string print(const Terms& terms, Term term, std::span<const std::string> variableNames)
{
    // Shared subterms can make a small term's text astronomically long.
    constexpr std::size_t longest = 16'000'000;
    return Printer(terms, variableNames).run(term, longest);
}

std::string printBriefly(const Terms& terms, Term term, std::span<const std::string> variableNames)
{
    return Printer(terms, variableNames).run(term, 70);
}

std::string plainText(const Terms& terms, Term term)
{
    const auto kind = terms.kind(term);
    const bool textual = kind == Terms::Kind::Atom || kind == Terms::Kind::String;
    return textual ? terms.text(term) : print(terms, term);
}

std::string signatureOf(const Terms& terms, Term goal)
{
    return plainText(terms, terms.name(goal)) + "/" + std::to_string(terms.arity(goal));
}

} // namespace oddsmith::logic
