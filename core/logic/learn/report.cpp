#include "logic/learn/report.h"

#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// Names the first few parameters of a statement by the atoms that they give.
Phrase namesOf(const Subject& subject, std::span<const Parameter* const> parameters,
               const Model& model)
{
    constexpr std::size_t mostNamed = 4;
    const Statement& statement = *subject.statement;
    std::string text;
    for (const Parameter* parameter : parameters.first(std::min(parameters.size(), mostNamed))) {
        std::vector<std::string> values = statement.written->variableNames;
        for (std::size_t key = 0; key < parameter->key.size(); ++key)
            values[subject.keyVariables[key].index()] = parameter->key[key];
        text += text.empty() ? "" : ", ";
        text += printBriefly(model.terms, statement.heads.front().atom, values);
        if (!parameter->key.empty() && model.terms.isGround(statement.heads.front().atom))
            text += " :- " + printBriefly(model.terms, statement.body, values);
    }
    return parameters.size() > mostNamed
               ? phrase("%1 and %2 more", text, parameters.size() - mostNamed)
               : verbatim(text);
}

/// The piece of evidence with which an example becomes impossible, if it is not so by itself.
const GroundAtom* brokenEvidence(const Case& example, const Model& model, const Monitor& monitor)
{
    Problem problem = model.problem;
    problem.queries.clear();
    problem.preferences.clear();
    const auto possibleWith = [&](std::size_t pieces) {
        problem.evidence = example.seen;
        problem.evidence.insert(problem.evidence.end(), model.problem.evidence.begin(),
                                model.problem.evidence.begin() + std::ptrdiff_t(pieces));
        return satisfiable(problem, monitor).value_or(true);
    };
    if (model.evidence.empty() || !possibleWith(0))
        return nullptr;
    std::size_t possible = 0;
    std::size_t impossible = model.evidence.size();
    while (possible + 1 < impossible) {
        const std::size_t middle = (possible + impossible) / 2;
        (possibleWith(middle) ? possible : impossible) = middle;
    }
    return &model.evidence[possible];
}

} // namespace

std::vector<Diagnostic> impossibleCase(const Case& example, const Model& model,
                                       const Monitor& monitor)
{
    const GroundAtom* broken = brokenEvidence(example, model, monitor);
    if (broken == nullptr) {
        return {{Severity::Warning, example.place,
                 phrase("%1 is left out: it is impossible in this program, whatever is learnt",
                        example.name)}};
    }
    return {{Severity::Warning, example.place,
             phrase("%1 is left out: it is impossible, given the program's evidence on %2",
                    example.name, printBriefly(model.terms, broken->term))},
            {Severity::Note, model.program.place(*broken->origin),
             phrase("%1 breaks this line", example.name)}};
}

void noteUntaught(const Subject& subject, const Model& model, std::vector<Diagnostic>& notes)
{
    const Statement& statement = *subject.statement;
    const Place place = model.program.place(statement, statement.written->annotations.front());
    std::vector<const Parameter*> kept;
    std::vector<const Parameter*> zeroed;
    std::vector<const Parameter*> stuck;
    for (const Parameter& parameter : subject.parameters) {
        if (parameter.free.size() < 2)
            stuck.push_back(&parameter);
        else if (parameter.bearing == Parameter::Bearing::Dropped)
            zeroed.push_back(&parameter);
        else if (!parameter.moved())
            kept.push_back(&parameter);
    }
    if (subject.parameters.empty())
        notes.push_back({Severity::Warning, place,
                         phrase("no example bears on this line, so it keeps its odds")});
    if (!kept.empty())
        notes.push_back({Severity::Warning, place,
                         phrase("no example bears on %1, so the odds are kept",
                                namesOf(subject, kept, model))});
    if (!zeroed.empty())
        notes.push_back({Severity::Warning, place,
                         phrase("no example bears on %1, and there is no value to keep, so it gets "
                                "0 as in ProbLog; give it one, as in t(0.5)",
                                namesOf(subject, zeroed, model))});
    if (!stuck.empty() && subject.marked)
        notes.push_back({Severity::Note, place,
                         phrase("the odds of %1 cannot move, since they start at 0 or 1",
                                namesOf(subject, stuck, model))});
}

} // namespace oddsmith::logic
