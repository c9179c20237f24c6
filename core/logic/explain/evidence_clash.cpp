#include "logic/explain/evidence_clash.h"

#include "logic/infer/inference.h"
#include "logic/infer/refutation.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

// Work is counted in gates looked at. Each stage has an allowance of its own.
constexpr std::int64_t allowanceToShrink = 40'000'000;
constexpr std::int64_t allowanceToPolish = 2'000'000;
constexpr std::int64_t overheadOfTest = 200;
constexpr std::int64_t glancesPerSearch = 10;
/// A search that gives no answer has run to the end of a budget of its own.
constexpr std::int64_t costOfNoAnswer = allowanceToShrink / 2;

/// Tries the worlds in which every choice takes its first possible outcome, and its last. One of
/// them meets any evidence that only asks for more passages, or only for fewer.
bool metByAnExtreme(const Conditions& conditions)
{
    const diagram::OutcomeTable& odds = conditions.weights.probabilities;
    Evaluator evaluator(conditions.circuit, conditions.constraints);
    for (const bool first : {true, false}) {
        World world(odds.size());
        for (int choice = 0; choice < odds.size(); ++choice) {
            int& outcome = world[choice];
            outcome = first ? 0 : static_cast<int>(odds[choice].size()) - 1;
            while (odds[choice][outcome] == 0)
                outcome += first ? 1 : -1;
        }
        evaluator.evaluate(world);
        if (std::ranges::all_of(conditions.constraints,
                                [&](Literal each) { return evaluator.holds(each); }))
            return true;
    }
    return false;
}

/// Whether the evidence clashes, if a few passes over the circuit can tell.
std::optional<bool> clashesAtAGlance(const Problem& problem)
{
    try {
        const Conditions conditions = condition(problem);
        if (plainlyImpossible(conditions))
            return true;
        return metByAnExtreme(conditions) ? std::optional(false) : std::nullopt;
    } catch (const Contradiction&) {
        return true;
    }
}

class ClashFinder {
public:
    ClashFinder(const Model& model, const Monitor& monitor)
        : mModel(model), mMonitor(monitor), mTrial{model.problem.circuit, model.problem.priors},
          mLines(linesOf(allDemands(model.evidence.size())))
    {
    }

    EvidenceClash run()
    {
        const Demands all = allDemands(mLines.size());
        const auto ofLines = std::bind_front(&ClashFinder::evidenceOf, this);
        Clash lines = shrink(all, ofLines, allowanceToShrink);

        mAllowance = allowanceToPolish;
        const auto linesClash = [&](const Demands& some) { return clashes(evidenceOf(some)); };
        if (auto fewer = smallerClash(all, lines.demands.size(), linesClash))
            lines = {std::move(*fewer)};

        // A line such as `evidence(reached(C)) :- cell(C)` makes many demands. Few are to blame.
        const Demands evidence =
            shrink(evidenceOf(lines.demands), std::identity(), allowanceToPolish).demands;
        return {linesOf(evidence), certaintiesBehind(evidence), lines.minimal};
    }

private:
    using Line = EvidenceClash::Line;

    [[nodiscard]] std::vector<Line> linesOf(const Demands& evidence) const
    {
        std::map<int, Line> byNumber;
        for (const int index : evidence) {
            const Statement* statement = mModel.evidence[index].origin;
            byNumber[statement->number].statement = statement;
            byNumber[statement->number].evidence.push_back(index);
        }
        std::vector<Line> lines;
        for (auto& [number, line] : byNumber)
            lines.push_back(std::move(line));
        return lines;
    }

    [[nodiscard]] Demands evidenceOf(const Demands& lines) const
    {
        Demands evidence;
        for (const int line : lines)
            std::ranges::copy(mLines[line].evidence, std::back_inserter(evidence));
        std::ranges::sort(evidence);
        return evidence;
    }

    /// A part of a large level's evidence can be far harder to settle than the whole. So a clash
    /// that shows at a glance is first shrunk by glances alone.
    Clash shrink(const Demands& clashing, const std::function<Demands(const Demands&)>& toEvidence,
                 std::int64_t allowance)
    {
        const ClashTest quick = [&](const Demands& some) { return glance(toEvidence(some)); };
        const ClashTest full = [&](const Demands& some) { return clashes(toEvidence(some)); };
        mAllowance = allowanceToShrink;
        Clash clash{clashing, false};
        if (quick(clashing).value_or(false))
            clash = minimalClash(clashing, quick);
        mAllowance = allowance;
        return clash.minimal ? clash : minimalClash(clash.demands, full);
    }

    /// The evidence is known to be impossible, so running out of time only ends the shrinking.
    std::optional<bool> attempt(std::int64_t glances,
                                const std::function<std::optional<bool>()>& test)
    {
        if (mAllowance <= 0)
            return std::nullopt;
        mAllowance -= glances * (mTrial.circuit.size() + overheadOfTest);
        try {
            mMonitor.check();
            return test();
        } catch (const Failure& failure) {
            if (failure.ending() != Ending::OutOfBudget)
                throw;
            mAllowance = 0;
            return std::nullopt;
        }
    }

    std::optional<bool> glance(const Demands& evidence)
    {
        return attempt(1, [&] {
            mTrial.evidence.clear();
            for (const int index : evidence)
                mTrial.evidence.push_back(mModel.problem.evidence[index]);
            return clashesAtAGlance(mTrial);
        });
    }

    std::optional<bool> clashes(const Demands& evidence)
    {
        if (const auto answer = glance(evidence))
            return answer;
        return attempt(glancesPerSearch, [&]() -> std::optional<bool> {
            if (const auto possible = satisfiable(mTrial, mMonitor))
                return !*possible;
            mAllowance -= costOfNoAnswer;
            return std::nullopt;
        });
    }

    /// Lets every outcome happen, and finds the lines whose zeros must come back for the clash.
    std::vector<const Statement*> certaintiesBehind(const Demands& evidence)
    {
        const diagram::OutcomeTable& priors = mModel.problem.priors;
        std::map<int, std::vector<int>> choicesByStatement;
        for (int choice = 0; choice < mModel.choices.size(); ++choice) {
            if (std::ranges::count(priors[choice], 0.0) > 0)
                choicesByStatement[mModel.choices[choice].statement->number].push_back(choice);
        }
        Demands suspects;
        for (const auto& [number, choices] : choicesByStatement)
            suspects.push_back(number);

        const ClashTest clashesWithZerosOf = [&](const Demands& strict) {
            mTrial.priors = priors;
            for (const auto& [number, choices] : choicesByStatement) {
                if (!std::ranges::binary_search(strict, number))
                    allowEveryOutcome(choices);
            }
            return clashes(evidence);
        };
        mAllowance = allowanceToPolish;
        if (suspects.empty() || clashesWithZerosOf({}).value_or(true))
            return {};
        const Clash clash = minimalClash(suspects, clashesWithZerosOf);
        std::vector<const Statement*> statements;
        for (const int number : clash.minimal ? clash.demands : Demands())
            statements.push_back(&mModel.program.statements[number]);
        return statements;
    }

    void allowEveryOutcome(std::span<const int> choices)
    {
        for (const int choice : choices) {
            const auto row = mTrial.priors[choice];
            std::ranges::fill(row, 1 / static_cast<double>(row.size()));
        }
    }

    const Model& mModel;
    const Monitor& mMonitor;
    Problem mTrial;
    std::vector<Line> mLines;
    std::int64_t mAllowance = 0;
};

} // namespace

EvidenceClash findClash(const Model& model, const Monitor& monitor)
{
    if (monitor.onProgress)
        monitor.onProgress({phrase("Finding the lines that clash")});
    return ClashFinder(model, monitor).run();
}

} // namespace oddsmith::logic
