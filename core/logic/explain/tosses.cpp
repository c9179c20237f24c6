#include "logic/explain/tosses.h"

#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {

int Tosses::decide(const Choice& choice, std::span<const double> probabilities) const
{
    if (const auto known = mModel.choices.find(choice))
        return mWorld[*known];
    return static_cast<int>(std::ranges::max_element(probabilities) - probabilities.begin());
}

std::optional<int> Tosses::lineThatFixes(Term atom) const
{
    // Only evidence on the toss itself fixes it: another clause might give the same atom.
    const auto seen = std::ranges::find(mModel.evidence, atom, &GroundAtom::term);
    if (seen == mModel.evidence.end() || seen->origin->file != 0 ||
        mModel.problem.circuit[seen->literal.gate()].kind != GateKind::Outcome)
        return std::nullopt;
    return mModel.program.place(*seen->origin).line;
}

Phrase Tosses::describe(const Instance& instance, const Frame& frame, Terms& terms) const
{
    const Monitor unwatched;
    Effort effort(UINT64_MAX, unwatched);
    const Statement& statement = *instance.clause.statement;
    const Choice choice{&statement, instance.values};
    const std::vector<double> odds =
        outcomeProbabilities(mModel.program, terms, statement, frame, effort);
    const int wanted = instance.clause.outcome;
    const int outcome = decide(choice, odds);

    Unifier unifier(terms, effort);
    if (const auto line = lineThatFixes(unifier.resolve(frame, instance.clause.head))) {
        return outcome == wanted ? phrase("won its toss, as line %1 demands", *line)
                                 : phrase("lost its toss, as line %1 demands", *line);
    }
    Phrase words = phrase("lost a toss of probability %1", odds[wanted]);
    if (outcome == wanted) {
        words = phrase("won a toss of probability %1", odds[wanted]);
    } else if (outcome < std::ssize(statement.heads)) {
        const Term winner = unifier.resolve(frame, statement.heads[outcome].atom);
        words = phrase("%1, to %2", words, printBriefly(terms, winner));
    }
    if (mModel.choices.find(choice))
        return words;
    return phrase("%1 (outside the sample, so the likeliest outcome is taken)", words);
}

} // namespace oddsmith::logic
