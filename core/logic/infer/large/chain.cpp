#include "logic/infer/large/chain.h"

#include "logic/infer/large/blame.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {

Chain::Chain(const Parts& parts)
    : mParts(parts), mRequired(parts.hardLeftOver), mEditor(parts),
      mEvaluator(parts.conditions->circuit, parts.judgedLiterals(true))
{
    mRequired.insert(mRequired.end(), parts.fragile.begin(), parts.fragile.end());
}

void Chain::startFrom(const World& world)
{
    mEditor.start(world);
    mEvaluator.evaluate(world);
    mLogPreference = mParts.logPreference(mEvaluator);
    mSteps += mEvaluator.cost() + world.size();
}

void Chain::evaluateChange()
{
    mSteps += mEvaluator.update(world(), mEditor.touched()) + mEditor.takeSteps();
}

void Chain::settle(bool accepted)
{
    if (!accepted) {
        mEditor.revert();
        evaluateChange();
    }
    mEditor.keep();
}

bool Chain::step(Random& random, std::size_t stride)
{
    if (mParts.diagram && random.chance(0.25)) {
        mEditor.redrawDiagram(random);
    } else {
        for (std::size_t nudges = 1 + random.below(2 * stride); nudges > 0; --nudges)
            mEditor.nudge(random);
    }
    evaluateChange();
    mSteps += 10 + mRequired.size() / 4 + 8 * mParts.softLeftOver.size();

    bool accepted =
        std::ranges::all_of(mRequired, [&](Literal each) { return mEvaluator.holds(each); });
    if (accepted) {
        const double preference = mParts.logPreference(mEvaluator);
        accepted =
            preference >= mLogPreference || random.chance(std::exp(preference - mLogPreference));
        mLogPreference = accepted ? preference : mLogPreference;
    }
    settle(accepted);
    return accepted;
}

/// One for each broken constraint; for a count, how far off it is.
int Chain::violation()
{
    const Circuit& circuit = mParts.conditions->circuit;
    mBroken.clear();
    mSteps += mRequired.size() / 2;
    int total = 0;
    for (const Literal literal : mRequired) {
        if (mEvaluator.holds(literal))
            continue;
        mBroken.push_back(literal);
        const Gate& gate = circuit[literal.gate()];
        const bool range = gate.kind == GateKind::Between && !literal.negated();
        const int count = range ? mEvaluator.countOf(circuit.subject(literal.gate())) : 0;
        total += range ? std::max(gate.first - count, count - gate.second) : 1;
    }
    return total;
}

/// Changes one thing that a broken constraint blames, and keeps that unless it breaks more.
void Chain::mend(Random& random)
{
    constexpr double noise = 0.05;
    const int before = violation();
    const Literal broken = mBroken[random.below(mBroken.size())];
    const auto lever = blame(mParts.conditions->circuit, mEvaluator, broken, random, mSteps);
    if (mParts.diagram && random.chance(0.1))
        mEditor.redrawDiagram(random);
    else if (lever && !random.chance(noise))
        mEditor.force(*lever, random);
    else
        mEditor.nudge(random);
    evaluateChange();
    const int worsening = violation() - before;
    settle(worsening <= 0 || random.chance(std::pow(noise, worsening)));
}

bool Chain::findStart(Random& random, std::size_t maxSteps, const Monitor& monitor)
{
    PartsSampler sampler(mParts);
    World fresh;
    const std::size_t limit = mSteps + maxSteps;
    // Patience follows the ruler sequence 1, 2, 1, 4, 1, 2, 1, 8: many short tries and a few long.
    for (std::size_t attempt = 1; mSteps < limit; ++attempt) {
        sampler.draw(random, monitor, fresh);
        startFrom(fresh);
        const std::size_t patience =
            (100 + 3 * static_cast<std::size_t>(violation())) * (attempt & (~attempt + 1));
        for (std::size_t move = 0; move < patience && mSteps < limit && violation() > 0; ++move) {
            monitor.check();
            mend(random);
        }
        if (violation() == 0) {
            mLogPreference = mParts.logPreference(mEvaluator);
            return true;
        }
    }
    return false;
}

} // namespace oddsmith::logic
