#include "logic/syntax/terms.h"

#include <algorithm>
#include <bit>
#include <unordered_set>

namespace oddsmith::logic {
namespace {

template <typename Value>
int order(const Value& first, const Value& second)
{
    if (first < second)
        return -1;
    return second < first ? 1 : 0;
}

} // namespace

Terms::Terms()
{
    for (const std::string_view name : knownAtoms)
        atom(name);
}

Term Terms::internText(Kind kind, std::string_view text)
{
    const auto fresh = static_cast<std::uint32_t>(mNodes.size());
    const auto index = mTable.intern(hashText(text), fresh, [&](std::uint32_t old) {
        return mNodes[old].kind == kind && mTexts[mNodes[old].payload] == text;
    });
    if (index == fresh) {
        mNodes.push_back({mTexts.size(), 0, 0, kind});
        mTexts.emplace_back(text);
    }
    return Term::stored(index);
}

Term Terms::internNumber(Kind kind, std::uint64_t bits)
{
    const auto fresh = static_cast<std::uint32_t>(mNodes.size());
    const auto index = mTable.intern(scramble(bits), fresh, [&](std::uint32_t old) {
        return mNodes[old].kind == kind && mNodes[old].payload == bits;
    });
    if (index == fresh)
        mNodes.push_back({bits, 0, 0, kind});
    return Term::stored(index);
}

Term Terms::integer(std::int64_t value)
{
    if (value > -Term::smallLimit && value < Term::smallLimit)
        return Term::small(static_cast<std::int32_t>(value));
    return internNumber(Kind::Integer, static_cast<std::uint64_t>(value));
}

Term Terms::real(double value)
{
    return internNumber(Kind::Float, std::bit_cast<std::uint64_t>(value));
}

Term Terms::compound(Term name, std::span<const Term> arguments)
{
    if (arguments.empty())
        return name;

    std::uint64_t hash = name.bits();
    for (const Term argument : arguments)
        hash = hash * 0x9e3779b97f4a7c15ULL + argument.bits() + 1;
    const auto count = static_cast<int>(arguments.size());
    const auto fresh = static_cast<std::uint32_t>(mNodes.size());
    const auto index = mTable.intern(scramble(hash), fresh, [&](std::uint32_t old) {
        const Node& node = mNodes[old];
        return node.arity == count && mArguments[node.payload] == name &&
               std::equal(arguments.begin(), arguments.end(), &mArguments[node.payload + 1]);
    });
    if (index == fresh) {
        std::uint32_t limit = 0;
        for (const Term argument : arguments)
            limit = std::max(limit, variableLimit(argument));
        mNodes.push_back({mArguments.size(), limit, count, Kind::Compound});
        mArguments.push_back(name);
        mArguments.insert(mArguments.end(), arguments.begin(), arguments.end());
    }
    return Term::stored(index);
}

Term Terms::list(std::span<const Term> items, Term tail)
{
    for (std::size_t i = items.size(); i-- > 0;)
        tail = compound("."_atom, {items[i], tail});
    return tail;
}

std::vector<Term> Terms::arguments(Term term) const
{
    std::vector<Term> result(arity(term));
    for (int i = 0; i < arity(term); ++i)
        result[i] = argument(term, i);
    return result;
}

std::vector<Term> Terms::variables(Term term) const
{
    std::vector<Term> found;
    if (isGround(term))
        return found;
    std::unordered_set<std::uint32_t> seen;
    std::vector<Term> pending = {term};
    while (!pending.empty()) {
        const Term next = pending.back();
        pending.pop_back();
        if (isGround(next) || !seen.insert(next.bits()).second)
            continue;
        if (next.isVariable())
            found.push_back(next);
        for (int i = arity(next); i-- > 0;)
            pending.push_back(argument(next, i));
    }
    return found;
}

std::int64_t Terms::integerValue(Term term) const
{
    if (term.isSmall())
        return term.smallValue();
    return static_cast<std::int64_t>(mNodes[term.index()].payload);
}

double Terms::numberValue(Term term) const
{
    if (kind(term) == Kind::Integer)
        return static_cast<double>(integerValue(term));
    return std::bit_cast<double>(mNodes[term.index()].payload);
}

std::optional<std::vector<Term>> Terms::items(Term list) const
{
    std::vector<Term> result;
    for (; is(list, "."_atom, 2); list = argument(list, 1))
        result.push_back(argument(list, 0));
    if (list != "[]"_atom)
        return std::nullopt;
    return result;
}

std::vector<Term> Terms::operands(Term term, Term name) const
{
    std::vector<Term> result;
    std::vector<Term> pending = {term};
    while (!pending.empty()) {
        const Term next = pending.back();
        pending.pop_back();
        if (is(next, name, 2))
            pending.insert(pending.end(), {argument(next, 1), argument(next, 0)});
        else
            result.push_back(next);
    }
    return result;
}

/// Compares all but the arguments.
int Terms::compareHeads(Term first, Term second) const
{
    const bool integers = kind(first) == Kind::Integer && kind(second) == Kind::Integer;
    if (integers)
        return order(integerValue(first), integerValue(second));
    if (isNumber(first) && isNumber(second) && numberValue(first) != numberValue(second))
        return order(numberValue(first), numberValue(second));
    if (kind(first) != kind(second) || isNumber(first))
        return order(kind(first), kind(second));
    if (first.isVariable())
        return order(first.index(), second.index());
    if (arity(first) != arity(second))
        return order(arity(first), arity(second));
    const auto textOf = [&](Term term) -> const std::string& {
        return mTexts[mNodes[name(term).index()].payload];
    };
    return name(first) == name(second) ? 0 : order(textOf(first), textOf(second));
}

int Terms::compare(Term first, Term second) const
{
    // Equal terms have equal handles, so the first pair of arguments that differs decides.
    while (first != second) {
        const int byHead = compareHeads(first, second);
        if (byHead != 0 || arity(first) == 0)
            return byHead;
        int position = 0;
        while (argument(first, position) == argument(second, position))
            ++position;
        first = argument(first, position);
        second = argument(second, position);
    }
    return 0;
}

} // namespace oddsmith::logic
