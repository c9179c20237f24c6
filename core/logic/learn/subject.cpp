#include "logic/learn/subject.h"

#include "logic/learn/fit.h"
#include "logic/learn/lookup.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace oddsmith::logic {
namespace {

using Form = Subject::Form;

bool isMarked(const Terms& terms, const Statement::Head& head)
{
    return head.probability && isLearnable(terms, *head.probability);
}

bool isMarked(const Terms& terms, const Statement& statement)
{
    return std::ranges::any_of(statement.heads,
                               [&](const Statement::Head& head) { return isMarked(terms, head); });
}

void addNamedVariables(std::vector<Term>& list, const Terms& terms, const Statement& statement,
                       Term term)
{
    const std::vector<std::string>& names = statement.written->variableNames;
    for (const Term variable : terms.variables(term)) {
        if (variable.index() < names.size() && names[variable.index()] != "_" &&
            std::ranges::count(list, variable) == 0)
            list.push_back(variable);
    }
}

std::vector<Term> headVariables(const Terms& terms, const Statement& statement)
{
    std::vector<Term> variables;
    for (const Statement::Head& head : statement.heads)
        addNamedVariables(variables, terms, statement, head.atom);
    return variables;
}

Parameter parameterFor(const Terms& terms, const Subject& subject, std::span<const double> start)
{
    const std::vector<Statement::Head>& heads = subject.statement->heads;
    Parameter parameter{.start = {start.begin(), start.end()}};
    parameter.odds = parameter.start;
    for (int head = 0; head < std::ssize(heads); ++head) {
        if (start[head] <= 0 || (subject.marked && !isMarked(terms, heads[head])))
            continue;
        parameter.free.push_back(head);
        parameter.guessed |=
            subject.marked && terms.argument(*heads[head].probability, 0).isVariable();
    }
    // A lone t(_) among fixed alternatives starts with all that they leave, but need not keep it.
    if (parameter.guessed && parameter.free.size() == 1 && start.back() == 0)
        parameter.odds.back() = parameter.odds[parameter.free.front()] /= 2;
    if (parameter.odds.back() > 0)
        parameter.free.push_back(static_cast<int>(heads.size()));
    return parameter;
}

/// Sorts a statement's choices by key. False if two with one key start from different odds, or if
/// a key has no value.
bool group(Subject& subject, const Model& model, std::span<const int> choices)
{
    const Terms& terms = model.terms;
    const auto before = [&](const std::vector<Term>& first, const std::vector<Term>& second) {
        return std::ranges::lexicographical_compare(
            first, second, [&](Term one, Term other) { return terms.compare(one, other) < 0; });
    };
    std::map<std::vector<Term>, std::vector<int>, decltype(before)> byKey(before);
    for (const int choice : choices) {
        const auto values = terms.items(model.choices[choice].values).value_or(Frame{});
        std::vector<Term> key;
        for (const Term variable : subject.keyVariables)
            key.push_back(values[variable.index()]);
        if (!std::ranges::all_of(key, [&](Term value) { return terms.isGround(value); }))
            return false;
        byKey[key].push_back(choice);
    }

    subject.parameters.clear();
    for (const auto& [key, sharers] : byKey) {
        const auto start = model.problem.priors[sharers.front()];
        if (!std::ranges::all_of(sharers, [&](int choice) {
                return std::ranges::equal(model.problem.priors[choice], start);
            }))
            return false;
        Parameter& parameter = subject.parameters.emplace_back(parameterFor(terms, subject, start));
        parameter.choices = sharers;
        for (const Term value : key)
            parameter.key.push_back(print(terms, value));
    }
    return true;
}

/// So that a `t(...)` which nothing calls for is still written back as a number.
void addIdleParameter(Subject& subject, const Model& model)
{
    const Statement& statement = *subject.statement;
    const Monitor monitor;
    Effort effort(UINT64_MAX, monitor);
    const auto known = [&](const Statement::Head& head) {
        const Term value = isMarked(model.terms, head) ? model.terms.argument(*head.probability, 0)
                                                       : *head.probability;
        return model.terms.isGround(value) || (isMarked(model.terms, head) && value.isVariable());
    };
    if (std::ranges::all_of(statement.heads, known)) {
        subject.parameters.push_back(
            parameterFor(model.terms, subject,
                         outcomeProbabilities(model.program, model.terms, statement,
                                              emptyFrame(statement.variableCount), effort)));
    }
}

bool planMarked(Subject& subject, const Model& model, std::span<const int> choices)
{
    const Terms& terms = model.terms;
    const Statement& statement = *subject.statement;
    for (const Statement::Head& head : statement.heads) {
        for (int at = 1; isMarked(terms, head) && at < terms.arity(*head.probability); ++at)
            addNamedVariables(subject.keyVariables, terms, statement,
                              terms.argument(*head.probability, at));
    }
    subject.form = subject.keyVariables.empty() ? Form::Shared : Form::Instances;
    return group(subject, model, choices);
}

bool planUnmarked(Subject& subject, const Model& model, std::span<const int> choices)
{
    const Terms& terms = model.terms;
    const Statement& statement = *subject.statement;
    subject.setting = settingBehind(model, statement);
    const auto constant = [&](const auto& head) { return terms.isGround(*head.probability); };
    if (subject.setting || std::ranges::all_of(statement.heads, constant))
        return group(subject, model, choices);

    subject.form = Form::Table;
    subject.lookup = tableLookupIn(terms, statement);
    if (subject.lookup) {
        subject.keyVariables = terms.arguments(*subject.lookup);
        subject.keyVariables.resize(subject.keyVariables.size() - statement.heads.size());
        return group(subject, model, choices);
    }
    subject.keyVariables = headVariables(terms, statement);
    if (group(subject, model, choices))
        return true;
    addNamedVariables(subject.keyVariables, terms, statement, statement.body);
    return group(subject, model, choices);
}

/// Pearson's test, with a wide margin: a table should not appear by chance.
bool uneven(const Subject& split, const Likelihood::Counts& counts)
{
    double statistic = 0;
    double freedom = 0;
    for (const Parameter& parameter : split.parameters) {
        const std::vector<double> seen = totalOf(parameter, counts.seen);
        const std::vector<double> expected = totalOf(parameter, counts.expected);
        int outcomes = 0;
        for (const int outcome : parameter.free) {
            if (expected[outcome] <= 0)
                continue;
            statistic += std::pow(seen[outcome] - expected[outcome], 2) / expected[outcome];
            ++outcomes;
        }
        freedom += std::max(outcomes - 1, 0);
    }
    return statistic > freedom + 4 * std::sqrt(2 * freedom) + 4;
}

} // namespace

bool isRewritable(const Statement& statement)
{
    return statement.probabilistic() && statement.written != nullptr && statement.file == 0 &&
           statement.written->annotations.size() >= statement.heads.size();
}

std::vector<Subject> subjectsOf(const Model& model, std::vector<Diagnostic>& notes)
{
    const Program& program = model.program;
    std::vector<std::vector<int>> choices(program.statements.size());
    for (int choice = 0; choice < model.choices.size(); ++choice)
        choices[model.choices[choice].statement->number].push_back(choice);
    const bool marks = std::ranges::any_of(program.statements, [&](const Statement& statement) {
        return isMarked(model.terms, statement);
    });

    std::vector<Subject> subjects;
    for (const Statement& statement : program.statements) {
        if (!statement.probabilistic() || statement.written == nullptr ||
            (marks && !isMarked(model.terms, statement)))
            continue;
        Subject subject{.statement = &statement, .marked = marks};
        if (!isRewritable(statement)) {
            if (marks)
                notes.push_back({Severity::Warning, program.place(statement),
                                 phrase("this is not taught, since only the main file is written "
                                        "back; move it there")});
        } else if ((marks ? planMarked : planUnmarked)(subject, model, choices[statement.number])) {
            if (subject.parameters.empty() && subject.form == Form::Shared)
                addIdleParameter(subject, model);
            subjects.push_back(std::move(subject));
        } else {
            notes.push_back({Severity::Warning, program.place(statement),
                             phrase("this is not taught, since its instances start from different "
                                    "odds and no named variable tells them apart")});
        }
    }
    return subjects;
}

bool splitIfUneven(Subject& subject, const Model& model, const Likelihood::Counts& counts,
                   bool presume)
{
    constexpr std::size_t longestTable = 2000;
    if (subject.marked || subject.form != Form::Shared || subject.parameters.empty())
        return false;
    Subject split{.statement = subject.statement,
                  .form = Form::Table,
                  .keyVariables = headVariables(model.terms, *subject.statement)};
    if (!group(split, model, subject.parameters.front().choices) || split.parameters.size() < 2 ||
        split.parameters.size() > longestTable || !(presume || uneven(split, counts)))
        return false;
    subject = std::move(split);
    return true;
}

std::string headOf(const Model& model, const Choice& choice, std::size_t head)
{
    std::vector<std::string> values;
    for (const Term value : model.terms.items(choice.values).value_or(Frame{}))
        values.push_back(print(model.terms, value));
    return print(model.terms, choice.statement->heads[head].atom, values);
}

} // namespace oddsmith::logic
