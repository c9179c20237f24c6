#include "logic/infer/monte_carlo.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {

double independentError(double hits, double draws)
{
    // Two imagined hits and misses keep the error bar honest for what was never seen.
    const double smoothed = (hits + 2) / (draws + 4);
    return std::sqrt(smoothed * (1 - smoothed) / draws);
}

Estimates estimateByCounting(const Conditions& conditions, WorldSampler& sampler,
                             std::size_t drawCost, const Monitor& monitor)
{
    constexpr std::size_t effort = 150'000'000;
    Evaluator evaluator(conditions.circuit, conditions.queries);
    const std::size_t draws =
        std::clamp<std::size_t>(effort / (1 + drawCost + evaluator.cost()), 100, 40'000);

    std::vector<double> hits(conditions.queries.size());
    World world;
    for (std::size_t draw = 0; draw < draws; ++draw) {
        if (draw % (draws / 50) == 0)
            monitor.report(phrase("Estimating probabilities"),
                           static_cast<double>(draw) / static_cast<double>(draws));
        monitor.check();
        Random random = Random(0).branch(draw);
        sampler.draw(random, monitor, world);
        evaluator.evaluate(world);
        for (std::size_t query = 0; query < hits.size(); ++query)
            hits[query] += evaluator.holds(conditions.queries[query]) ? 1 : 0;
    }

    Estimates result{.guarantee = Guarantee::Approximate,
                     .note = phrase("these probabilities are estimates from %1 samples, since no "
                                    "diagram of them fits",
                                    draws)};
    const auto count = static_cast<double>(draws);
    for (std::size_t query = 0; query < hits.size(); ++query) {
        const double error = independentError(hits[query], count);
        result.probabilities.push_back(hits[query] / count);
        result.standardErrors.push_back(conditions.queries[query].constant() ? 0 : error);
    }
    return result;
}

} // namespace oddsmith::logic
