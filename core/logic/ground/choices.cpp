#include "logic/ground/choices.h"

#include "logic/ground/arithmetic.h"
#include "logic/ground/goal_error.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// Sums within this of 1 are taken to be 1: thirds written with six decimals are meant to add up.
constexpr double tolerance = 1e-9;
constexpr double excessAllowed = 2e-6;

std::uint64_t keyOf(const Choice& choice)
{
    return pairKey(choice.statement->number, choice.values.bits());
}

double probabilityOf(Term annotation, const Program& program, const Terms& terms,
                     const Statement& statement, const Frame& frame, Effort& effort)
{
    const auto refuse = [&](Phrase message) {
        return Failure(Ending::Fault, program.place(statement, annotation), std::move(message));
    };
    if (terms.kind(annotation) == Terms::Kind::Atom && terms.text(annotation) == "?")
        throw refuse(phrase("decision facts are not supported"));
    try {
        const double value = toDouble(evaluate(terms, frame, annotation, effort));
        if (!(value >= -tolerance && value <= 1 + tolerance))
            throw refuse(phrase("a probability lies between 0 and 1, but this is %1", value));
        return std::clamp(value, 0.0, 1.0);
    } catch (const GoalError& error) {
        if (terms.arity(annotation) == 0)
            throw refuse(error.message);
        throw refuse(phrase("%1; a probability must be a number, and continuous distributions "
                            "are not supported",
                            error.message));
    }
}

} // namespace

std::optional<int> Choices::find(const Choice& choice) const
{
    const int* index = mIndex.find(keyOf(choice));
    return index != nullptr ? std::optional(*index) : std::nullopt;
}

int Choices::add(const Choice& choice, std::span<const double> probabilities)
{
    mIndex[keyOf(choice)] = size();
    mChoices.push_back(choice);
    mPriors.add(probabilities);
    return size() - 1;
}

bool isLearnable(const Terms& terms, Term annotation)
{
    return terms.arity(annotation) > 0 && terms.name(annotation) == "t"_atom;
}

std::vector<double> outcomeProbabilities(const Program& program, const Terms& terms,
                                         const Statement& statement, const Frame& frame,
                                         Effort& effort)
{
    std::vector<double> result;
    std::vector<std::size_t> unset;
    double sum = 0;
    for (const Statement::Head& head : statement.heads) {
        const Term annotation = head.probability.value_or(Term::small(1));
        const bool learnable = isLearnable(terms, annotation);
        const Term value = learnable ? terms.argument(annotation, 0) : annotation;
        if (learnable && Unifier::walk(frame, value).isVariable()) {
            unset.push_back(result.size());
            result.push_back(0);
        } else {
            result.push_back(probabilityOf(value, program, terms, statement, frame, effort));
        }
        sum += result.back();
    }
    if (sum > 1 + excessAllowed) {
        throw Failure(Ending::Fault, program.place(statement),
                      phrase("these alternatives add up to %1, but they share a probability of 1; "
                             "lower them by %2 in all",
                             sum, sum - 1));
    }

    double left = sum > 1 - tolerance ? 0 : 1 - sum;
    for (const std::size_t head : unset)
        result[head] = left / static_cast<double>(result.size() == 1 ? 2 : unset.size());
    if (!unset.empty())
        left = result.size() == 1 ? left / 2 : 0;
    for (double& probability : result)
        probability /= sum > 1 - tolerance ? sum : 1;
    result.push_back(left);
    return result;
}

} // namespace oddsmith::logic
