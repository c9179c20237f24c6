#include "logic/infer/inference.h"

#include "logic/infer/exact_inference.h"
#include "logic/infer/large/chain.h"
#include "logic/infer/large/large_inference.h"
#include "logic/infer/refutation.h"

namespace oddsmith::logic {

World Inference::mostProbable(const Monitor& /*monitor*/) const
{
    throw Failure(Ending::OutOfBudget, {},
                  phrase("the most probable world needs a diagram of the evidence, and none fits; "
                         "try a smaller level"));
}

std::unique_ptr<const Inference> infer(const Problem& problem, const Monitor& monitor,
                                       const Inference* earlier)
{
    return inferReusing(problem, monitor, earlier != nullptr ? earlier->compiled() : nullptr);
}

std::unique_ptr<const Inference> inferReusing(const Problem& problem, const Monitor& monitor,
                                              std::shared_ptr<const Compiled> earlier)
{
    auto conditions = std::make_shared<const Conditions>(condition(problem));
    if (plainlyImpossible(*conditions))
        throw Contradiction{};
    Compilation compilation = compile(*conditions, monitor, std::move(earlier));
    if (compilation.compiled->forSampling() != nullptr)
        return inferExactly(std::move(conditions), std::move(compilation), monitor);

    const LargeInference::Basis basis{std::make_shared<Parts>(std::move(conditions), monitor),
                                      std::move(compilation.compiled)};
    auto exact = inferByParts(basis, monitor);
    return exact != nullptr ? std::move(exact) : inferByChains(basis, monitor);
}

std::optional<bool> satisfiable(const Problem& problem, const Monitor& monitor)
{
    constexpr std::size_t searchSteps = 2'000'000;
    try {
        auto conditions = std::make_shared<const Conditions>(condition(problem));
        if (plainlyImpossible(*conditions))
            return false;
        const Parts parts(conditions, monitor);
        Random random(0);
        if (parts.hardLeftOver.empty() ||
            Chain(parts).findStart(random, std::min(searchSteps, 2000 * parts.worldSize), monitor))
            return true;
        Compilation compilation = compile(*conditions, monitor, nullptr);
        if (compilation.compiled->forSampling() == nullptr)
            return std::nullopt;
        return inferExactly(std::move(conditions), std::move(compilation), monitor) != nullptr;
    } catch (const Contradiction&) {
        return false;
    }
}

} // namespace oddsmith::logic
