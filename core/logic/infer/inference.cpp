#include "logic/infer/inference.h"

#include "logic/infer/exact_inference.h"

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
    const auto conditions = std::make_shared<const Conditions>(condition(problem));
    if (auto exact =
            inferExactly(conditions, monitor, earlier != nullptr ? earlier->compiled() : nullptr))
        return exact;
    throw Failure(Ending::OutOfBudget, {},
                  phrase("the evidence is too big to compile; try a smaller level"));
}

} // namespace oddsmith::logic
