// Built-ins that look at the program's clauses, or at the variables of a term.

#include "logic/ground/builtin.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

/// The designer's clauses that may match a head.
std::vector<Clause> writtenClauses(const Invocation& call, Term head)
{
    std::vector<Clause> clauses;
    if (!head.isVariable()) {
        const Predicate* predicate = call.program.own.find(predicateKey(call.terms, head));
        if (predicate == nullptr)
            return {};
        for (const Clause* clause : predicate->candidates(call.terms, head))
            clauses.push_back(*clause);
        // A predicate with negative heads is run by a rule of the engine's own.
        if (clauses.empty() || clauses.front().statement->written != nullptr)
            return clauses;
        clauses.clear();
    }
    for (const Statement& statement : call.program.statements) {
        int outcome = 0;
        for (const Statement::Head& each : statement.heads) {
            if (statement.written != nullptr && !each.negative && each.atom != "true"_atom)
                clauses.push_back({each.atom, &statement, outcome});
            ++outcome;
        }
    }
    return clauses;
}

/// `clause(Head, Body)`, and perhaps the head's probability.
bool clause(Invocation& call)
{
    Options options{.pattern = call.goal, .foreign = true};
    for (const Clause& each : writtenClauses(call, call.argument(0))) {
        const Statement& statement = *each.statement;
        const Term probability =
            statement.heads[each.outcome].probability.value_or(call.terms.real(1));
        const std::array parts = {each.head, statement.body, probability};
        options.values.push_back(
            call.terms.compound("clause"_atom, std::span(parts).first(call.arity())));
    }
    call.options = std::move(options);
    return true;
}

Term variantOf(Invocation& call, int position)
{
    return call.unifier.canonical(call.frame, call.argument(position));
}

bool copyTerm(Invocation& call)
{
    return call.unify(1, call.unifier.bringInto(call.frame, variantOf(call, 0)));
}

template <bool Same>
bool areVariants(Invocation& call)
{
    return (variantOf(call, 0) == variantOf(call, 1)) == Same;
}

bool subsumes(Invocation& call)
{
    const Term specific = call.argument(1);
    Frame trial = call.frame;
    return call.unifier.unify(trial, call.argument(0), specific) &&
           call.unifier.canonical(trial, specific) == variantOf(call, 1);
}

bool termVariables(Invocation& call)
{
    return call.unify(1, call.terms.list(call.terms.variables(call.argument(0))));
}

/// Binds the variables of a term to '$VAR'(Start) and onward, and gives the next number.
std::int64_t numberVariables(Invocation& call, Term term, std::int64_t next)
{
    for (const Term variable : call.terms.variables(term)) {
        const Term mark = call.terms.compound(call.terms.atom("$VAR"), {call.terms.integer(next)});
        call.unifier.unify(call.frame, variable, mark);
        next = std::get<std::int64_t>(applyFunction("+", next, std::int64_t{1}));
    }
    return next;
}

bool numberInPlace(Invocation& call)
{
    const std::int64_t next = numberVariables(call, call.argument(0), call.integer(1));
    return call.unify(2, call.terms.integer(next));
}

/// ProbLog's `numbervars(Term, Numbered)` leaves Term as it is.
bool numberCopy(Invocation& call)
{
    const Term copy = call.unifier.bringInto(call.frame, variantOf(call, 0));
    numberVariables(call, copy, 0);
    return call.unify(1, copy);
}

bool unnumber(Invocation& call)
{
    Terms& terms = call.terms;
    const Term mark = terms.atom("$VAR");
    const Term whole = call.argument(0);
    std::map<Term, Term> rebuilt;
    std::vector<Term> pending = {whole};
    while (!pending.empty()) {
        call.effort.spend();
        const Term next = pending.back();
        std::vector<Term> arguments = terms.arguments(next);
        const std::size_t waiting = pending.size();
        std::ranges::copy_if(arguments, std::back_inserter(pending),
                             [&](Term each) { return !rebuilt.contains(each); });
        if (pending.size() > waiting)
            continue;
        pending.pop_back();
        for (Term& argument : arguments)
            argument = rebuilt.at(argument);
        rebuilt.try_emplace(next, terms.is(next, mark, 1)
                                      ? call.freshVariables(1).front()
                                      : terms.compound(terms.name(next), arguments));
    }
    return call.unify(1, rebuilt.at(whole));
}

} // namespace

std::vector<BuiltIn> reflectionBuiltIns()
{
    using enum BuiltIn::Nature;
    return {
        {"clause", 2, Logical, clause},
        {"clause", 3, Logical, clause},
        {"copy_term", 2, Sensitive, copyTerm},
        {"=@=", 2, Sensitive, areVariants<true>},
        {"\\=@=", 2, Sensitive, areVariants<false>},
        {"subsumes_term", 2, Sensitive, subsumes},
        {"subsumes_chk", 2, Sensitive, subsumes},
        {"term_variables", 2, Sensitive, termVariables},
        {"numbervars", 2, Sensitive, numberCopy},
        {"numbervars", 3, Sensitive, numberInPlace},
        {"varnumbers", 2, Sensitive, unnumber},
    };
}

} // namespace oddsmith::logic
