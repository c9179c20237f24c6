#include "logic/learn/fit.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

using Row = std::vector<double>;
using Counts = Likelihood::Counts;

/// No outcome becomes impossible on the way, since it could never come back.
constexpr double leastOdds = 1e-8;
constexpr double longestStep = 3; ///< In the logarithm of the odds.

double freeSum(const Parameter& parameter, const Row& row)
{
    double sum = 0;
    for (const int outcome : parameter.free)
        sum += row[outcome];
    return sum;
}

/// Multiplies the free odds by the exponentials of a step, and keeps their sum.
void move(Parameter& parameter, const Row& step)
{
    const double mass = freeSum(parameter, parameter.odds);
    const auto rescale = [&](double least) {
        const double factor = mass / freeSum(parameter, parameter.odds);
        for (const int outcome : parameter.free)
            parameter.odds[outcome] = std::max(parameter.odds[outcome] * factor, least);
    };
    for (const int outcome : parameter.free)
        parameter.odds[outcome] *= std::exp(std::clamp(step[outcome], -longestStep, longestStep));
    rescale(leastOdds);
    rescale(0);
}

void shake(Parameter& parameter, double reach, Random& random)
{
    Row step(parameter.odds.size());
    for (double& each : step)
        each = reach * (2 * random.uniform() - 1);
    move(parameter, step);
}

/// The logarithm of seen over expected. What the free outcomes lack or exceed together is shared
/// out first, since their sum cannot follow it. `padding` steadies counts that come from samples.
Row directionOf(const Parameter& parameter, const Counts& counts, double padding)
{
    const Row seen = totalOf(parameter, counts.seen);
    const Row expected = totalOf(parameter, counts.expected);
    const double excess = (freeSum(parameter, seen) - freeSum(parameter, expected)) /
                          freeSum(parameter, parameter.odds);
    const double floor = padding * freeSum(parameter, expected) + 1e-300;
    Row direction(seen.size());
    for (const int outcome : parameter.free) {
        const double share = excess * parameter.odds[outcome];
        direction[outcome] = std::log(seen[outcome] + std::max(-share, 0.0) + floor) -
                             std::log(expected[outcome] + std::max(share, 0.0) + floor);
    }
    return direction;
}

class Fitter {
public:
    Fitter(std::span<Parameter* const> parameters, const Likelihood& likelihood,
           diagram::OutcomeTable priors, const Monitor& monitor)
        : mLikelihood(likelihood), mMonitor(monitor), mOdds(std::move(priors))
    {
        for (Parameter* parameter : parameters) {
            setOdds(*parameter);
            if (parameter->free.size() > 1)
                mMovers.push_back({parameter});
        }
    }

    Fit run(double tolerance)
    {
        findBearings();
        Random random(1);
        for (const Mover& mover : mMovers) {
            // Equal guesses would leave hidden causes alike for ever.
            if (mover.parameter->guessed)
                shake(*mover.parameter, 0.1, random);
        }
        Fit result = mLikelihood.exact() ? climb(tolerance) : drift();
        for (const Mover& mover : mMovers)
            dropUnused(*mover.parameter, result.counts);
        return result;
    }

private:
    struct Mover {
        Parameter* parameter;
        Row saved;
        Row direction;
        double stride = 1;
    };

    void setOdds(const Parameter& parameter)
    {
        for (const int choice : parameter.choices)
            std::ranges::copy(parameter.odds, mOdds[choice].begin());
    }

    Counts count()
    {
        mMonitor.check();
        for (const Mover& mover : mMovers)
            setOdds(*mover.parameter);
        return mLikelihood.under(mOdds);
    }

    /// At odds picked at random, the likelihood is level only along what it does not depend on.
    void findBearings()
    {
        Random random(0);
        for (Mover& mover : mMovers) {
            mover.saved = mover.parameter->odds;
            if (mLikelihood.exact())
                shake(*mover.parameter, 1, random);
        }
        const Counts counts = count();
        for (const Mover& mover : mMovers) {
            Parameter& parameter = *mover.parameter;
            const Row direction = directionOf(parameter, counts, 0);
            const auto slopes = [](double slope) { return std::abs(slope) > 1e-11; };
            if (freeSum(parameter, totalOf(parameter, counts.expected)) == 0)
                parameter.bearing = Parameter::Bearing::None;
            else if (mLikelihood.exact() && std::ranges::none_of(direction, slopes))
                parameter.bearing = Parameter::Bearing::NeverUsed;
            else
                parameter.bearing = Parameter::Bearing::Some;
            parameter.odds = mover.saved;
            setOdds(parameter);
        }
        std::erase_if(mMovers, [](const Mover& mover) {
            return mover.parameter->bearing != Parameter::Bearing::Some;
        });
    }

    /// Returns the largest change of any odds.
    double step(const Counts& counts, double padding, bool adapting)
    {
        double largest = 0;
        for (Mover& mover : mMovers) {
            Parameter& parameter = *mover.parameter;
            Row direction = directionOf(parameter, counts, padding);
            if (adapting && !mover.direction.empty()) {
                double agreement = 0;
                for (const int outcome : parameter.free)
                    agreement +=
                        parameter.odds[outcome] * direction[outcome] * mover.direction[outcome];
                mover.stride = std::min(mover.stride * (agreement > 0 ? 1.5 : 0.5), 1e6);
            }
            mover.direction = direction;
            mover.saved = parameter.odds;
            for (double& each : direction)
                each *= mover.stride;
            move(parameter, direction);
            for (const int outcome : parameter.free)
                largest =
                    std::max(largest, std::abs(parameter.odds[outcome] - mover.saved[outcome]));
        }
        return largest;
    }

    Fit climb(double tolerance)
    {
        constexpr std::size_t effort = 400'000'000;
        const auto steps = std::clamp<std::size_t>(effort / mLikelihood.cost(), 25, 5000);
        constexpr int calmEnough = 3;
        Counts counts = count();
        bool gained = true;
        int calm = 0;
        for (std::size_t taken = 0; taken < steps && calm < calmEnough; ++taken) {
            mMonitor.report(phrase("Fitting the odds, step %1", taken + 1));
            const double change = step(counts, 0, gained);
            Counts next = count();
            gained = next.logLikelihood >= counts.logLikelihood;
            calm = change < tolerance ? calm + 1 : 0;
            if (gained) {
                counts = std::move(next);
                continue;
            }
            for (Mover& mover : mMovers) {
                mover.parameter->odds = mover.saved;
                mover.stride /= mover.stride > 4 ? 4 : 2;
            }
        }
        return {std::move(counts), calm == calmEnough};
    }

    /// With no likelihood to check them against, steps are few and short.
    Fit drift()
    {
        constexpr int steps = 10;
        Counts counts = count();
        for (int taken = 0; taken < steps; ++taken) {
            mMonitor.report(phrase("Fitting the odds"), static_cast<double>(taken) / steps);
            for (Mover& mover : mMovers)
                mover.stride = 0.7;
            step(counts, 0.005, false);
            counts = count();
        }
        return {std::move(counts), false};
    }

    /// Odds that were on their way to 0 arrive there, unless an example needs the outcome.
    static void dropUnused(Parameter& parameter, const Counts& counts)
    {
        constexpr double negligible = 5e-7;
        const Row seen = totalOf(parameter, counts.seen);
        const int likeliest = std::ranges::max(
            parameter.free, {}, [&](int outcome) { return parameter.odds[outcome]; });
        for (const int outcome : parameter.free) {
            if (outcome != likeliest && parameter.odds[outcome] < negligible &&
                seen[outcome] < 0.01)
                parameter.odds[likeliest] += std::exchange(parameter.odds[outcome], 0);
        }
    }

    const Likelihood& mLikelihood;
    const Monitor& mMonitor;
    diagram::OutcomeTable mOdds;
    std::vector<Mover> mMovers;
};

} // namespace

std::vector<double> totalOf(const Parameter& parameter, const diagram::OutcomeTable& counts)
{
    std::vector<double> total(parameter.odds.size());
    for (const int choice : parameter.choices)
        std::ranges::transform(total, counts[choice], total.begin(), std::plus<>());
    return total;
}

Fit fit(std::span<Parameter* const> parameters, const Likelihood& likelihood,
        const diagram::OutcomeTable& priors, double tolerance, const Monitor& monitor)
{
    return Fitter(parameters, likelihood, priors, monitor).run(tolerance);
}

} // namespace oddsmith::logic
