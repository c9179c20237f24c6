#include "logic/ground/invocation.h"

#include "logic/ground/goal_error.h"
#include "logic/syntax/printer.h"

namespace oddsmith::logic {

Term Invocation::argument(int position) const
{
    return unifier.resolve(frame, terms.argument(goal, position));
}

bool Invocation::isFree(int position) const
{
    return Unifier::walk(frame, terms.argument(goal, position)).isVariable();
}

Term Invocation::bound(int position) const
{
    const Term value = argument(position);
    if (value.isVariable())
        throw FreeVariable{value};
    return value;
}

Number Invocation::number(int position) const
{
    return evaluate(terms, frame, terms.argument(goal, position), effort);
}

std::int64_t Invocation::integer(int position) const
{
    const Number value = number(position);
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return *whole;
    throw GoalError{phrase("%1 needs a whole number, not %2; use // to divide whole numbers",
                           signatureOf(terms, goal), print(terms, terms.real(toDouble(value))))};
}

std::vector<Term> Invocation::list(int position) const
{
    auto items = terms.items(bound(position));
    if (!items) {
        throw GoalError{phrase("%1 needs a list, not %2", signatureOf(terms, goal),
                               printBriefly(terms, argument(position)))};
    }
    effort.spend(items->size() / 8);
    return std::move(*items);
}

std::string Invocation::text(int position) const
{
    std::string result = plainText(terms, bound(position));
    effort.spend(result.size());
    return result;
}

bool Invocation::unify(int position, Term value) const
{
    return unifier.unify(frame, terms.argument(goal, position), value);
}

std::vector<Term> Invocation::freshVariables(std::int64_t count) const
{
    constexpr std::int64_t most = 1'000'000;
    if (count > most)
        throw GoalError{phrase("a term may have at most %1 free variables", most)};
    std::vector<Term> variables;
    for (std::int64_t i = 0; i < count; ++i)
        variables.push_back(unifier.bringInto(frame, Term::variable(0)));
    return variables;
}

} // namespace oddsmith::logic
