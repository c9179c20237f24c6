#include "grammar/file/grammar_file.h"
#include "grammar/grammar_generator.h"
#include "grammar/learn/counting.h"
#include "grammar/learn/drawing.h"
#include "grammar/learn/example_file.h"
#include "grammar/learn/parser.h"
#include "grammar/learn/referee.h"
#include "grammar/mission_sample.h"

namespace oddsmith::grammar {
namespace {

/// Looking for the part that cannot be made takes a while, and nobody reads a thousand notes.
constexpr int mostExplained = 20;

Example exampleOf(const MissionSample& sample)
{
    const Rulebook& book = *sample.book();
    std::vector<Example::Step> steps;
    for (std::size_t index = 0; index < sample.chain().size(); ++index) {
        const Chain::Step step = sample.chain()[index];
        steps.push_back({book.grammar.rules[step.rule].name, step.side, step.stage,
                         std::vector<int>(step.nodes.begin(), step.nodes.end())});
    }
    return {book.named(sample.graph()), std::move(steps)};
}

Place placeOfPart(const Mission& mission, const Finding& finding)
{
    if (!finding.nodes.empty())
        return std::ranges::find(mission.nodes, finding.nodes.front(), &Mission::Node::id)
            ->provenance.place;
    return finding.edges.empty() ? mission.provenance.place
                                 : mission.edges[finding.edges.front()].provenance.place;
}

/// Counts the examples that the grammar can make, and keeps notes on the others.
class Pupil {
public:
    Pupil(const Rulebook& book, std::string file, const Monitor& monitor)
        : mBook(book), mFile(std::move(file)), mMonitor(monitor), mCounter(book), mReferee(book)
    {
    }

    void take(const Sample& sample)
    {
        const auto* mission = dynamic_cast<const MissionSample*>(sample.content.get());
        if (mission != nullptr && mission->book().get() == &mBook) {
            ++mGiven;
            mCounter.add(mission->chain(), 1, mMonitor);
        } else if (mission != nullptr) {
            take(exampleOf(*mission));
        } else {
            take(sample.content ? sample.content->figure() : Figure());
        }
    }

    void take(const Figure& figure)
    {
        if (const auto* drawn = std::get_if<MissionFigure>(&figure))
            return take(Example{drawn->mission});
        ++mGiven;
        skip({}, phrase("It is not a mission."));
    }

    void take(const Example& example)
    {
        ++mGiven;
        if (const std::optional<Drawing> drawing = drawingOf(example.mission)) {
            if (const std::optional<Chain> chain = statedChain(example, drawing->graph))
                mCounter.add(*chain, 1, mMonitor);
            else
                search(example.mission);
        }
    }

    Lesson lessonFor(Grammar grammar)
    {
        if (mSkipped == mGiven)
            failForWantOfExamples();
        if (mSkipped > mostExplained)
            mNotes.push_back({Severity::Warning,
                              {mFile},
                              phrase("in all, %1 of %2 examples are left out", mSkipped, mGiven)});
        grammar.training = mCounter.training();
        return {writeGrammar(grammar), std::move(mNotes)};
    }

private:
    /// A half-drawn mission must not keep the others from being learnt.
    std::optional<Drawing> drawingOf(const Mission& mission)
    {
        try {
            return Drawing(mBook, mission);
        } catch (const Failure& failure) {
            const Diagnostic& fault = failure.diagnostics().front();
            skip(fault.place, phrase("It has a mistake: %1.", fault.message));
            mEnding = Ending::Fault;
            return std::nullopt;
        }
    }

    /// The example's own steps, if this grammar can take them and they lead to its mission.
    std::optional<Chain> statedChain(const Example& example, const Graph& mission)
    {
        if (!example.steps)
            return std::nullopt;
        const std::vector<Rule>& rules = mBook.grammar.rules;
        Chain chain;
        for (const Example::Step& step : *example.steps) {
            const auto rule = std::ranges::find(rules, step.rule, &Rule::name) - rules.begin();
            chain.add({static_cast<int>(rule), step.side, step.stage, step.match});
        }
        if (!mReferee.accepts(chain, mMonitor))
            return std::nullopt;
        Graph made = mReferee.derivation().host().graph();
        std::ranges::sort(made.edges);
        return made == mission ? std::optional(std::move(chain)) : std::nullopt;
    }

    void search(const Mission& mission)
    {
        mMonitor.report(phrase("Finding how the grammar makes example %1", mGiven));
        if (!mParser)
            mParser.emplace(mBook, mMonitor);
        const Finding finding =
            findDerivations(*mParser, mission, mMonitor, {.suggest = mSkipped < mostExplained});
        for (const Chain& chain : finding.chains)
            mCounter.add(chain, 1 / static_cast<double>(finding.chains.size()), mMonitor);
        if (finding.verdict != Verdict::Derived)
            skip(placeOfPart(mission, finding), finding.message);
        if (finding.verdict == Verdict::Undecided && mEnding == Ending::Impossible)
            mEnding = Ending::OutOfBudget;
    }

    void skip(const Place& place, const Phrase& reason)
    {
        if (++mSkipped <= mostExplained)
            mNotes.push_back({Severity::Warning, place.file.empty() ? Place{mFile} : place,
                              phrase("example %1 is left out. %2", mGiven, reason)});
    }

    [[noreturn]] void failForWantOfExamples()
    {
        if (mGiven == 0)
            throw Failure(Ending::Fault, {mFile}, phrase("there are no examples to learn from"));
        mNotes.insert(
            mNotes.begin(),
            {Severity::Error, {mFile}, phrase("every example is left out, so nothing is learnt")});
        throw Failure(mEnding, std::move(mNotes));
    }

    const Rulebook& mBook;
    std::string mFile;
    const Monitor& mMonitor;
    Counter mCounter;
    Referee mReferee;
    std::optional<Parser> mParser;
    int mGiven = 0;
    int mSkipped = 0;
    Ending mEnding = Ending::Impossible; ///< If every example is skipped.
    std::vector<Diagnostic> mNotes;
};

} // namespace

Lesson GrammarGenerator::learn(const Source& source, const Examples& examples,
                               const Monitor& monitor) const
{
    const auto* file = std::get_if<Source>(&examples);
    Pupil pupil(*mBook, (file != nullptr ? *file : source).path.string(), monitor);
    if (file != nullptr) {
        readExamples(*file, [&](const Example& example) { pupil.take(example); });
    } else if (const auto* samples = std::get_if<std::vector<Sample>>(&examples)) {
        for (const Sample& sample : *samples)
            pupil.take(sample);
    } else {
        for (const Figure& figure : std::get<std::vector<Figure>>(examples))
            pupil.take(figure);
    }
    return pupil.lessonFor(readGrammar(source));
}

} // namespace oddsmith::grammar
