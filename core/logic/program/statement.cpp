#include "logic/program/statement.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

bool isConditional(const Terms& terms, Term goal)
{
    return terms.is(goal, "->"_atom, 2) || terms.is(goal, "*->"_atom, 2);
}

/// Compiles from the front, leaving each step's successor to be filled in when it is known.
class BodyCompiler {
public:
    BodyCompiler(Statement& statement, Terms& terms) : mStatement(statement), mTerms(terms) {}

    void run()
    {
        mStatement.steps.clear();
        mStatement.firstStep = plan(mStatement.body, Step::end);
        while (!mPending.empty()) {
            const int step = mPending.back();
            mPending.pop_back();
            expand(step);
        }
    }

private:
    int plan(Term goal, int next)
    {
        if (goal == "true"_atom)
            return next;
        mStatement.steps.push_back({goal, next, std::nullopt});
        mPending.push_back(static_cast<int>(mStatement.steps.size()) - 1);
        return mPending.back();
    }

    void expand(int step)
    {
        const Term goal = mStatement.steps[step].goal;
        const int next = mStatement.steps[step].next;
        if (!isControl(mTerms, goal))
            return;
        const Term left = mTerms.argument(goal, 0);
        Term right = mTerms.argument(goal, 1);
        if (!mTerms.is(goal, ";"_atom, 2)) {
            const int rest = plan(right, next);
            mStatement.steps[step] = {left, rest, std::nullopt};
            mPending.push_back(step);
            return;
        }
        // Worlds have no first solution, so `If -> Then ; Else` is `If, Then ; \+ If, Else`.
        if (isConditional(mTerms, left)) {
            const Term unless = mTerms.compound("\\+"_atom, {mTerms.argument(left, 0)});
            right = mTerms.compound(","_atom, {unless, right});
        }
        const int first = plan(left, next);
        const int second = plan(right, next);
        mStatement.steps[step] = {Term{}, first, second};
    }

    Statement& mStatement;
    Terms& mTerms;
    std::vector<int> mPending;
};

} // namespace

bool isControl(const Terms& terms, Term goal)
{
    return terms.is(goal, ","_atom, 2) || terms.is(goal, ";"_atom, 2) || isConditional(terms, goal);
}

void compileBody(Statement& statement, Terms& terms)
{
    BodyCompiler(statement, terms).run();
}

Statement makeRule(Term head, std::span<const Term> goals, Terms& terms)
{
    Statement rule;
    rule.heads.push_back({head});
    for (auto goal = goals.rbegin(); goal != goals.rend(); ++goal)
        rule.body = goal == goals.rbegin() ? *goal : terms.compound(","_atom, {*goal, rule.body});
    rule.variableCount = std::max(terms.variableLimit(head), terms.variableLimit(rule.body));
    compileBody(rule, terms);
    return rule;
}

} // namespace oddsmith::logic
