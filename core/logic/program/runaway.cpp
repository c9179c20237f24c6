#include "logic/program/runaway.h"

#include <algorithm>
#include <set>
#include <utility>

namespace oddsmith::logic {
namespace {

bool isNamed(const Terms& terms, Term term, std::string_view name)
{
    return terms.arity(term) == 2 && terms.text(terms.name(term)) == name;
}

/// Whether a goal is `To is From + 1`, with any whole step but 0, up or down.
bool isStep(const Terms& terms, Term goal, Term from, Term to)
{
    if (!isNamed(terms, goal, "is") || terms.argument(goal, 0) != to || !to.isVariable())
        return false;
    const Term sum = terms.argument(goal, 1);
    if (!isNamed(terms, sum, "+") && !isNamed(terms, sum, "-"))
        return false;
    const Term step = terms.argument(sum, 1);
    return terms.argument(sum, 0) == from && step.isSmall() && step.smallValue() != 0;
}

/// Whether a term is the variable with something around it, such as `s(N)` or `[_|Rest]`.
bool wraps(const Terms& terms, Term outer, Term variable)
{
    return terms.arity(outer) > 0 && std::ranges::count(terms.variables(outer), variable) > 0;
}

/// The argument that differs between two atoms of a predicate. There must be just one, a variable
/// of `from` that stands nowhere else in it, and `steps` must do nothing but move it on.
std::optional<int> movingArgument(const Terms& terms, Term from, Term to,
                                  std::span<const Term> steps)
{
    if (!terms.is(to, terms.name(from), terms.arity(from)))
        return std::nullopt;
    std::optional<int> moving;
    std::set<Term> fixedVariables;
    for (int i = 0; i < terms.arity(from); ++i) {
        if (terms.argument(from, i) == terms.argument(to, i)) {
            const std::vector<Term> variables = terms.variables(terms.argument(from, i));
            fixedVariables.insert(variables.begin(), variables.end());
        } else if (std::exchange(moving, i)) {
            return std::nullopt;
        }
    }
    if (!moving)
        return std::nullopt;
    const Term before = terms.argument(from, *moving);
    const Term after = terms.argument(to, *moving);
    if (!before.isVariable() || fixedVariables.contains(before) || fixedVariables.contains(after))
        return std::nullopt;
    const bool moves = steps.empty() ? wraps(terms, after, before)
                                     : steps.size() == 1 && isStep(terms, steps[0], before, after);
    return moves ? moving : std::nullopt;
}

} // namespace

std::optional<Runaway> findRunaway(const Statement& statement, const Terms& terms)
{
    const std::vector<Term> body = terms.operands(statement.body, ","_atom);
    const std::span<const Term> goals = body;
    for (const Statement::Head& head : statement.heads) {
        if (head.negative)
            continue;
        for (std::size_t call = 0; call < std::min<std::size_t>(goals.size(), 2); ++call) {
            if (const auto at = movingArgument(terms, head.atom, goals[call], goals.first(call)))
                return Runaway{Runaway::Kind::Calls, head.atom, *at,
                               terms.argument(head.atom, *at)};
        }
        if (const auto at = movingArgument(terms, goals[0], head.atom, goals.subspan(1)))
            return Runaway{Runaway::Kind::Answers, head.atom, *at, terms.argument(goals[0], *at)};
    }
    return std::nullopt;
}

} // namespace oddsmith::logic
