#include "logic/explain/clash_report.h"

#include "logic/explain/evidence_clash.h"
#include "logic/infer/large/parts.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <set>

namespace oddsmith::logic {
namespace {

constexpr std::size_t mostListed = 4;

/// "a, b and c". Only the first few of `total` things are given.
Phrase listOf(const std::vector<Phrase>& first, std::size_t total)
{
    Phrase list = first.front();
    for (std::size_t i = 1; i < first.size(); ++i) {
        list =
            i + 1 == total ? phrase("%1 and %2", list, first[i]) : phrase("%1, %2", list, first[i]);
    }
    return total > first.size() ? phrase("%1 and %2 more", list, total - first.size()) : list;
}

class Reporter {
public:
    Reporter(const Model& model, EvidenceClash clash) : mModel(model), mClash(std::move(clash))
    {
        for (const EvidenceClash::Line& line : mClash.lines)
            mPlaces.push_back(model.program.place(*line.statement));
    }

    [[nodiscard]] std::vector<Diagnostic> diagnostics() const
    {
        const Program& program = mModel.program;
        std::vector<Diagnostic> result;
        for (const EvidenceClash::Line& line : mClash.lines)
            result.push_back({Severity::Error, program.place(*line.statement), complaint(line)});
        result.front().message = phrase("impossible evidence: %1", result.front().message);
        for (const Statement* statement : mClash.certainties)
            result.push_back({Severity::Note, program.place(*statement), certainty(*statement)});
        if (!mClash.minimal) {
            result.push_back({Severity::Note,
                              {program.files.front().name()},
                              phrase("fewer of these may clash too; the search for them ran out "
                                     "of budget")});
        }
        return result;
    }

private:
    [[nodiscard]] bool mustHold(int evidence) const
    {
        return mModel.problem.evidence[evidence] == mModel.evidence[evidence].literal;
    }

    /// The atoms that a line wants to hold, or those that it wants not to. Empty if there are none.
    [[nodiscard]] Phrase atomsOf(const EvidenceClash::Line& line, bool holding) const
    {
        std::vector<Phrase> atoms;
        std::size_t total = 0;
        for (const int evidence : line.evidence) {
            if (mustHold(evidence) == holding && ++total <= mostListed)
                atoms.push_back(
                    verbatim(printBriefly(mModel.terms, mModel.evidence[evidence].term)));
        }
        return atoms.empty() ? Phrase() : listOf(atoms, total);
    }

    [[nodiscard]] Phrase demands(const EvidenceClash::Line& line) const
    {
        const Phrase wanted = atomsOf(line, true);
        const Phrase unwanted = atomsOf(line, false);
        if (wanted.empty())
            return phrase("%1 must not hold", unwanted);
        return unwanted.empty() ? phrase("%1 must hold", wanted)
                                : phrase("%1 must hold and %2 must not", wanted, unwanted);
    }

    [[nodiscard]] Phrase otherLines(const EvidenceClash::Line& line) const
    {
        const Place own = mModel.program.place(*line.statement);
        std::set<std::pair<std::string, int>> others;
        for (const Place& place : mPlaces) {
            if (place.line != own.line || place.file != own.file)
                others.emplace(place.file, place.line);
        }
        if (others.empty())
            return phrase("other evidence on this line");
        std::vector<Phrase> numbers;
        for (const auto& [file, number] : others) {
            if (numbers.size() < mostListed)
                numbers.push_back(file == own.file ? verbatim(number)
                                                   : phrase("%1 of %2", number, file));
        }
        const Phrase list = listOf(numbers, others.size());
        return others.size() == 1 ? phrase("line %1", list) : phrase("lines %1", list);
    }

    [[nodiscard]] Phrase complaint(const EvidenceClash::Line& line) const
    {
        const Phrase wanted = demands(line);
        if (mClash.lines.size() > 1)
            return phrase("%1, which clashes with %2", wanted, otherLines(line));
        if (line.evidence.size() > 1)
            return phrase("%1, but no world allows that at once", wanted);

        const int only = line.evidence.front();
        if (mModel.evidence[only].literal == Literal::never())
            return phrase("%1, but it has no proof in any world", wanted);
        if (!mustHold(only))
            return phrase("%1, but it holds in every world", wanted);
        return mClash.certainties.empty() ? phrase("%1, but no world allows that", wanted)
                                          : phrase("%1, but its probability is 0", wanted);
    }

    [[nodiscard]] Phrase certainty(const Statement& statement) const
    {
        bool someNever = false;
        for (int choice = 0; choice < mModel.choices.size(); ++choice) {
            const auto ofHeads =
                mModel.problem.priors[choice].first(mModel.choices[choice].statement->heads.size());
            someNever = someNever || (mModel.choices[choice].statement == &statement &&
                                      std::ranges::count(ofHeads, 0.0) > 0);
        }
        if (someNever)
            return phrase("a probability here is 0, so that outcome never comes up");
        return statement.heads.size() == 1
                   ? phrase("the probability here is 1, so this toss never fails")
                   : phrase("these alternatives add up to 1, so one of them always comes up");
    }

    const Model& mModel;
    EvidenceClash mClash;
    std::vector<Place> mPlaces; ///< Of its lines.
};

} // namespace

Failure impossibleEvidence(const Model& model, const Monitor& monitor)
{
    return {Ending::Impossible, Reporter(model, findClash(model, monitor)).diagnostics()};
}

Failure withHardLines(const Failure& failure, const Model& model, const Monitor& monitor)
{
    monitor.check();
    const Parts parts(std::make_shared<const Conditions>(condition(model.problem)), monitor);
    std::vector<Diagnostic> diagnostics = failure.diagnostics();
    std::set<const Statement*> noted;
    for (const std::size_t constraint : parts.leftOver) {
        const std::size_t evidence = parts.conditions->origins[constraint];
        if (evidence >= model.evidence.size() || noted.size() == mostListed)
            continue;
        if (const Statement* line = model.evidence[evidence].origin; noted.insert(line).second)
            diagnostics.push_back(
                {Severity::Note, model.program.place(*line),
                 phrase("the search could not meet this together with the rest")});
    }
    return {failure.ending(), std::move(diagnostics)};
}

} // namespace oddsmith::logic
