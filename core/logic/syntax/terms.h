#pragma once

#include "base/index_table.h"
#include "logic/syntax/term.h"

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace oddsmith::logic {

/// Stores each distinct term once. A copy keeps all handles valid, which is how a thread gets a
/// store of its own.
class Terms {
public:
    /// In the standard order of terms, except that the two kinds of number compare by value.
    enum class Kind : std::uint8_t { Variable, Float, Integer, String, Atom, Compound };

    Terms();

    Term atom(std::string_view name) { return internText(Kind::Atom, name); }
    Term string(std::string_view text) { return internText(Kind::String, text); }
    Term integer(std::int64_t value);
    Term real(double value);
    /// With no arguments, the name itself.
    Term compound(Term name, std::span<const Term> arguments);
    Term compound(Term name, std::initializer_list<Term> arguments)
    {
        return compound(name, std::span(arguments.begin(), arguments.size()));
    }
    Term list(std::span<const Term> items, Term tail);
    Term list(std::span<const Term> items) { return list(items, "[]"_atom); }

    [[nodiscard]] Kind kind(Term term) const
    {
        if (term.isStored())
            return mNodes[term.index()].kind;
        return term.isVariable() ? Kind::Variable : Kind::Integer;
    }
    [[nodiscard]] bool isNumber(Term term) const
    {
        return kind(term) == Kind::Integer || kind(term) == Kind::Float;
    }
    [[nodiscard]] bool isCallable(Term term) const { return kind(term) >= Kind::Atom; }
    [[nodiscard]] bool is(Term term, Term name, int arity) const
    {
        return this->arity(term) == arity && this->name(term) == name;
    }

    /// A compound's name; any other term is its own name.
    [[nodiscard]] Term name(Term term) const
    {
        return arity(term) > 0 ? mArguments[mNodes[term.index()].payload] : term;
    }
    [[nodiscard]] int arity(Term term) const
    {
        return term.isStored() ? mNodes[term.index()].arity : 0;
    }
    [[nodiscard]] Term argument(Term term, int position) const
    {
        return mArguments[mNodes[term.index()].payload + 1 + position];
    }
    [[nodiscard]] std::vector<Term> arguments(Term term) const;

    /// One more than the highest variable number in a term.
    [[nodiscard]] std::uint32_t variableLimit(Term term) const
    {
        if (term.isStored())
            return mNodes[term.index()].variableLimit;
        return term.isVariable() ? term.index() + 1 : 0;
    }
    [[nodiscard]] bool isGround(Term term) const { return variableLimit(term) == 0; }
    /// Each variable once, from left to right.
    [[nodiscard]] std::vector<Term> variables(Term term) const;

    /// Of an atom or a string.
    [[nodiscard]] std::string text(Term term) const { return mTexts[mNodes[term.index()].payload]; }
    [[nodiscard]] std::int64_t integerValue(Term term) const;
    /// Of either kind of number.
    [[nodiscard]] double numberValue(Term term) const;

    /// A list's items, or nothing if it does not end in [].
    [[nodiscard]] std::optional<std::vector<Term>> items(Term list) const;
    /// The operands of nested uses of a binary operator, from left to right.
    [[nodiscard]] std::vector<Term> operands(Term term, Term name) const;

    /// The standard order of terms: negative, zero or positive.
    [[nodiscard]] int compare(Term first, Term second) const;

    [[nodiscard]] std::size_t size() const { return mNodes.size(); }

private:
    struct Node {
        std::uint64_t payload; ///< A number's bits, or an index into the texts or the arguments.
        std::uint32_t variableLimit;
        int arity : 24;
        Kind kind : 8;
    };

    Term internText(Kind kind, std::string_view text);
    Term internNumber(Kind kind, std::uint64_t bits);
    [[nodiscard]] int compareHeads(Term first, Term second) const;

    std::vector<Node> mNodes;
    std::vector<Term> mArguments; ///< For each compound, its name and then its arguments.
    std::vector<std::string> mTexts;
    IndexTable mTable;
};

} // namespace oddsmith::logic
