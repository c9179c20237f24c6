#include "logic/learn/lookup.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// Whether two goals might be the same, whatever they have at one position.
bool mayMatch(const Terms& terms, Term goal, Term other, int except)
{
    if (!terms.is(other, terms.name(goal), terms.arity(goal)))
        return false;
    for (int position = 0; position < terms.arity(goal); ++position) {
        const Term first = terms.argument(goal, position);
        const Term second = terms.argument(other, position);
        if (position != except && terms.isGround(first) && terms.isGround(second) &&
            first != second)
            return false;
    }
    return true;
}

std::ptrdiff_t mentions(const Sentence& sentence, Term term)
{
    return std::ranges::count(sentence.parts, term, &Sentence::Part::term);
}

std::optional<Span> soleNumber(const Model& model, Term goal, int position)
{
    const Terms& terms = model.terms;
    std::ptrdiff_t uses = 0;
    for (const Sentence& sentence : model.program.sentences) {
        uses += std::ranges::count_if(sentence.parts, [&](const Sentence::Part& part) {
            return mayMatch(terms, goal, part.term, position);
        });
    }
    if (uses != 2) // The goal and the fact.
        return std::nullopt;
    for (const Clause& clause : model.program.clauses(terms.name(goal), terms.arity(goal))) {
        const Sentence* fact = clause.statement->written;
        if (fact == nullptr || clause.statement->file != 0 ||
            !mayMatch(terms, goal, fact->term, position))
            continue;
        const Term number = terms.argument(fact->term, position);
        if (terms.isNumber(number) && mentions(*fact, number) == 1)
            return fact->spanOf(number);
    }
    return std::nullopt;
}

} // namespace

std::optional<Span> settingBehind(const Model& model, const Statement& statement)
{
    const std::optional<Term> probability = statement.heads.front().probability;
    if (statement.heads.size() > 1 || !probability || !probability->isVariable() ||
        mentions(*statement.written, *probability) != 2)
        return std::nullopt;
    for (const Term goal : model.terms.operands(statement.body, ","_atom)) {
        for (int position = 0; position < model.terms.arity(goal); ++position) {
            if (model.terms.argument(goal, position) == *probability)
                return soleNumber(model, goal, position);
        }
    }
    return std::nullopt;
}

std::optional<Term> tableLookupIn(const Terms& terms, const Statement& statement)
{
    for (const Term goal : terms.operands(statement.body, ","_atom)) {
        if (!terms.is(goal, ";"_atom, 2))
            continue;
        const Term row = terms.argument(goal, 0);
        const Term otherwise = terms.operands(terms.argument(goal, 1), ","_atom).front();
        const std::vector<Term> arguments = terms.arguments(row);
        if (terms.is(otherwise, "\\+"_atom, 1) &&
            terms.is(terms.argument(otherwise, 0), terms.name(row), terms.arity(row)) &&
            arguments.size() >= statement.heads.size() &&
            std::ranges::all_of(arguments, &Term::isVariable) &&
            std::ranges::equal(std::span(arguments).last(statement.heads.size()), statement.heads,
                               std::equal_to<>(), {}, &Statement::Head::probability))
            return row;
    }
    return std::nullopt;
}

} // namespace oddsmith::logic
