#include "generator/steering.h"

#include <algorithm>

namespace oddsmith {
namespace {

class SteeredSampler : public Sampler {
public:
    SteeredSampler(std::unique_ptr<Sampler> inner, const Steering& steering)
        : mInner(std::move(inner)), mSteering(&steering)
    {
    }

    Sample draw(Random& random, const Monitor& monitor) override
    {
        mTimesMet.assign(mSteering->requirements.size(), 0);
        mTimesAllMet = 0;
        std::uint64_t attempts = 0;
        for (std::uint64_t attempt = 0; attempt < mSteering->attemptsPerSample; ++attempt) {
            monitor.check();
            Random stream = random.branch(attempt);
            Sample sample = mInner->draw(stream, monitor);
            attempts += sample.attempts;
            if (meetsRequirements(sample) && random.chance(chanceToKeep(sample))) {
                sample.attempts = attempts;
                return sample;
            }
        }
        throw Failure(Ending::OutOfBudget, {}, whyNoneWasKept());
    }

private:
    bool meetsRequirements(const Sample& sample)
    {
        bool meetsAll = true;
        for (std::size_t i = 0; i < mTimesMet.size(); ++i) {
            const bool meets = mSteering->requirements[i].holds(sample.metrics);
            mTimesMet[i] += meets ? 1 : 0;
            meetsAll = meetsAll && meets;
        }
        mTimesAllMet += meetsAll ? 1 : 0;
        return meetsAll;
    }

    /// The sample's weight, over the greatest that any sample could have.
    [[nodiscard]] double chanceToKeep(const Sample& sample) const
    {
        double chance = 1;
        for (const auto& [condition, weight] : mSteering->preferences)
            chance *= (condition.holds(sample.metrics) ? weight : 1) / std::max(weight, 1.0);
        return chance;
    }

    [[nodiscard]] Phrase whyNoneWasKept() const
    {
        const std::uint64_t draws = mSteering->attemptsPerSample;
        const auto neverMet = std::ranges::find(mTimesMet, 0U);
        if (neverMet != mTimesMet.end())
            return phrase("none of %1 draws met '%2'; loosen it, or change the generator's "
                          "probabilities to make such samples commoner",
                          draws, mSteering->requirements[neverMet - mTimesMet.begin()].text());
        if (mTimesAllMet == 0)
            return phrase("each requirement was met, but none of %1 draws met them all; loosen "
                          "or drop one",
                          draws);
        return phrase(
            "the preferences turned down all of %1 draws; bring their weights nearer to 1", draws);
    }

    std::unique_ptr<Sampler> mInner;
    const Steering* mSteering;
    std::vector<std::uint64_t> mTimesMet;
    std::uint64_t mTimesAllMet = 0;
};

class SteeredGenerator : public Generator {
public:
    SteeredGenerator(std::shared_ptr<const Generator> inner, Steering steering)
        : mInner(std::move(inner)), mSteering(std::move(steering))
    {
    }

    [[nodiscard]] const std::vector<Metric>& metrics() const override { return mInner->metrics(); }
    [[nodiscard]] const Generator& inner() const { return *mInner; }
    [[nodiscard]] Method method() const override { return mInner->method(); }
    [[nodiscard]] std::vector<Diagnostic> warnings() const override { return mInner->warnings(); }

    [[nodiscard]] std::unique_ptr<Sampler> sampler() const override
    {
        return std::make_unique<SteeredSampler>(mInner->sampler(), mSteering);
    }

private:
    std::shared_ptr<const Generator> mInner;
    Steering mSteering;
};

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

} // namespace

Preference parsePreference(std::string_view text, std::span<const Metric> metrics)
{
    const std::size_t colon = text.rfind(':');
    const auto weight = colon == std::string_view::npos
                            ? std::nullopt
                            : parseNumber(trimmed(text.substr(colon + 1)));
    if (!weight || *weight < 0)
        throw Failure(Ending::Usage, {{}, 1, 1, static_cast<int>(text.size())},
                      phrase("a preference ends in a colon and a weight of 0 or more, as in "
                             "'loops > 2:5'"));
    return {Expression::condition(text.substr(0, colon), metrics), *weight};
}

std::shared_ptr<const Generator> steer(std::shared_ptr<const Generator> generator,
                                       Steering steering, const Monitor& monitor)
{
    if (steering.empty())
        return generator;
    for (const Expression& requirement : steering.requirements) {
        const auto* narrowable = dynamic_cast<const Narrowable*>(generator.get());
        if (auto narrower = narrowable ? narrowable->narrowed(requirement, monitor) : nullptr)
            generator = std::move(narrower);
    }
    return std::make_shared<SteeredGenerator>(std::move(generator), std::move(steering));
}

const Generator& beneathSteering(const Generator& generator)
{
    const auto* steered = dynamic_cast<const SteeredGenerator*>(&generator);
    return steered != nullptr ? beneathSteering(steered->inner()) : generator;
}

} // namespace oddsmith
