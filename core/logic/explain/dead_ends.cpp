#include "logic/explain/dead_ends.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

constexpr std::size_t mostNearMisses = 200;
constexpr std::size_t mostForClause = 8;

std::optional<Frame> match(Unifier& unifier, const Clause& clause, Term goal)
{
    Frame frame = emptyFrame(clause.statement->variableCount);
    if (!unifier.unify(frame, clause.head, unifier.bringInto(frame, goal)))
        return std::nullopt;
    return frame;
}

DeadEnd deadEndOf(const Clause& clause, const Attempt& attempt, Terms& terms, Unifier& unifier)
{
    const Statement& statement = *clause.statement;
    const Term variables = terms.list(emptyFrame(statement.variableCount));
    DeadEnd end{.instance = {clause, unifier.canonical(attempt.frame, variables)}};
    if (attempt.failed) {
        end.premise = Premise{unifier.canonical(attempt.frame, *attempt.failed),
                              siteIn(statement, *attempt.failed)};
    }
    return end;
}

} // namespace

std::vector<Clause> clausesMatching(const Program& program, Terms& terms, Unifier& unifier,
                                    Term goal)
{
    std::vector<Clause> clauses;
    if (const Predicate* predicate = program.own.find(predicateKey(terms, goal))) {
        for (const Clause* clause : predicate->candidates(terms, goal)) {
            if (match(unifier, *clause, goal))
                clauses.push_back(*clause);
        }
    }
    return clauses;
}

DeadEnds findDeadEnds(Term goal, std::span<const Clause> clauses, const NearMisses& nearMisses,
                      Terms& terms, Derivations& world, Unifier& unifier)
{
    DeadEnds result;
    Numbering seen;
    const auto follow = [&](const Clause& clause, Frame frame, std::size_t mostListed) {
        const auto note = [&](const Attempt& attempt) {
            if (!attempt.failed && !clause.statement->probabilistic())
                return true;
            const DeadEnd end = deadEndOf(clause, attempt, terms, unifier);
            const Term subject = end.premise ? end.premise->goal : end.instance.values;
            const std::size_t known = seen.size();
            seen.number(pairKey(clause.statement->number, subject.bits()));
            if (seen.size() == known)
                return true;
            if (result.listed.size() >= mostListed)
                return false;
            result.listed.push_back(end);
            return true;
        };
        result.complete &= walkBody(*clause.statement, std::move(frame), world, unifier, note);
    };

    for (const Instance& miss : nearMisses.instances) {
        if (result.complete)
            follow(miss.clause, world.frameOf(miss), mostNearMisses);
    }
    for (const Clause& clause : nearMisses.formCut ? std::span<const Clause>() : clauses) {
        const bool covered = std::ranges::any_of(nearMisses.instances, [&](const Instance& miss) {
            return miss.clause.statement == clause.statement &&
                   miss.clause.outcome == clause.outcome;
        });
        if (!covered)
            follow(clause, match(unifier, clause, goal).value_or(Frame()),
                   std::min(result.listed.size() + mostForClause, mostNearMisses));
    }
    return result;
}

} // namespace oddsmith::logic
