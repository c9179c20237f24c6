#include "logic/ground/builtin.h"
#include "logic/ground/goal_error.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

using Kind = Terms::Kind;

bool succeed(Invocation& /*call*/)
{
    return true;
}

bool fail(Invocation& /*call*/)
{
    return false;
}

bool unify(Invocation& call)
{
    return call.unify(0, call.terms.argument(call.goal, 1));
}

bool cannotUnify(Invocation& call)
{
    return !call.unifiable(call.argument(0), call.argument(1));
}

template <Kind... Kinds>
bool hasKind(Invocation& call)
{
    const Kind kind = call.terms.kind(call.argument(0));
    return ((kind == Kinds) || ...);
}

std::partial_ordering standardOrder(Invocation& call, int first)
{
    return call.terms.compare(call.argument(first), call.argument(first + 1)) <=> 0;
}

template <bool (*Holds)(std::partial_ordering)>
bool ordered(Invocation& call)
{
    return Holds(standardOrder(call, 0));
}

bool compare(Invocation& call)
{
    const auto order = standardOrder(call, 1);
    const Term unequal = std::is_lt(order) ? "<"_atom : ">"_atom;
    return call.unify(0, std::is_eq(order) ? "="_atom : unequal);
}

Term build(Invocation& call, Term name, std::span<const Term> arguments)
{
    if (name.isVariable())
        throw FreeVariable{name};
    if (!arguments.empty() && call.terms.kind(name) != Kind::Atom)
        throw GoalError{phrase("%1 cannot be the name of a term", printBriefly(call.terms, name))};
    return call.terms.compound(name, arguments);
}

bool functor(Invocation& call)
{
    if (call.isFree(0))
        return call.unify(0, build(call, call.bound(1), call.freshVariables(call.integer(2))));
    const Term term = call.argument(0);
    return call.unify(1, call.terms.name(term)) &&
           call.unify(2, Term::small(call.terms.arity(term)));
}

bool argument(Invocation& call)
{
    const Term term = call.bound(1);
    const std::int64_t position = call.integer(0);
    return position >= 1 && position <= call.terms.arity(term) &&
           call.unify(2, call.terms.argument(term, static_cast<int>(position) - 1));
}

bool decompose(Invocation& call)
{
    if (call.isFree(0)) {
        const std::vector<Term> parts = call.list(1);
        return !parts.empty() && call.unify(0, build(call, parts[0], std::span(parts).subspan(1)));
    }
    const Term term = call.argument(0);
    const Term arguments = call.terms.list(call.terms.arguments(term));
    return call.unify(1, call.terms.list({{call.terms.name(term)}}, arguments));
}

bool isList(Invocation& call)
{
    // ProbLog also counts a list whose tail is still open.
    const auto [count, tail] = call.listShape(0);
    return tail == "[]"_atom || (count > 0 && tail.isVariable());
}

bool length(Invocation& call)
{
    const auto [count, tail] = call.listShape(0);
    if (!tail.isVariable())
        return call.unify(1, call.terms.integer(std::ssize(call.list(0))));
    if (call.isFree(1))
        throw FreeVariable{tail};
    const std::int64_t missing = call.integer(1) - count;
    return missing >= 0 &&
           call.unifier.unify(call.frame, tail, call.terms.list(call.freshVariables(missing)));
}

template <bool KeepRepeats>
bool sort(Invocation& call)
{
    std::vector<Term> items = call.list(0);
    std::ranges::sort(items, [&](Term a, Term b) { return call.terms.compare(a, b) < 0; });
    if (!KeepRepeats)
        items.erase(std::unique(items.begin(), items.end()), items.end());
    return call.unify(1, call.terms.list(items));
}

bool sortByKey(Invocation& call)
{
    std::vector<Term> pairs = call.list(0);
    for (const Term pair : pairs) {
        if (!call.terms.is(pair, "-"_atom, 2))
            throw GoalError{phrase("%1 is not a pair Key-Value", printBriefly(call.terms, pair))};
    }
    std::ranges::stable_sort(pairs, [&](Term a, Term b) {
        return call.terms.compare(call.terms.argument(a, 0), call.terms.argument(b, 0)) < 0;
    });
    return call.unify(1, call.terms.list(pairs));
}

} // namespace

std::vector<BuiltIn> termBuiltIns()
{
    using enum BuiltIn::Nature;
    return {
        {"true", 0, Logical, succeed},
        {"fail", 0, Logical, fail},
        {"false", 0, Logical, fail},
        {"=", 2, Logical, unify},
        {"\\=", 2, Sensitive, cannotUnify},
        {"==", 2, Sensitive, ordered<std::is_eq>},
        {"\\==", 2, Sensitive, ordered<std::is_neq>},
        {"@<", 2, Sensitive, ordered<std::is_lt>},
        {"@>", 2, Sensitive, ordered<std::is_gt>},
        {"@=<", 2, Sensitive, ordered<std::is_lteq>},
        {"@>=", 2, Sensitive, ordered<std::is_gteq>},
        {"compare", 3, Sensitive, compare},
        {"var", 1, Sensitive, hasKind<Kind::Variable>},
        {"nonvar", 1, Sensitive, [](Invocation& call) { return !call.isFree(0); }},
        {"atom", 1, Sensitive, hasKind<Kind::Atom>},
        {"string", 1, Sensitive, hasKind<Kind::String>},
        {"integer", 1, Sensitive, hasKind<Kind::Integer>},
        {"float", 1, Sensitive, hasKind<Kind::Float>},
        {"number", 1, Sensitive, hasKind<Kind::Integer, Kind::Float>},
        {"atomic", 1, Sensitive, hasKind<Kind::Atom, Kind::Integer, Kind::Float, Kind::String>},
        {"primitive", 1, Sensitive, hasKind<Kind::Atom, Kind::Integer, Kind::Float, Kind::String>},
        {"simple", 1, Sensitive, [](Invocation& call) { return !hasKind<Kind::Compound>(call); }},
        {"rational", 1, Logical, fail},
        {"dbreference", 1, Logical, fail},
        {"db_reference", 1, Logical, fail},
        {"nocache", 2, Logical, succeed},
        {"compound", 1, Sensitive, hasKind<Kind::Compound>},
        {"callable", 1, Sensitive, hasKind<Kind::Atom, Kind::Compound>},
        {"ground", 1, Sensitive,
         [](Invocation& call) { return call.terms.isGround(call.argument(0)); }},
        {"is_list", 1, Sensitive, isList},
        {"functor", 3, Logical, functor},
        {"arg", 3, Logical, argument},
        {"=..", 2, Logical, decompose},
        {"length", 2, Logical, length},
        {"sort", 2, Sensitive, sort<false>},
        {"msort", 2, Sensitive, sort<true>},
        {"keysort", 2, Sensitive, sortByKey},
    };
}

} // namespace oddsmith::logic
