#pragma once

#include "diagram/outcome_table.h"
#include "logic/program/program.h"
#include "logic/program/unifier.h"

#include <optional>
#include <vector>

namespace oddsmith::logic {

/// One instance of a probabilistic statement. It has an outcome for each head, and one more for
/// none of them.
struct Choice {
    const Statement* statement = nullptr;
    Term values; ///< A list of the values of the statement's variables.
};

class Choices {
public:
    [[nodiscard]] std::optional<int> find(const Choice& choice) const;
    int add(const Choice& choice, std::span<const double> probabilities);

    [[nodiscard]] int size() const { return static_cast<int>(mChoices.size()); }
    [[nodiscard]] const Choice& operator[](int index) const { return mChoices[index]; }
    [[nodiscard]] const diagram::OutcomeTable& priors() const { return mPriors; }

private:
    std::vector<Choice> mChoices;
    KeyedList<int> mIndex;
    diagram::OutcomeTable mPriors;
};

/// Whether an annotation is `t(_)`, `t(0.5)` or `t(_, X)`: a probability to be learnt.
bool isLearnable(const Terms& terms, Term annotation);

/// The probability of each outcome of a statement whose variables have these values. Those to be
/// learnt that have no starting value share what the others leave. Throws a located Failure, or
/// FreeVariable.
std::vector<double> outcomeProbabilities(const Program& program, const Terms& terms,
                                         const Statement& statement, const Frame& frame,
                                         Effort& effort);

} // namespace oddsmith::logic
