#include "base/spelling.h"
#include "logic/lint/lint.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// A predicate that the engine looks for by name.
struct Directive {
    std::string name;
    int fewest = 1; ///< Arguments.
    int most = 1;
    bool takesGoal = false;
    std::string example;
};

const std::vector<Directive>& directives()
{
    static const std::vector<Directive> all = {
        {"query", 1, 1, true, "query(Atom)"},
        {"evidence", 1, 2, true, "evidence(Atom)"},
        {"prefer", 2, 2, true, "prefer(Atom, Weight)"},
        {"param", 2, 2, false, "param(Name, Value)"},
        {"metric", 2, 2, false, "metric(Name, Value)"},
        {"picture", 1, 1, false, "picture(Shape)"},
    };
    return all;
}

bool isOwnGoal(const Program& program, const Terms& terms, Term goal)
{
    return terms.is(goal, "\\+"_atom, 1) || program.own.find(predicateKey(terms, goal)) != nullptr;
}

bool resembles(const std::string& name, const std::string& wanted)
{
    // A plural such as "queries" is too many letters away to pass for a slip.
    const std::string_view stem = std::string_view(wanted).substr(0, wanted.size() - 1);
    return (name.starts_with(stem) && name.ends_with("ies")) ||
           (name.starts_with(wanted.front()) && nearestName(name, {&wanted, 1}));
}

/// What a head was probably meant to be, if it looks like a directive but is none.
std::optional<Phrase> slipIn(const Program& program, const Terms& terms, Term head)
{
    const int arity = terms.arity(head);
    if (arity == 0)
        return std::nullopt;
    const std::string name = terms.text(terms.name(head));
    if (name == "use_module" || name == "consult")
        return phrase("this is only a fact; to load the file, start the line with :-");
    if (name == "?-")
        return phrase("this asks nothing; write query(Atom) for each atom to ask about");

    for (const Directive& directive : directives()) {
        const bool fits = arity >= directive.fewest && arity <= directive.most;
        const bool isSlip =
            name == directive.name ? !fits : fits && resembles(name, directive.name);
        if (isSlip && (!directive.takesGoal || isOwnGoal(program, terms, terms.argument(head, 0))))
            return phrase("nothing uses %1; did you mean %2?", signatureOf(terms, head),
                          directive.example);
    }
    return std::nullopt;
}

/// Whether a predicate's name is written anywhere but in its own heads.
bool isUsed(const Program& program, const Terms& terms, const Predicate& predicate)
{
    const Term head = predicate.clauses().front().head;
    const auto mentions = [&](const Sentence::Part& part) {
        return part.term == terms.name(head) ||
               terms.is(part.term, terms.name(head), terms.arity(head));
    };
    std::ptrdiff_t count = 0;
    for (const Sentence& sentence : program.sentences)
        count += std::ranges::count_if(sentence.parts, mentions);
    return count > std::ssize(predicate.clauses());
}

} // namespace

std::vector<Diagnostic> lintDirectives(const Program& program, const Terms& terms)
{
    std::vector<Diagnostic> warnings;
    for (const auto& [key, predicate] : program.own) {
        if (predicate.clauses().empty() || warnings.size() == maxWarnings)
            continue;
        const Clause& first = predicate.clauses().front();
        auto message = slipIn(program, terms, first.head);
        if (message && first.statement->written != nullptr && !isUsed(program, terms, predicate))
            warnings.push_back({Severity::Warning, program.place(*first.statement, first.head),
                                std::move(*message)});
    }
    return warnings;
}

} // namespace oddsmith::logic
