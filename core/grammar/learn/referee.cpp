#include "grammar/learn/referee.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::grammar {

void Referee::restart(const Monitor& monitor)
{
    mDerivation.restart(monitor);
    mStage = 0;
    mDone = 0;
    mLogChance = 0;
    mOdds.clear();
}

bool Referee::advanceTo(int stage)
{
    if (stage < mStage || stage > std::ssize(mBook->stages))
        return false;
    const bool capped = mBook->grammar.applications == std::ssize(mDerivation.chain());
    for (; mStage < stage; ++mStage, mDone = 0) {
        const Rulebook::Stage& plan = mBook->stages[mStage];
        const bool stuck = mDerivation.applicable(mStage).empty();
        if ((mDone < plan.least && !capped) || (!plan.most && !stuck))
            return false;
        // A stage that is stuck would have ended here had any greater length been drawn.
        if (plan.most && stuck)
            mLogChance += std::log(1.0 + *plan.most - std::max(mDone, plan.least));
        mOdds.clear();
    }
    return true;
}

double Referee::chanceOf(const Chain::Step& step)
{
    // Learnt odds of 0 do not bar a step, or no example could ever raise them.
    constexpr double leastChance = 1e-12;
    if (step.stage != mStage || mStage == std::ssize(mBook->stages) ||
        mBook->stages[mStage].most == mDone)
        return 0;
    if (mOdds.empty()) {
        mOdds = mDerivation.odds(mStage);
        mApplicable = mDerivation.applicable(mStage);
    }
    const auto rule = std::ranges::find(mApplicable, step.rule);
    if (rule == mApplicable.end())
        return 0;
    const std::vector<double>& sides = mBook->sideWeights[step.rule];
    if (step.side < 0 || step.side >= std::ssize(sides) || sides[step.side] <= 0)
        return 0;
    const MatchTable& matches = mDerivation.matches();
    const std::vector<int>& open = matches.open(step.rule);
    if (std::ranges::none_of(
            open, [&](int match) { return std::ranges::equal(matches.nodes(match), step.nodes); }))
        return 0;
    std::size_t index = step.side;
    for (auto earlier = mApplicable.begin(); earlier != rule; ++earlier)
        index += mBook->sideWeights[*earlier].size();
    return std::max(leastChance, mOdds[index] / static_cast<double>(open.size()));
}

void Referee::take(const Chain::Step& step, const Monitor& monitor)
{
    mDerivation.apply(step, monitor);
    ++mDone;
    mOdds.clear();
}

bool Referee::accepts(const Chain& chain, const Monitor& monitor)
{
    restart(monitor);
    for (std::size_t index = 0; index < chain.size(); ++index) {
        const Chain::Step step = chain[index];
        if (!advanceTo(step.stage) || chanceOf(step) == 0)
            return false;
        take(step, monitor);
    }
    return finish();
}

} // namespace oddsmith::grammar
