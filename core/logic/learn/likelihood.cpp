#include "logic/learn/likelihood.h"

#include "base/sorting.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic {
namespace {

constexpr int undecided = -1;

/// Where sampling stands in for a diagram, a large level gets fewer draws.
int drawsFor(const Posterior& posterior, std::size_t sharers)
{
    constexpr std::size_t effort = 1'500'000;
    const std::size_t draws = effort / (1 + posterior.choices().size()) / sharers;
    return static_cast<int>(std::clamp<std::size_t>(draws, 20, 2000));
}

void addTo(std::span<double> sums, std::span<const double> row, double weight)
{
    for (std::size_t outcome = 0; outcome < sums.size(); ++outcome)
        sums[outcome] += weight * row[outcome];
}

} // namespace

Likelihood::Likelihood(const Problem& problem, std::shared_ptr<const Compiled> earlier,
                       const Monitor& monitor)
    : mProblem(problem), mMonitor(monitor), mLatest(std::move(earlier)),
      mValid(problem, {}, mLatest, monitor), mEvidence(problem.circuit, problem.evidence),
      mKnown(problem.priors.zeroed()), mExposure(problem.priors.size())
{
}

bool Likelihood::observe(std::vector<Literal> seen)
{
    mMonitor.check();
    seen = mProblem.circuit.conjuncts(seen);

    World world;
    if (const auto choices = decide(seen, world)) {
        mEvidence.evaluate(world);
        if (!std::ranges::all_of(mProblem.evidence,
                                 [&](Literal each) { return mEvidence.holds(each); }))
            return false;
        observe(world, *choices);
        return true;
    }

    std::vector<std::uint32_t> key(seen.size());
    std::ranges::transform(seen, key.begin(), &Literal::bits);
    std::ranges::sort(key);
    auto found = mPartials.find(key);
    try {
        if (found == mPartials.end())
            found = mPartials.emplace(key, Partial{{mProblem, seen, mLatest, mMonitor}, 0}).first;
    } catch (const Contradiction&) {
        return false;
    }
    ++found->second.weight;
    for (const int choice : found->second.posterior.choices())
        ++mExposure[choice];
    ++mExamples;
    return true;
}

/// The choices that matter, if the literals leave each of them just one outcome. Most sample lines
/// and drawings do, and so need no inference.
std::optional<std::vector<int>> Likelihood::decide(std::span<const Literal> seen,
                                                   World& world) const
{
    diagram::OutcomeTable allowed = mProblem.priors;
    std::vector<int> choices = mValid.choices();
    for (const Literal literal : seen) {
        const Gate& gate = mProblem.circuit[literal.gate()];
        if (gate.kind != GateKind::Outcome)
            return std::nullopt;
        choices.push_back(gate.first);
        const auto row = allowed[gate.first];
        for (int outcome = 0; outcome < std::ssize(row); ++outcome) {
            if ((outcome == gate.second) == literal.negated())
                row[outcome] = 0;
        }
    }
    sortDistinct(choices);

    world.assign(allowed.size(), undecided);
    const auto possible = [](double odds) { return odds > 0; };
    for (const int choice : choices) {
        const auto row = allowed[choice];
        if (std::ranges::count_if(row, possible) != 1)
            return std::nullopt;
        world[choice] = static_cast<int>(std::ranges::find_if(row, possible) - row.begin());
    }
    return choices;
}

void Likelihood::observe(const World& world, std::span<const int> choices)
{
    for (const int choice : choices) {
        ++mKnown[choice][world[choice]];
        ++mExposure[choice];
    }
    ++mExamples;
}

void Likelihood::imagine(double examples, std::span<const int> choices)
{
    const diagram::OutcomeTable marginals = ofValidWorlds(mProblem.priors).marginals;
    for (const int choice : choices) {
        addTo(mKnown[choice], marginals[choice], examples);
        mExposure[choice] += examples;
    }
    mExamples += examples;
}

bool Likelihood::exact() const
{
    return mValid.exact() && std::ranges::all_of(mPartials, [](const auto& entry) {
               return entry.second.posterior.exact();
           });
}

std::size_t Likelihood::cost() const
{
    std::size_t sum = mValid.cost() + 4 * mExposure.size();
    for (const auto& [seen, partial] : mPartials)
        sum += partial.posterior.cost();
    return sum;
}

/// With a row for every choice of the problem.
Posterior::Expectation Likelihood::ofValidWorlds(const diagram::OutcomeTable& odds) const
{
    const Posterior::Expectation valid = mValid.under(odds, drawsFor(mValid, 1), mMonitor);
    Posterior::Expectation result{odds, valid.logWeight};
    int row = 0;
    for (const int choice : mValid.choices())
        std::ranges::copy(valid.marginals[row++], result.marginals[choice].begin());
    return result;
}

Likelihood::Counts Likelihood::under(const diagram::OutcomeTable& odds) const
{
    const Posterior::Expectation valid = ofValidWorlds(odds);
    Counts counts{mKnown, odds.zeroed(), -mExamples * valid.logWeight};
    for (int choice = 0; choice < odds.size(); ++choice) {
        addTo(counts.expected[choice], valid.marginals[choice], mExposure[choice]);
        for (std::size_t outcome = 0; outcome < odds[choice].size(); ++outcome) {
            if (mKnown[choice][outcome] > 0)
                counts.logLikelihood += mKnown[choice][outcome] * std::log(odds[choice][outcome]);
        }
    }
    for (const auto& [seen, partial] : mPartials) {
        mMonitor.check();
        const Posterior& posterior = partial.posterior;
        const auto given = posterior.under(odds, drawsFor(posterior, mPartials.size()), mMonitor);
        counts.logLikelihood += partial.weight * given.logWeight;
        int row = 0;
        for (const int choice : posterior.choices())
            addTo(counts.seen[choice], given.marginals[row++], partial.weight);
    }
    return counts;
}

} // namespace oddsmith::logic
