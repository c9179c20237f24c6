#include "logic/infer/exact_inference.h"

#include "logic/infer/monte_carlo.h"
#include "logic/infer/obstacles.h"
#include "logic/infer/weighed_diagram.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// Other queries are answered by the marginals of the choices.
bool needsDiagram(const Circuit& circuit, Literal query)
{
    return !query.constant() && circuit[query.gate()].kind != GateKind::Outcome;
}

double fromMarginals(const Circuit& circuit, Literal query, const diagram::OutcomeTable& marginals)
{
    if (query.constant())
        return query == Literal::always() ? 1 : 0;
    const Gate& gate = circuit[query.gate()];
    const auto row = marginals[gate.first];
    double sum = 0;
    for (int outcome = 0; outcome < std::ssize(row); ++outcome)
        sum += (outcome == gate.second) != query.negated() ? row[outcome] : 0;
    return sum;
}

class ExactInference : public Inference {
public:
    ExactInference(std::shared_ptr<const Conditions> conditions,
                   std::shared_ptr<const Compiled> compiled, std::vector<int> choices,
                   const Monitor& monitor)
        : mConditions(std::move(conditions)), mCompiled(std::move(compiled)),
          mChoices(std::move(choices)),
          mWeighed(*mCompiled->forSampling(), mChoices, mConditions->weights, monitor)
    {
        std::vector<bool> inDiagram(mConditions->weights.probabilities.size());
        for (const int choice : mChoices)
            inDiagram[choice] = true;
        for (int choice = 0; choice < std::ssize(inDiagram); ++choice) {
            if (!inDiagram[choice])
                mFreeChoices.push_back(choice);
        }
    }

    [[nodiscard]] Method method() const override
    {
        const Diagrams& diagrams = *mCompiled->forSampling();
        const std::size_t nodes = diagrams.constraints->nodeCount();
        if (mConditions->constraints.empty()) {
            return {Guarantee::Exact, phrase("Independent choices"),
                    phrase("No evidence ties the choices together, so each is simply drawn.")};
        }
        if (diagrams.usedFrontier) {
            return {Guarantee::Exact, phrase("Frontier diagram"),
                    phrase("The evidence is about reachability. It is compiled by frontier states "
                           "into a decision diagram of %1 nodes.",
                           nodes)};
        }
        return {Guarantee::Exact, phrase("Decision diagram"),
                phrase("The evidence is compiled into a decision diagram of %1 nodes.", nodes)};
    }

    [[nodiscard]] std::unique_ptr<WorldSampler> sampler() const override
    {
        return std::make_unique<Walker>(*this);
    }

    [[nodiscard]] Estimates estimate(const Monitor& monitor) const override
    {
        monitor.report(phrase("Working out probabilities"));
        Estimates result;
        if (auto probabilities = exactProbabilities(monitor)) {
            result.probabilities = std::move(*probabilities);
            result.standardErrors.resize(result.probabilities.size());
        } else {
            Walker walker(*this);
            const std::size_t cost = 4 * (mChoices.size() + mFreeChoices.size());
            result = estimateByCounting(*mConditions, walker, cost, monitor);
        }
        result.logEvidence = logEvidence(monitor);
        return result;
    }

    [[nodiscard]] std::vector<Obstacle> obstacles() const override
    {
        constexpr std::size_t noticeable = 2'000'000;
        if (mCompiled->forSampling()->steps < noticeable)
            return {};
        return recursionObstacles(*mConditions);
    }

    [[nodiscard]] World mostProbable(const Monitor& monitor) const override
    {
        const auto& probabilities = mConditions->weights.probabilities;
        World world(probabilities.size());
        for (const int choice : mFreeChoices) {
            const auto row = probabilities[choice];
            world[choice] = static_cast<int>(std::ranges::max_element(row) - row.begin());
        }
        auto choice = mWeighed.choices().begin();
        for (const int outcome : mWeighed.distribution().mostProbable(monitor))
            world[*choice++] = outcome;
        return world;
    }

    [[nodiscard]] std::shared_ptr<const Compiled> compiled() const override { return mCompiled; }

private:
    class Walker : public WorldSampler {
    public:
        explicit Walker(const ExactInference& owner) : mOwner(owner) {}

        void draw(Random& random, const Monitor& /*monitor*/, World& world) override
        {
            const auto& probabilities = mOwner.mConditions->weights.probabilities;
            world.resize(probabilities.size());
            mOwner.mWeighed.draw(random, world);
            for (const int choice : mOwner.mFreeChoices)
                world[choice] = static_cast<int>(random.pick(probabilities[choice]));
        }

    private:
        const ExactInference& mOwner;
    };

    [[nodiscard]] double logEvidence(const Monitor& monitor) const
    {
        const auto& plain = mConditions->plainWeights;
        if (!plain)
            return mConditions->weights.logFactor + mWeighed.distribution().logProbability();
        const WeighedDiagram weighed(*mCompiled->forSampling(), mChoices, *plain, monitor);
        return plain->logFactor + weighed.distribution().logProbability();
    }

    [[nodiscard]] std::optional<std::vector<double>>
    exactProbabilities(const Monitor& monitor) const
    {
        constexpr std::size_t maxPairs = 150'000'000;
        const Diagrams* diagrams = mCompiled->forQuestions(monitor);
        if (diagrams == nullptr)
            return std::nullopt;
        std::optional<WeighedDiagram> reordered;
        if (diagrams->order != mCompiled->forSampling()->order)
            reordered.emplace(*diagrams, mChoices, mConditions->weights, monitor);

        std::vector<double> derived;
        try {
            const auto& distribution = (reordered ? *reordered : mWeighed).distribution();
            derived = distribution.probabilities(diagrams->questions, maxPairs, monitor);
        } catch (const diagram::TooBig&) {
            return std::nullopt;
        }
        diagram::OutcomeTable marginals = mConditions->weights.probabilities;
        mWeighed.writeMarginals(marginals, monitor);

        std::vector<double> result;
        auto next = derived.begin();
        const Circuit& circuit = mConditions->circuit;
        for (const Literal query : mConditions->queries)
            result.push_back(
                needsDiagram(circuit, query) ? *next++ : fromMarginals(circuit, query, marginals));
        return result;
    }

    std::shared_ptr<const Conditions> mConditions;
    std::shared_ptr<const Compiled> mCompiled;
    std::vector<int> mChoices;
    WeighedDiagram mWeighed;
    std::vector<int> mFreeChoices;
};

} // namespace

Compilation compile(const Conditions& conditions, const Monitor& monitor,
                    std::shared_ptr<const Compiled> earlier)
{
    std::vector<Literal> questions = conditions.queries;
    std::erase_if(questions,
                  [&](Literal query) { return !needsDiagram(conditions.circuit, query); });
    auto [skeleton, choices] = skeletonOf(conditions, conditions.constraints, questions);
    if (earlier != nullptr && earlier->skeleton() == skeleton)
        return {std::move(earlier), std::move(choices)};
    monitor.report(phrase("Compiling"));
    return {std::make_shared<Compiled>(std::move(skeleton), monitor), std::move(choices)};
}

std::unique_ptr<const Inference> inferExactly(std::shared_ptr<const Conditions> conditions,
                                              Compilation compilation, const Monitor& monitor)
{
    return std::make_unique<ExactInference>(std::move(conditions), std::move(compilation.compiled),
                                            std::move(compilation.choices), monitor);
}

} // namespace oddsmith::logic
