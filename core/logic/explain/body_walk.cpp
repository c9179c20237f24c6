#include "logic/explain/body_walk.h"

#include "logic/syntax/printer.h"

#include <algorithm>
#include <array>

namespace oddsmith::logic {
namespace {

/// A predicate with negative heads is split into 'p given' and 'p blocked'. These become given(p)
/// and blocked(p).
Term withoutSuffix(Terms& terms, Term goal)
{
    if (!terms.isCallable(goal))
        return goal;
    const std::string name = terms.text(terms.name(goal));
    for (const std::string role : {"given", "blocked"}) {
        if (!name.ends_with(' ' + role))
            continue;
        const Term own = terms.atom(name.substr(0, name.size() - role.size() - 1));
        return terms.compound(terms.atom(role), {terms.compound(own, terms.arguments(goal))});
    }
    return goal;
}

} // namespace

bool walkBody(const Statement& statement, Frame frame, Derivations& world, Unifier& unifier,
              const std::function<bool(const Attempt&)>& visit)
{
    std::vector<std::pair<int, Attempt>> pending;
    pending.emplace_back(statement.firstStep, Attempt{std::move(frame)});
    while (!pending.empty()) {
        auto [at, attempt] = std::move(pending.back());
        pending.pop_back();
        if (at == Step::end) {
            if (!visit(attempt))
                return false;
            continue;
        }
        const Step& step = statement.steps[at];
        if (step.alternative) {
            pending.emplace_back(*step.alternative, attempt);
            pending.emplace_back(step.next, std::move(attempt));
            continue;
        }
        const Site site = siteIn(statement, step.goal);
        std::vector<Term> answers =
            world.answers(unifier.canonical(attempt.frame, step.goal), site);
        std::ranges::reverse(answers); // So that the first comes off the stack first.
        for (const Term answer : answers) {
            Attempt further = attempt;
            further.passed.push_back(step.goal);
            unifier.unify(further.frame, step.goal, unifier.bringInto(further.frame, answer));
            pending.emplace_back(step.next, std::move(further));
        }
        if (answers.empty()) {
            attempt.failed = step.goal;
            pending.emplace_back(Step::end, std::move(attempt));
        }
    }
    return true;
}

Term plainGoal(const Program& program, Terms& terms, Term goal)
{
    while (terms.arity(goal) > 0 && program.own.find(predicateKey(terms, goal)) == nullptr) {
        const std::vector<Term> outer = terms.arguments(goal);
        if (terms.is(goal, terms.atom("forall"), 2)) {
            const Term fails = terms.compound("\\+"_atom, {outer[1]});
            return terms.compound("\\+"_atom, {terms.compound(","_atom, {outer[0], fails})});
        }
        const bool calls = terms.name(goal) == "call"_atom || terms.is(goal, terms.atom("once"), 1);
        if (!calls || !terms.isCallable(outer[0]))
            break;
        std::vector<Term> arguments = terms.arguments(outer[0]);
        arguments.insert(arguments.end(), outer.begin() + 1, outer.end());
        goal = terms.compound(terms.name(outer[0]), arguments);
    }
    return goal;
}

bool isNegation(const Terms& terms, Term goal)
{
    return terms.is(goal, "\\+"_atom, 1) || terms.is(goal, "not"_atom, 1);
}

std::optional<Term> countedGoal(const Program& program, const Terms& terms, Term goal)
{
    constexpr auto positions = std::to_array<std::pair<std::string_view, int>>({
        {"count/2", 0},
        {"$count/2", 0},
        {"count_between/3", 2},
        {"findall/3", 1},
        {"all/3", 1},
        {"all_or_none/3", 1},
        {"aggregate_all/3", 1},
    });
    if (terms.arity(goal) < 2 || program.own.find(predicateKey(terms, goal)) != nullptr)
        return std::nullopt;
    const std::string name = terms.text(terms.name(goal)) + '/' + std::to_string(terms.arity(goal));
    for (const auto& [signature, position] : positions) {
        if (signature == name && terms.isCallable(terms.argument(goal, position)))
            return terms.argument(goal, position);
    }
    return std::nullopt;
}

Site siteIn(const Statement& statement, Term goal)
{
    return {statement.written != nullptr ? &statement : nullptr, goal};
}

std::string goalText(Terms& terms, Term goal)
{
    if (isNegation(terms, goal))
        goal = terms.compound(terms.name(goal), {withoutSuffix(terms, terms.argument(goal, 0))});
    goal = withoutSuffix(terms, goal);
    if (terms.is(goal, "$range"_atom, 3))
        goal = terms.compound(terms.atom("between"), terms.arguments(goal));
    else if (terms.is(goal, "$count"_atom, 2))
        goal = terms.compound(terms.atom("count"), terms.arguments(goal));
    return print(terms, goal);
}

} // namespace oddsmith::logic
