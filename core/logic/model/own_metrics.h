#pragma once

#include "base/random.h"
#include "logic/circuit/evaluator.h"
#include "logic/model/model.h"

namespace oddsmith::logic {

/// Runs the designer's `metric/2` inside one world at a time. It has a store of terms of its own,
/// so each thread needs one.
class OwnMetrics {
public:
    explicit OwnMetrics(const Model& model) : mModel(model) {}

    [[nodiscard]] bool any() const { return !mModel.program.clauses("metric"_atom, 2).empty(); }
    /// The names that stand in the clauses' heads.
    [[nodiscard]] std::vector<std::string> declaredNames() const;

    /// The first value of each name. Choices that only a metric looks at are drawn from `random`.
    std::vector<std::pair<std::string, double>> measure(const World& world, Random& random,
                                                        const Monitor& monitor);

private:
    const Model& mModel;
    std::optional<Terms> mTerms;
};

} // namespace oddsmith::logic
