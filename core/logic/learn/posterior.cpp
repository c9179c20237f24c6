#include "logic/learn/posterior.h"

#include "diagram/distribution.h"
#include "logic/infer/compiled.h"
#include "logic/infer/exact_inference.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace oddsmith::logic {

std::vector<Literal> weighingLiterals(const Problem& problem)
{
    std::vector<Literal> literals = problem.evidence;
    for (const Problem::Preference& preference : problem.preferences)
        literals.push_back(preference.literal);
    return literals;
}

Posterior::Posterior(const Problem& problem, std::vector<Literal> seen,
                     std::shared_ptr<const Compiled>& latest, const Monitor& monitor)
    : mProblem(&problem), mSeen(std::move(seen))
{
    const Problem whole = given();
    mChoices = whole.circuit.support(weighingLiterals(whole));
    std::ranges::sort(mChoices);
    const Conditions conditions = condition(whole);
    const Compilation compilation = compile(conditions, monitor, latest);
    latest = mCompiled = compilation.compiled;
    if (!exact()) {
        std::ignore = inferReusing(whole, monitor, mCompiled); // Finds a world, or throws.
        return;
    }

    const diagram::OutcomeTable& weights = conditions.weights.probabilities;
    Numbering rows;
    const auto rowOf = [&](int choice) {
        const int row = rows.number(choice);
        if (row == mFactors.size())
            mFactors.add(weights[choice]);
        return row;
    };
    for (const int choice : mChoices) {
        auto prior = problem.priors[choice].begin();
        for (double& factor : mFactors[rowOf(choice)]) {
            factor = *prior > 0 ? factor / *prior : 0;
            ++prior;
        }
    }
    for (const int choice : mCompiled->forSampling()->order)
        mRowsByLevel.push_back(rowOf(compilation.choices[choice]));
    std::ignore = byWeighing(problem.priors, monitor); // Finds out whether anything is possible.
}

bool Posterior::exact() const
{
    return mCompiled->forSampling() != nullptr;
}

std::size_t Posterior::cost() const
{
    constexpr std::size_t overhead = 50;
    return overhead + 2 * mChoices.size() +
           (exact() ? mCompiled->forSampling()->constraints->edgeCount() : 0);
}

Problem Posterior::given() const
{
    Problem whole = *mProblem;
    whole.queries.clear();
    whole.evidence.insert(whole.evidence.end(), mSeen.begin(), mSeen.end());
    return whole;
}

Posterior::Expectation Posterior::under(const diagram::OutcomeTable& odds, int draws,
                                        const Monitor& monitor) const
{
    return exact() ? byWeighing(odds, monitor) : bySampling(odds, draws, monitor);
}

Posterior::Expectation Posterior::byWeighing(const diagram::OutcomeTable& odds,
                                             const Monitor& monitor) const
{
    Expectation result{mFactors};
    for (int row = 0; row < std::ssize(mChoices); ++row) {
        const auto weights = result.marginals[row];
        std::ranges::transform(weights, odds[mChoices[row]], weights.begin(), std::multiplies<>());
        const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (double& weight : weights)
            weight /= total;
        result.logWeight += std::log(total);
    }

    diagram::OutcomeTable levels;
    for (const int row : mRowsByLevel)
        levels.add(result.marginals[row]);
    const diagram::Distribution distribution(mCompiled->forSampling()->constraints,
                                             std::move(levels), monitor);
    if (!distribution.possible())
        throw Contradiction{};
    result.logWeight += distribution.logProbability();
    const diagram::OutcomeTable marginals = distribution.marginals(monitor);
    for (int level = 0; level < marginals.size(); ++level)
        std::ranges::copy(marginals[level], result.marginals[mRowsByLevel[level]].begin());
    return result;
}

Posterior::Expectation Posterior::bySampling(const diagram::OutcomeTable& odds, int draws,
                                             const Monitor& monitor) const
{
    Problem whole = given();
    whole.priors = odds;
    const auto inference = inferReusing(whole, monitor, mCompiled);
    const auto sampler = inference->sampler();

    Expectation result;
    for (const int choice : mChoices)
        result.marginals.add(std::vector<double>(odds[choice].size()));
    World world;
    for (int draw = 0; draw < draws; ++draw) {
        monitor.check();
        Random random = Random(0).branch(draw);
        sampler->draw(random, monitor, world);
        for (int row = 0; row < std::ssize(mChoices); ++row)
            result.marginals[row][world[mChoices[row]]] += 1.0 / draws;
    }
    return result;
}

} // namespace oddsmith::logic
