#include "logic/learn/fit.h"
#include "logic/learn/report.h"
#include "logic/learn/rewrite.h"
#include "logic/logic_sample.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace oddsmith::logic {
namespace {

/// With fewer examples than this, statistics cannot tell what the designer means.
constexpr std::size_t handful = 30;

/// A file of examples is data, to be fitted exactly. Stars and drawings are hints of a taste, which
/// should pull the odds toward them without ruling out all else.
struct Manner {
    double imaginedExamples = 0;
    double tolerance = 0;
    int decimals = 0;
};
constexpr Manner fromData{0, 1e-10, 6};
constexpr Manner fromHints{2, 1e-4, 3};

class Learner {
public:
    Learner(const LogicGenerator& generator, const Source& source, const Monitor& monitor)
        : mGenerator(generator), mSource(source), mMonitor(monitor), mModel(&generator.model())
    {
    }

    Lesson operator()(const Source& file)
    {
        StatedExamples stated = readExamples(file, mMonitor);
        mProbLogExamples = !stated.listsAllTruths;
        observe(casesOf(std::move(stated), mSource, *mModel, mMonitor));
        return finish(fromData);
    }

    Lesson operator()(const std::vector<Figure>& drawings)
    {
        observe(casesOf(drawings, mSource, mGenerator, mNotes));
        return finish(fromHints);
    }

    /// The worlds behind many samples say as much as their atoms, and need no inference.
    Lesson operator()(const std::vector<Sample>& samples)
    {
        const auto own = [&](const Sample& sample) {
            const auto* content = dynamic_cast<const LogicSample*>(sample.content.get());
            return content != nullptr && content->legend().picture.get() == &mGenerator.picture();
        };
        const bool inferenceIsCheap = samples.size() < handful &&
                                      mGenerator.method().guarantee == Guarantee::Exact &&
                                      mModel->program.clauses("metric"_atom, 2).empty();
        if (inferenceIsCheap || !std::ranges::all_of(samples, own)) {
            observe(casesOf(statedBy(samples, mSource), mSource, *mModel, mMonitor));
        } else {
            Likelihood& likelihood = begin();
            const std::vector<int> choices = visibleChoices();
            for (const Sample& sample : samples) {
                mMonitor.check();
                likelihood.observe(mGenerator.worldOf(sample, mMonitor), choices);
            }
        }
        return finish(fromHints);
    }

private:
    Likelihood& begin()
    {
        mSubjects = subjectsOf(*mModel, mNotes);
        mProblem = mModel->problem;
        for (const Parameter* parameter : parameters()) {
            for (const int choice : parameter->choices)
                std::ranges::copy(parameter->odds, mProblem.priors[choice].begin());
        }
        mLikelihood =
            std::make_unique<Likelihood>(mProblem, mGenerator.inference().compiled(), mMonitor);
        return *mLikelihood;
    }

    std::vector<Parameter*> parameters()
    {
        std::vector<Parameter*> all;
        for (Subject& subject : mSubjects) {
            for (Parameter& parameter : subject.parameters)
                all.push_back(&parameter);
        }
        return all;
    }

    /// Those that a sample's atoms, its metrics or its weight may depend on.
    [[nodiscard]] std::vector<int> visibleChoices() const
    {
        if (!mModel->program.clauses("metric"_atom, 2).empty()) {
            std::vector<int> all(mModel->choices.size());
            std::iota(all.begin(), all.end(), 0);
            return all;
        }
        std::vector<Literal> roots = weighingLiterals(mProblem);
        roots.insert(roots.end(), mProblem.queries.begin(), mProblem.queries.end());
        return mProblem.circuit.support(roots);
    }

    void observe(Cases examples)
    {
        constexpr int mostExplained = 10;
        mWidened = std::move(examples.widened);
        mModel = mWidened ? mWidened.get() : mModel;
        Likelihood& likelihood = begin();
        int impossible = 0;
        for (const Case& example : examples.cases) {
            mMonitor.report(phrase("Reading %1", example.name));
            std::vector<Literal> fuller = example.presumed;
            fuller.insert(fuller.end(), example.seen.begin(), example.seen.end());
            if (likelihood.observe(fuller) ||
                (!example.presumed.empty() && likelihood.observe(example.seen)))
                continue;
            if (++impossible <= mostExplained)
                std::ranges::move(impossibleCase(example, *mModel, mMonitor),
                                  std::back_inserter(mNotes));
            else
                mNotes.push_back({Severity::Warning, example.place,
                                  phrase("%1 is left out: it is impossible", example.name)});
        }
        if (impossible > 0 && likelihood.examples() == 0)
            throw ending(Ending::Impossible, phrase("every example is impossible in this program, "
                                                    "so there is nothing to learn from"));
    }

    [[nodiscard]] Failure ending(Ending how, Phrase message) const
    {
        std::vector<Diagnostic> diagnostics{
            {Severity::Error, {mSource.path.string()}, std::move(message)}};
        diagnostics.insert(diagnostics.end(), mNotes.begin(), mNotes.end());
        return {how, std::move(diagnostics)};
    }

    Lesson finish(const Manner& manner)
    {
        const double examples = mLikelihood->examples();
        if (examples == 0)
            throw ending(Ending::Usage, phrase("there are no examples to learn from"));
        const bool hints = manner.imaginedExamples > 0;
        if (hints)
            mLikelihood->imagine(manner.imaginedExamples, visibleChoices());

        const auto refit = [&] {
            return fit(parameters(), *mLikelihood, mProblem.priors, manner.tolerance, mMonitor);
        };
        Fit result = refit();
        bool split = false;
        for (Subject& subject : mSubjects)
            split |= splitIfUneven(subject, *mModel, result.counts, hints && examples < handful);
        if (split)
            result = refit();
        noteTrust(result);

        if (mProbLogExamples)
            dropNeverUsed();
        addUnseenInstances();
        for (const Subject& subject : mSubjects)
            noteUntaught(subject, *mModel, mNotes);
        Lesson lesson{rewrite(mSource.text, *mModel, mSubjects, {manner.decimals}), mNotes};
        if (std::ranges::any_of(mSubjects, &Subject::marked))
            lesson.draft = rewrite(mSource.text, *mModel, mSubjects, {manner.decimals, true});
        return lesson;
    }

    void noteTrust(const Fit& result)
    {
        if (result.settled)
            return;
        mNotes.push_back({Severity::Note,
                          {mSource.path.string()},
                          mLikelihood->exact()
                              ? phrase("the odds were still moving a little when the budget of "
                                       "work ran out; learn again to go on from here")
                              : phrase("the odds are approximate: no diagram fits, so they were "
                                       "fitted by sampling")});
    }

    /// ProbLog gives 0 to a `t(_)` rule that the examples call for, but whose body never counts.
    void dropNeverUsed()
    {
        const std::vector<int> weighing = mProblem.circuit.support(weighingLiterals(mProblem));
        const std::set<int> needed(weighing.begin(), weighing.end());
        for (Subject& subject : mSubjects) {
            const Statement& statement = *subject.statement;
            if (statement.heads.size() > 1 || statement.body == "true"_atom)
                continue;
            for (Parameter& parameter : subject.parameters) {
                if (parameter.guessed && parameter.bearing == Parameter::Bearing::NeverUsed &&
                    std::ranges::none_of(parameter.choices,
                                         [&](int choice) { return needed.contains(choice); })) {
                    parameter.odds = {0, 1};
                    parameter.bearing = Parameter::Bearing::Dropped;
                }
            }
        }
    }

    /// A `t(_, X)` statement gives way to its instances, so those that no example names must be
    /// written too. Only a body that gives X its values can list them.
    void addUnseenInstances()
    {
        for (Subject& subject : mSubjects) {
            if (subject.form != Subject::Form::Instances)
                continue;
            const Statement& statement = *subject.statement;
            const StatedExamples::Atom anyInstance{print(
                mModel->terms, statement.heads.front().atom, statement.written->variableNames)};
            try {
                const Model model = modelAsking(mSource, {&anyInstance, 1}, mMonitor);
                std::vector<Diagnostic> repeated;
                for (Subject& other : subjectsOf(model, repeated)) {
                    if (other.statement->number == statement.number)
                        addMissing(subject, std::move(other.parameters));
                }
            } catch (const Failure&) {
                mMonitor.check();
                mNotes.push_back({Severity::Note, mModel->program.place(statement),
                                  phrase("this line does not list its instances, so only those "
                                         "that the examples and queries need are written")});
            }
        }
    }

    static void addMissing(Subject& subject, std::vector<Parameter> candidates)
    {
        std::set<std::vector<std::string>> keys;
        for (const Parameter& parameter : subject.parameters)
            keys.insert(parameter.key);
        for (Parameter& candidate : candidates) {
            if (!keys.contains(candidate.key))
                subject.parameters.push_back(std::move(candidate));
        }
    }

    const LogicGenerator& mGenerator;
    const Source& mSource;
    const Monitor& mMonitor;
    std::unique_ptr<Model> mWidened;
    const Model* mModel;
    bool mProbLogExamples = false;
    std::vector<Subject> mSubjects;
    Problem mProblem; ///< The model's, with the odds that fitting starts from.
    std::unique_ptr<Likelihood> mLikelihood;
    std::vector<Diagnostic> mNotes;
};

} // namespace

bool LogicGenerator::teachable() const
{
    return std::ranges::any_of(model().program.statements, isRewritable);
}

Lesson LogicGenerator::learn(const Source& source, const Examples& examples,
                             const Monitor& monitor) const
{
    if (!teachable())
        return Generator::learn(source, examples, monitor);
    return std::visit(Learner(*this, source, monitor), examples);
}

} // namespace oddsmith::logic
