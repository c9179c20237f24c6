#include "logic/ground/builtin.h"

namespace oddsmith::logic {
namespace {

bool assign(Invocation& call)
{
    return call.unify(0, toTerm(call.terms, call.number(1)));
}

template <bool (*Holds)(std::partial_ordering)>
bool comparison(Invocation& call)
{
    const Number left = call.number(0);
    return Holds(compareNumbers(left, call.number(1)));
}

bool between(Invocation& call)
{
    const std::int64_t low = call.integer(0);
    const std::int64_t high = call.argument(1) == "inf"_atom ? INT64_MAX - 1 : call.integer(1);
    const Term value = call.argument(2);
    if (value.isVariable()) {
        // Every value will be tried, so a range beyond the budget need not be walked to find that
        // out.
        if (static_cast<double>(high) - static_cast<double>(low) >
            static_cast<double>(call.effort.limit()))
            throw Effort::Exhausted{};
        call.options = {.pattern = value, .low = low, .high = high};
        return true;
    }
    return call.terms.kind(value) == Terms::Kind::Integer &&
           call.terms.integerValue(value) >= low && call.terms.integerValue(value) <= high;
}

/// Unifies an argument with the value of `left symbol right`.
bool solveFor(Invocation& call, int position, Term left, std::string_view symbol, Term right)
{
    const Term expression = call.terms.compound(call.terms.atom(symbol), {left, right});
    const Number value = evaluate(call.terms, call.frame, expression, call.effort);
    return call.unify(position, toTerm(call.terms, value));
}

bool successor(Invocation& call)
{
    if (call.isFree(0))
        return solveFor(call, 0, call.argument(1), "-", Term::small(1));
    return solveFor(call, 1, call.argument(0), "+", Term::small(1));
}

bool plus(Invocation& call)
{
    if (call.isFree(0))
        return solveFor(call, 0, call.argument(2), "-", call.argument(1));
    if (call.isFree(1))
        return solveFor(call, 1, call.argument(2), "-", call.argument(0));
    return solveFor(call, 2, call.argument(0), "+", call.argument(1));
}

} // namespace

std::vector<BuiltIn> numberBuiltIns()
{
    using enum BuiltIn::Nature;
    return {
        {"is", 2, Logical, assign},
        {"<", 2, Logical, comparison<std::is_lt>},
        {">", 2, Logical, comparison<std::is_gt>},
        {"=<", 2, Logical, comparison<std::is_lteq>},
        {">=", 2, Logical, comparison<std::is_gteq>},
        {"=:=", 2, Logical, comparison<std::is_eq>},
        {"=\\=", 2, Logical, comparison<std::is_neq>},
        {"between", 3, Logical, between},
        {"$range", 3, Logical, between},
        {"succ", 2, Logical, successor},
        {"plus", 3, Logical, plus},
    };
}

} // namespace oddsmith::logic
