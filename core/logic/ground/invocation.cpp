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
    throw GoalError{phrase("a whole number is needed here, not %1; use round(X), or divide with //",
                           print(terms, terms.real(toDouble(value))))};
}

std::vector<Term> Invocation::list(int position) const
{
    auto items = terms.items(bound(position));
    if (!items) {
        if (const Term tail = listShape(position).tail; tail.isVariable())
            throw FreeVariable{tail};
        throw GoalError{
            phrase("a list is needed here, not %1", printBriefly(terms, argument(position)))};
    }
    effort.spend(items->size() / 8);
    return std::move(*items);
}

Invocation::ListShape Invocation::listShape(int position) const
{
    ListShape shape{0, argument(position)};
    for (; terms.is(shape.tail, "."_atom, 2); shape.tail = terms.argument(shape.tail, 1))
        ++shape.count;
    effort.spend(shape.count / 64);
    return shape;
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

bool Invocation::unifiable(Term first, Term second) const
{
    if (terms.isGround(first) && terms.isGround(second))
        return first == second;
    effort.spend();
    Frame trial = frame;
    return unifier.unify(trial, first, second);
}

bool Invocation::offer(Term pattern, std::vector<Term> values)
{
    if (values.size() <= 1)
        return !values.empty() && unifier.unify(frame, pattern, values.front());
    options = {pattern, std::move(values)};
    return true;
}

Term Invocation::pair(Term first, Term second) const
{
    return terms.compound("-"_atom, {first, second});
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
