#include "logic/infer/compiled.h"

#include "logic/infer/compiler.h"
#include "logic/infer/variable_order.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

/// About two seconds and half a gibibyte.
constexpr std::size_t mostSteps = 12'000'000;

} // namespace

std::pair<Skeleton, std::vector<int>> skeletonOf(const Conditions& conditions,
                                                 std::span<const Literal> constraints,
                                                 std::span<const Literal> questions)
{
    const Circuit& source = conditions.circuit;
    std::vector<Literal> roots(constraints.begin(), constraints.end());
    roots.insert(roots.end(), questions.begin(), questions.end());

    Skeleton skeleton;
    std::vector<int> choices;
    Numbering numbers;
    std::vector<Literal> copies(source.size());
    const auto copyOf = [&](Literal old) { return copies[old.gate()].signedLike(old); };
    for (const int gate : source.cone(roots)) {
        std::vector<Literal> inputs;
        std::ranges::transform(source.inputs(gate), std::back_inserter(inputs), copyOf);
        if (source[gate].kind != GateKind::Outcome) {
            copies[gate] = skeleton.circuit.remake(source, gate, std::move(inputs));
            continue;
        }
        const int choice = source[gate].first;
        const int number = numbers.number(choice);
        if (number == std::ssize(choices)) {
            choices.push_back(choice);
            skeleton.arities.push_back(
                static_cast<int>(conditions.weights.probabilities[choice].size()));
        }
        copies[gate] = skeleton.circuit.outcome(number, source[gate].second);
    }
    std::ranges::transform(constraints, std::back_inserter(skeleton.constraints), copyOf);
    std::ranges::transform(questions, std::back_inserter(skeleton.questions), copyOf);
    return {std::move(skeleton), std::move(choices)};
}

Compiled::Compiled(Skeleton skeleton, const Monitor& monitor)
    : mSkeleton(std::move(skeleton)),
      mOrders(variableOrders(mSkeleton.circuit, mSkeleton.constraints, mSkeleton.questions))
{
    const Circuit& circuit = mSkeleton.circuit;
    for (int gate = 0; gate < circuit.size(); ++gate) {
        mHasNetwork = mHasNetwork || (circuit[gate].kind == GateKind::Network &&
                                      circuit.networkAt(gate).undirected);
    }
    mForSampling = search(false, monitor);
}

const Diagrams* Compiled::forQuestions(const Monitor& monitor) const
{
    if (mForSampling == nullptr || mSkeleton.questions.empty())
        return mForSampling.get();
    const std::scoped_lock lock(mMutex);
    if (!mForQuestions)
        mForQuestions = search(true, monitor);
    return mForQuestions->get();
}

/// Gives each order a little work, then more. A network's own order is the only hope for it.
std::unique_ptr<Diagrams> Compiled::search(bool withQuestions, const Monitor& monitor) const
{
    if (mHasNetwork)
        return attempt(mOrders.front(), withQuestions, mostSteps, monitor);
    if (withQuestions) {
        // The order that suited the constraints most likely suits the questions too.
        const std::size_t steps = std::min(4 * mForSampling->steps, mostSteps / 2);
        if (auto diagrams = attempt(mForSampling->order, true, steps, monitor))
            return diagrams;
    }
    for (const std::size_t steps :
         {mostSteps / 128, mostSteps / 32, mostSteps / 8, mostSteps / 2}) {
        for (const auto& order : mOrders) {
            if (auto diagrams = attempt(order, withQuestions, steps, monitor))
                return diagrams;
        }
    }
    return nullptr;
}

std::unique_ptr<Diagrams> Compiled::attempt(const std::vector<int>& order, bool withQuestions,
                                            std::size_t maxSteps, const Monitor& monitor) const
{
    std::vector<int> levels(order.size());
    std::vector<int> arities;
    for (const int choice : order) {
        levels[choice] = static_cast<int>(arities.size());
        arities.push_back(mSkeleton.arities[choice]);
    }
    diagram::Forest forest(std::move(arities), maxSteps, monitor);
    Compiler compiler(mSkeleton.circuit, levels, forest);
    const auto compile = [&](std::span<const Literal> literals) {
        diagram::Diagram result(forest, compiler.conjunction(literals), monitor);
        forest.spend(withQuestions ? result.nodeCount() / 4 : 0);
        return result;
    };

    auto result = std::make_unique<Diagrams>();
    result->order = order;
    try {
        if (mForSampling != nullptr && mForSampling->order == order)
            result->constraints = mForSampling->constraints;
        else
            result->constraints =
                std::make_shared<diagram::Diagram>(compile(mSkeleton.constraints));
        for (std::size_t i = 0; withQuestions && i < mSkeleton.questions.size(); ++i)
            result->questions.push_back(compile({&mSkeleton.questions[i], 1}));
    } catch (const diagram::TooBig&) {
        return nullptr;
    }
    result->steps = maxSteps - forest.stepsLeft();
    result->usedFrontier = compiler.usedFrontier();
    return result;
}

} // namespace oddsmith::logic
