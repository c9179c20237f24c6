#include "grammar/derive/derivation.h"

#include "grammar/check.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::grammar {

Chain::Step Chain::operator[](std::size_t index) const
{
    const Stored& step = mSteps[index];
    return {step.rule, step.side, step.stage,
            std::span(mNodes).subspan(step.firstNode, step.nodeCount)};
}

void Chain::add(const Step& step)
{
    mSteps.push_back({step.rule, step.side, step.stage, static_cast<int>(mNodes.size()),
                      static_cast<int>(step.nodes.size())});
    mNodes.insert(mNodes.end(), step.nodes.begin(), step.nodes.end());
}

void Chain::truncate(std::size_t count)
{
    if (count >= size())
        return;
    mNodes.resize(mSteps[count].firstNode);
    mSteps.resize(count);
}

Derivation::Derivation(const Rulebook& book) : mBook(&book), mRewriter(book) {}

void Derivation::restart(const Monitor& monitor)
{
    mChain.truncate(0);
    mUses.assign(mBook->grammar.rules.size(), 0);
    mRewriter.start(mBook->axiom, monitor);
}

void Derivation::replay(const Chain& chain, std::size_t count, const Monitor& monitor)
{
    restart(monitor);
    for (std::size_t index = 0; index < std::min(count, chain.size()); ++index)
        apply(chain[index], monitor);
}

void Derivation::apply(const Chain::Step& step, const Monitor& monitor)
{
    constexpr std::size_t stepsBetweenChecks = 256;
    if (mChain.size() >= mostApplications || host().size() > mostNodes)
        failAsRunaway();
    mChain.add(step);
    if (mChain.size() % stepsBetweenChecks == 0)
        monitor.check();
    ++mUses[step.rule];
    mRewriter.apply(step.rule, step.side, step.nodes, monitor);
}

void Derivation::failAsRunaway() const
{
    const Rule& busiest = mBook->grammar.rules[std::ranges::max_element(mUses) - mUses.begin()];
    throw Failure(Ending::OutOfBudget, busiest.provenance.place,
                  phrase("the grammar does not stop: it reached the limit of %1 applications or %2 "
                         "nodes, mostly by rule '%3'; cap that rule, or the applications overall",
                         mostApplications, mostNodes, busiest.name));
}

bool Derivation::capped() const
{
    const std::optional<int>& cap = mBook->grammar.applications;
    return cap && static_cast<int>(mChain.size()) >= *cap;
}

const std::vector<int>& Derivation::applicable(int stage)
{
    mApplicable.clear();
    if (capped())
        return mApplicable;
    for (const int rule : mBook->stages[stage].rules) {
        if (matches().open(rule).empty())
            continue;
        const std::optional<int>& cap = mBook->grammar.rules[rule].cap;
        if (!cap || mUses[rule] < *cap)
            mApplicable.push_back(rule);
    }
    return mApplicable;
}

const std::vector<double>* Derivation::learntOdds() const
{
    if (mBook->training.empty())
        return nullptr;
    std::uint64_t key = 0;
    for (const int rule : mApplicable)
        key += Rulebook::keyOf(rule);
    const auto found = mBook->training.find(key);
    return found == mBook->training.end() ? nullptr : &found->second;
}

std::vector<double> Derivation::odds(int stage)
{
    std::vector<double> result;
    for (const int rule : applicable(stage)) {
        const std::vector<double>& sides = mBook->sideWeights[rule];
        const double weight = mBook->grammar.rules[rule].weight *
                              static_cast<double>(matches().open(rule).size()) /
                              std::accumulate(sides.begin(), sides.end(), 0.0);
        for (const double side : sides)
            result.push_back(weight * side);
    }
    if (const std::vector<double>* learnt = learntOdds())
        result = *learnt;
    const double total = std::accumulate(result.begin(), result.end(), 0.0);
    for (double& each : result)
        each /= total;
    return result;
}

Chain::Step Derivation::pick(int stage, Random& random)
{
    Chain::Step step{.stage = stage};
    if (const std::vector<double>* learnt = learntOdds()) {
        std::size_t side = random.pick(*learnt);
        auto rule = mApplicable.begin();
        for (; side >= mBook->sideWeights[*rule].size(); ++rule)
            side -= mBook->sideWeights[*rule].size();
        step.rule = *rule;
        step.side = static_cast<int>(side);
    } else {
        mWeights.clear();
        for (const int rule : mApplicable)
            mWeights.push_back(mBook->grammar.rules[rule].weight *
                               static_cast<double>(matches().open(rule).size()));
        step.rule = mApplicable[random.pick(mWeights)];
        step.side = static_cast<int>(random.pick(mBook->sideWeights[step.rule]));
    }
    const std::vector<int>& open = matches().open(step.rule);
    step.nodes = matches().nodes(open[random.below(open.size())]);
    return step;
}

std::optional<int> Derivation::finish(Random& random, const Monitor& monitor)
{
    int stage = mChain.size() == 0 ? 0 : mChain[mChain.size() - 1].stage;
    int done = 0;
    for (std::size_t index = 0; index < mChain.size(); ++index)
        done += mChain[index].stage == stage ? 1 : 0;

    for (; stage < std::ssize(mBook->stages); ++stage, done = 0) {
        const Rulebook::Stage& plan = mBook->stages[stage];
        std::int64_t wanted = std::numeric_limits<int>::max();
        if (plan.most) {
            const auto spread = static_cast<std::size_t>(*plan.most - plan.least);
            wanted = plan.least + static_cast<std::int64_t>(random.below(spread + 1));
        }
        for (; done < wanted && !applicable(stage).empty(); ++done)
            apply(pick(stage, random), monitor);
        if (done < plan.least && !capped())
            return stage;
    }
    return std::nullopt;
}

void derive(const Rulebook& book, Derivation& derivation, Random& random, const Monitor& monitor)
{
    constexpr int mostTries = 10'000;
    std::size_t work = 0;
    for (int tries = 1;; ++tries) {
        derivation.restart(monitor);
        const std::optional<int> stage = derivation.finish(random, monitor);
        if (!stage)
            return;
        monitor.check();
        work += derivation.chain().size();
        if (tries < mostTries && work < 10 * std::size_t{mostApplications})
            continue;
        const Recipe::Step& step = book.recipe()->steps[*stage];
        throw Failure(Ending::OutOfBudget, step.provenance.place,
                      phrase("in step %1 of recipe '%2', '%3' could not be applied %4 times in any "
                             "of %5 tries; lower the least, or move the step after one that makes "
                             "what it matches",
                             *stage + 1, book.recipe()->name, step.apply, step.least, tries));
    }
}

} // namespace oddsmith::grammar
