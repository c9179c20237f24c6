#include "logic/model/subquery.h"

#include "logic/ground/normalise.h"
#include "logic/infer/inference.h"

namespace oddsmith::logic {
namespace {

Problem problemOf(Solver& solver, const std::vector<Answer>& answers,
                  std::span<const Term> evidence, const Site& site, const Monitor& monitor)
{
    Problem problem;
    for (const Answer& answer : answers)
        problem.queries.push_back(answer.literal);
    for (const Term goal : evidence) {
        std::vector<Literal> proofs;
        for (const Answer& answer : solver.solve(goal, site))
            proofs.push_back(answer.literal);
        problem.evidence.push_back(solver.formula().any(std::move(proofs)));
    }
    std::vector<Literal*> roots;
    for (auto* literals : {&problem.queries, &problem.evidence}) {
        for (Literal& literal : *literals)
            roots.push_back(&literal);
    }
    normalise(solver.formula(), roots, problem.circuit, monitor);
    problem.priors = solver.choices().priors();
    return problem;
}

std::vector<double> exactProbabilities(const Problem& problem, const Monitor& monitor)
{
    try {
        const Estimates estimates = infer(problem, monitor)->estimate(monitor);
        if (estimates.guarantee != Guarantee::Exact)
            throw GoalError{phrase("this subquery is too big to answer exactly")};
        return estimates.probabilities;
    } catch (const Contradiction&) {
        throw GoalError{phrase("the evidence of this subquery is impossible")};
    }
}

} // namespace

Solver::Hooks subqueryHooks(const Program& program, Terms& terms, const Monitor& monitor, int depth)
{
    Solver::Hooks hooks;
    hooks.subquery = [&, depth](Term goal, Term evidence, const Site& site) {
        constexpr int deepest = 40;
        if (depth >= deepest)
            throw GoalError{phrase("subqueries nest more than %1 deep here", deepest)};
        const auto given = terms.items(evidence);
        if (!given)
            throw GoalError{phrase("the evidence of a subquery must be a list")};

        Solver solver(program, terms, monitor, subqueryHooks(program, terms, monitor, depth + 1));
        std::vector<Answer> answers = solver.solve(goal, site);
        if (answers.empty() && terms.isGround(goal))
            answers.push_back({goal, Literal::never()});
        std::vector<std::pair<Term, double>> result;
        for (const double probability :
             exactProbabilities(problemOf(solver, answers, *given, site, monitor), monitor))
            result.emplace_back(answers[result.size()].term, probability);
        return result;
    };
    return hooks;
}

} // namespace oddsmith::logic
