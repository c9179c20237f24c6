#include "logic/model/model.h"

#include "logic/ground/normalise.h"
#include "logic/lint/lint.h"
#include "logic/model/strong_negation.h"
#include "logic/model/subquery.h"
#include "logic/program/loader.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

/// Grounds what the program asks for, and whatever that depends on.
class Grounder {
public:
    Grounder(Model& model, const Monitor& monitor)
        : mModel(model), mTerms(model.terms), mProgram(model.program), mMonitor(monitor),
          mSolver(mProgram, mTerms, monitor, subqueryHooks(mProgram, mTerms, monitor))
    {
    }

    void run()
    {
        for (const Statement* directive : mProgram.directives)
            mSolver.solve(Clause{directive->heads.front().atom, directive});
        // Queries go first: they tend to be general calls, whose answers the rest can share.
        forEachFact("query"_atom, 1, &Grounder::addQuery);
        forEachFact("evidence"_atom, 1, &Grounder::addEvidence);
        forEachFact("evidence"_atom, 2, &Grounder::addEvidence);
        forEachFact("prefer"_atom, 2, &Grounder::addPreference);
        excludeContradictions();
        addPicture();
        checkUnusedDisjunctions();
        finish();
    }

private:
    void forEachFact(Term name, int arity, void (Grounder::*handle)(Term, const Site&))
    {
        for (const Clause& clause : mProgram.clauses(name, arity)) {
            const Site site{clause.statement, mTerms.argument(clause.head, 0)};
            for (const Answer& answer : mSolver.solve(clause))
                (this->*handle)(answer.term, site);
        }
    }

    [[nodiscard]] Failure fault(const Site& site, Phrase message) const
    {
        return {Ending::Fault, mProgram.place(*site.statement, site.goal), std::move(message)};
    }

    std::vector<Answer> instancesOf(Term goal, const Site& site)
    {
        std::vector<Answer> answers = mSolver.solve(goal, site);
        if (answers.empty())
            answers.push_back({goal, Literal::never()});
        return answers;
    }

    void addQuery(Term fact, const Site& site)
    {
        const Term goal = mTerms.argument(fact, 0);
        for (const Answer& answer : instancesOf(goal, site)) {
            if (!mTerms.isGround(answer.term) && !answer.literal.constant())
                throw nonGroundAnswer(answer.term, site);
            mModel.queries.push_back({answer.term, answer.literal, site.statement});
            if (answer.term == goal)
                mAskedByName.number(goal.bits());
        }
    }

    /// Points at a clause whose head has a variable that its body does not mention.
    [[nodiscard]] Failure nonGroundAnswer(Term answer, const Site& site) const
    {
        std::vector<Diagnostic> diagnostics =
            fault(site,
                  phrase("this query has the answer %1, which stands for endlessly many atoms",
                         printBriefly(mTerms, answer)))
                .diagnostics();
        for (const Clause& clause : mProgram.clauses(mTerms.name(answer), mTerms.arity(answer))) {
            const Statement& statement = *clause.statement;
            const std::vector<Term> inBody = mTerms.variables(statement.body);
            for (const Term variable : mTerms.variables(clause.head)) {
                if (statement.written == nullptr || std::ranges::count(inBody, variable) > 0)
                    continue;
                diagnostics.push_back(
                    {Severity::Note, mProgram.place(statement, variable),
                     phrase("%1 stays free here; give it its values in the body",
                            print(mTerms, variable, statement.written->variableNames))});
            }
        }
        return {Ending::Fault, std::move(diagnostics)};
    }

    void addEvidence(Term fact, const Site& site)
    {
        Term goal = mTerms.argument(fact, 0);
        const Term stated = mTerms.arity(fact) == 2 ? mTerms.argument(fact, 1) : "true"_atom;
        if (plainText(mTerms, stated) == "none")
            return;
        if (stated.isVariable())
            throw fault(site, phrase("evidence is true or false, written in small letters"));
        if (stated != "true"_atom && stated != "false"_atom)
            throw fault(site,
                        phrase("evidence is true or false, not %1", printBriefly(mTerms, stated)));
        bool value = stated == "true"_atom;
        for (; mTerms.is(goal, "\\+"_atom, 1) || mTerms.is(goal, "not"_atom, 1); value = !value)
            goal = mTerms.argument(goal, 0);

        for (const Answer& answer : instancesOf(goal, site)) {
            mModel.evidence.push_back({answer.term, answer.literal, site.statement});
            mEvidenceValues.push_back(value);
        }
    }

    void addPreference(Term fact, const Site& site)
    {
        const Term weight = mTerms.argument(fact, 1);
        const double factor = valueOf(weight);
        if (!(factor >= 0) || std::isinf(factor)) {
            throw fault(site, phrase("the weight of a preference is a number from 0 up, not %1",
                                     printBriefly(mTerms, weight)));
        }
        for (const Answer& answer : mSolver.solve(mTerms.argument(fact, 0), site)) {
            if (factor > 0) {
                mModel.problem.preferences.push_back({answer.literal, factor});
            } else {
                mModel.evidence.push_back({answer.term, answer.literal, site.statement});
                mEvidenceValues.push_back(false);
            }
        }
    }

    void excludeContradictions()
    {
        for (const GroundAtom& both : contradictions(mModel, mSolver, mMonitor)) {
            mModel.evidence.push_back(both);
            mEvidenceValues.push_back(false);
        }
    }

    /// NaN for what is not arithmetic.
    [[nodiscard]] double valueOf(Term expression) const
    {
        Effort effort(UINT64_MAX, mMonitor);
        try {
            return mTerms.isGround(expression) ? toDouble(evaluate(mTerms, {}, expression, effort))
                                               : NAN;
        } catch (const GoalError&) {
            return NAN;
        }
    }

    void addPicture()
    {
        for (const Clause& clause : mProgram.clauses("picture"_atom, 1)) {
            if (mTerms.arity(mTerms.argument(clause.head, 0)) == 0)
                continue; // The program uses the name for something else.
            for (const Answer& answer : mSolver.solve(clause)) {
                if (mTerms.isGround(answer.term))
                    mModel.picture.push_back(
                        {mTerms.argument(answer.term, 0), answer.literal, clause.statement});
            }
        }
    }

    /// Probabilities that are written as numbers are checked even if nothing needs them yet.
    void checkUnusedDisjunctions() const
    {
        const auto numeric = [&](const Statement::Head& head) {
            return head.probability && !std::isnan(valueOf(*head.probability));
        };
        Effort effort(UINT64_MAX, mMonitor);
        for (const Statement& statement : mProgram.statements) {
            if (std::ranges::all_of(statement.heads, numeric))
                outcomeProbabilities(mProgram, mTerms, statement, {}, effort);
        }
    }

    void finish()
    {
        std::vector<GroundAtom>& queries = mModel.queries;
        std::ranges::stable_sort(queries, [&](const GroundAtom& first, const GroundAtom& second) {
            return mTerms.compare(first.term, second.term) < 0;
        });
        const auto same = [](const GroundAtom& a, const GroundAtom& b) { return a.term == b.term; };
        queries.erase(std::unique(queries.begin(), queries.end(), same), queries.end());

        Problem& problem = mModel.problem;
        normalise(mSolver.formula(), roots(), problem.circuit, mMonitor);
        std::erase_if(queries, [&](const GroundAtom& query) {
            return query.literal == Literal::never() &&
                   mAskedByName.find(query.term.bits()) == nullptr;
        });
        for (const GroundAtom& query : queries) {
            problem.queries.push_back(query.literal);
            mModel.queryNames.push_back(nameOf(query));
        }
        for (const GroundAtom& seen : mModel.evidence)
            problem.evidence.push_back(mEvidenceValues[problem.evidence.size()] ? seen.literal
                                                                                : ~seen.literal);
        mModel.choices = mSolver.choices();
        problem.priors = mModel.choices.priors();
        mModel.notes = lint(mProgram, mTerms, mSolver);
        std::ranges::copy(mSolver.output(), std::back_inserter(mModel.notes));
    }

    /// Evidence on a single choice comes last, so that adding such a line renumbers no gate and
    /// the compiled diagram can be kept.
    std::vector<Literal*> roots()
    {
        std::vector<Literal*> result;
        for (auto* atoms : {&mModel.queries, &mModel.picture}) {
            for (GroundAtom& atom : *atoms)
                result.push_back(&atom.literal);
        }
        for (Problem::Preference& preference : mModel.problem.preferences)
            result.push_back(&preference.literal);
        const auto firstEvidence = std::ssize(result);
        for (GroundAtom& atom : mModel.evidence)
            result.push_back(&atom.literal);
        std::stable_partition(result.begin() + firstEvidence, result.end(),
                              [&](const Literal* root) {
                                  return mSolver.formula()[root->gate()].kind != GateKind::Outcome;
                              });
        return result;
    }

    /// ProbLog calls a clause's variables V_0, V_1, and numbers others after the query's own.
    [[nodiscard]] std::string nameOf(const GroundAtom& query) const
    {
        const bool ofClause = mTerms.name(query.term) == "clause"_atom;
        std::vector<std::string> names;
        for (std::uint32_t i = 0; i < mTerms.variableLimit(query.term); ++i) {
            names.push_back(ofClause ? "V_" + std::to_string(i)
                                     : "X" + std::to_string(query.origin->variableCount + 1 + i));
        }
        return print(mTerms, query.term, names);
    }

    Model& mModel;
    Terms& mTerms;
    const Program& mProgram;
    const Monitor& mMonitor;
    Solver mSolver;
    std::vector<bool> mEvidenceValues;
    Numbering mAskedByName;
};

/// Adds doubtful settings, and misspelt variables on the line of the error.
Failure withLikelyCauses(const Failure& failure, const Model& model)
{
    std::vector<Diagnostic> diagnostics = failure.diagnostics();
    for (const Diagnostic& warning : lintVariables(model.program, model.terms)) {
        if (std::ranges::any_of(failure.diagnostics(), [&](const Diagnostic& error) {
                return error.place.file == warning.place.file &&
                       error.place.line == warning.place.line;
            }))
            diagnostics.push_back(warning);
    }
    std::ranges::copy(model.program.doubtfulSettings, std::back_inserter(diagnostics));
    return {failure.ending(), std::move(diagnostics)};
}

} // namespace

Model buildModel(const Source& source, const Monitor& monitor)
{
    Model model;
    model.program = loadProgram(source, model.terms, monitor);
    monitor.report(phrase("Grounding"));
    try {
        Grounder(model, monitor).run();
    } catch (const Failure& failure) {
        if (failure.ending() != Ending::Fault)
            throw;
        throw withLikelyCauses(failure, model);
    }
    return model;
}

} // namespace oddsmith::logic
