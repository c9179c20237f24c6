#pragma once

#include "logic/infer/large/world_editor.h"

namespace oddsmith::logic {

/// A Metropolis chain over the worlds that meet all the constraints.
///
/// A proposal is a run of cheap nudges, each of which already respects the spanned networks, so the
/// costly left-over constraints are checked once for many changes.
class Chain {
public:
    explicit Chain(const Parts& parts);

    /// Searches for a world that meets the constraints, by mending fresh draws. False if the steps
    /// run out.
    bool findStart(Random& random, std::size_t maxSteps, const Monitor& monitor);
    void startFrom(const World& world);

    /// Makes one proposal of up to twice `stride` nudges. True if it is accepted.
    bool step(Random& random, std::size_t stride);

    [[nodiscard]] const World& world() const { return mEditor.world(); }
    [[nodiscard]] std::size_t siteCount() const { return mEditor.siteCount(); }
    /// The work done so far.
    [[nodiscard]] std::size_t steps() const { return mSteps; }

private:
    void evaluateChange();
    void settle(bool accepted);
    int violation();
    void mend(Random& random);

    const Parts& mParts;
    std::vector<Literal> mRequired;
    std::vector<Literal> mBroken;
    WorldEditor mEditor;
    Evaluator mEvaluator;
    double mLogPreference = 0;
    std::size_t mSteps = 0;
};

} // namespace oddsmith::logic
