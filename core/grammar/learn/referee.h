#pragma once

#include "grammar/derive/derivation.h"

namespace oddsmith::grammar {

/// Follows a derivation whose steps come from elsewhere, and says whether chance could take them.
class Referee {
public:
    explicit Referee(const Rulebook& book) : mBook(&book), mDerivation(book) {}

    void restart(const Monitor& monitor);
    /// Ends the stages before this one. False if one of them cannot end here.
    bool advanceTo(int stage);
    /// That the step is the next one; 0 if it cannot be. The step may hold any numbers.
    double chanceOf(const Chain::Step& step);
    void take(const Chain::Step& step, const Monitor& monitor);
    /// False if the mission cannot end here.
    bool finish() { return advanceTo(static_cast<int>(mBook->stages.size())); }

    /// Whether the chain is a whole derivation.
    bool accepts(const Chain& chain, const Monitor& monitor);

    [[nodiscard]] const Derivation& derivation() const { return mDerivation; }
    /// Of the stages that have ended: the logarithm of the chance of their lengths, but for a
    /// constant of the grammar.
    [[nodiscard]] double logChanceOfLengths() const { return mLogChance; }

private:
    const Rulebook* mBook;
    Derivation mDerivation;
    int mStage = 0;
    int mDone = 0; ///< In this stage.
    double mLogChance = 0;
    std::vector<int> mApplicable;
    std::vector<double> mOdds; ///< Of those rules. Empty until they are asked for.
};

} // namespace oddsmith::grammar
