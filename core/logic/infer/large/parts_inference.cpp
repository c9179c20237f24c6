#include "logic/infer/large/large_inference.h"
#include "logic/infer/monte_carlo.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

class RejectingSampler : public WorldSampler {
public:
    explicit RejectingSampler(const Parts& parts)
        : mParts(parts), mProposals(parts),
          mEvaluator(parts.conditions->circuit, parts.judgedLiterals(false))
    {
    }

    bool attempt(Random& random, const Monitor& monitor, World& world)
    {
        monitor.check();
        mProposals.draw(random, monitor, world);
        mEvaluator.evaluate(world);
        return std::ranges::all_of(mParts.hardLeftOver,
                                   [&](Literal each) { return mEvaluator.holds(each); }) &&
               random.chance(std::exp(mParts.logPreference(mEvaluator)));
    }

    // A trial run has seen many attempts succeed, so this ends.
    void draw(Random& random, const Monitor& monitor, World& world) override
    {
        while (!attempt(random, monitor, world)) {
        }
    }

    [[nodiscard]] std::size_t attemptCost() const
    {
        return 100 + 8 * mParts.worldSize + mEvaluator.cost();
    }

private:
    const Parts& mParts;
    PartsSampler mProposals;
    Evaluator mEvaluator;
};

class PartsInference : public LargeInference {
public:
    PartsInference(Basis basis, double acceptance)
        : LargeInference(std::move(basis)), mAcceptance(acceptance)
    {
    }

    [[nodiscard]] Method method() const override
    {
        if (!parts().leftOver.empty()) {
            return {Guarantee::Exact, phrase("Drawing and rejecting"),
                    phrase("No diagram of all the evidence fits. Most of it is drawn exactly, and "
                           "about one draw in %1 meets the rest.",
                           std::lround(1 / mAcceptance))};
        }
        if (std::ranges::any_of(parts().networks, &SpannedNetwork::tree)) {
            return {Guarantee::Exact, phrase("Wilson's algorithm"),
                    phrase("Everything is reachable and there is no loop, so random walks draw "
                           "exact samples at any size.")};
        }
        return {Guarantee::Exact, phrase("Cluster popping"),
                phrase("Everything is reachable, so redrawing whatever is cut off gives exact "
                       "samples at any size.")};
    }

    [[nodiscard]] std::unique_ptr<WorldSampler> sampler() const override
    {
        return std::make_unique<RejectingSampler>(parts());
    }

    [[nodiscard]] Estimates estimate(const Monitor& monitor) const override
    {
        RejectingSampler worlds(parts());
        const auto cost =
            static_cast<std::size_t>(static_cast<double>(worlds.attemptCost()) / mAcceptance);
        return estimateByCounting(*parts().conditions, worlds, cost, monitor);
    }

private:
    double mAcceptance;
};

} // namespace

std::unique_ptr<const Inference> inferByParts(const LargeInference::Basis& basis,
                                              const Monitor& monitor)
{
    if (basis.parts->leftOver.empty())
        return std::make_unique<PartsInference>(basis, 1);

    constexpr std::size_t trialSteps = 40'000'000;
    constexpr int enough = 12;
    RejectingSampler sampler(*basis.parts);
    const std::size_t attempts =
        std::max<std::size_t>(trialSteps / sampler.attemptCost(), 2 * std::size_t{enough});
    Random random(0);
    World world;
    int accepted = 0;
    for (std::size_t attempt = 1; attempt <= attempts; ++attempt) {
        if (sampler.attempt(random, monitor, world) && ++accepted == enough)
            return std::make_unique<PartsInference>(basis, enough / static_cast<double>(attempt));
    }
    return nullptr;
}

} // namespace oddsmith::logic
