#include "logic/model/strong_negation.h"

#include "logic/model/subquery.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

Term denialOf(Terms& terms, Term atom)
{
    return terms.compound("-"_atom, {atom});
}

Term withoutDenial(const Terms& terms, Term atom)
{
    return terms.is(atom, "-"_atom, 1) ? terms.argument(atom, 0) : atom;
}

/// None if the goal cannot be listed, as when a rule needs its argument to be given. A solver is
/// of no use after a failure, so this has its own.
std::vector<Answer> tryListing(Model& model, Term goal, const Monitor& monitor)
{
    try {
        return Solver(model.program, model.terms, monitor,
                      subqueryHooks(model.program, model.terms, monitor))
            .solve(goal, {});
    } catch (const Failure& failure) {
        if (failure.ending() == Ending::Cancelled)
            throw;
        return {};
    }
}

/// The atoms like the example that either side lists, or that the program asks about.
std::vector<Term> suspects(Model& model, Term example, const Monitor& monitor)
{
    Terms& terms = model.terms;
    std::vector<Term> atoms;
    Numbering seen;
    const auto note = [&](Term term) {
        const Term atom = withoutDenial(terms, term);
        if (terms.isGround(atom) && predicateKey(terms, atom) == predicateKey(terms, example) &&
            seen.number(atom.bits()) == std::ssize(atoms))
            atoms.push_back(atom);
    };
    const Term general = terms.compound(terms.name(example), emptyFrame(terms.arity(example)));
    for (const Term goal : {denialOf(terms, general), general}) {
        for (const Answer& answer : tryListing(model, goal, monitor))
            note(answer.term);
    }
    for (const auto* asked : {&model.queries, &model.evidence}) {
        for (const GroundAtom& atom : *asked)
            note(atom.term);
    }
    return atoms;
}

/// The first of the clauses whose head matches an atom's denial.
const Clause* denierOf(Terms& terms, Term atom, const Predicate& denials, const Monitor& monitor)
{
    Effort effort(UINT64_MAX, monitor);
    Unifier unifier(terms, effort);
    for (const Clause* clause : denials.candidates(terms, atom)) {
        Frame frame = emptyFrame(clause->statement->variableCount);
        if (unifier.unify(frame, clause->head, atom))
            return clause;
    }
    return nullptr;
}

} // namespace

std::vector<GroundAtom> contradictions(Model& model, Solver& solver, const Monitor& monitor)
{
    Terms& terms = model.terms;
    std::vector<GroundAtom> found;
    for (const auto& [key, denials] : model.program.denied) {
        if (model.program.own.find(key) == nullptr)
            continue;
        for (const Term atom : suspects(model, denials.clauses().front().head, monitor)) {
            const Clause* denier = denierOf(terms, atom, denials, monitor);
            if (denier == nullptr)
                continue;
            const Term both = terms.compound(","_atom, {denialOf(terms, atom), atom});
            for (const Answer& answer : solver.solve(both, {denier->statement, denier->head}))
                found.push_back({both, answer.literal, denier->statement});
        }
    }
    return found;
}

} // namespace oddsmith::logic
