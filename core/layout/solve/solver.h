#pragma once

#include "layout/layout_generator.h"
#include "layout/solve/assembly.h"
#include "layout/solve/stage.h"

namespace oddsmith::layout {

/// Solves all the plans of a layout, on one thread. The blueprint must outlive it. Results depend
/// only on the arguments.
class Solver {
public:
    explicit Solver(const Blueprint& blueprint);

    /// Tries the quick proofs on every plan.
    [[nodiscard]] std::optional<Impasse> refuteQuickly(const Monitor& monitor) const;
    /// Call it only if there is no quick proof.
    Outcome solve(Random& random, const Monitor& monitor, const SolveOptions& options);

private:
    /// An inner plan that could not be fitted into what the outer ones gave it.
    struct Setback {
        PlanPath path;
        std::optional<Impasse> impasse; ///< On that ground only, unless it is final.
        bool final = false;
    };
    using Completion = std::variant<MapPointer, Setback>;

    Completion complete(const Assignment& top, const SolveOptions& options, int rounds,
                        Random& random, const Monitor& monitor) const;
    [[nodiscard]] Ground groundFor(const PlanPath& path, const std::vector<Division>& solved) const;
    [[nodiscard]] Stage::Request requestFor(const PlanPath& path, const Stage& stage,
                                            const SolveOptions& options, int rounds) const;
    [[nodiscard]] std::optional<std::vector<Culprit>> whatFixes(const PlanPath& path) const;
    [[nodiscard]] Lowered anywhere(const PlanPath& path) const;
    [[nodiscard]] std::optional<Impasse> refuteAnywhere(const PlanPath& path, Random& random,
                                                        const Monitor& monitor) const;
    [[nodiscard]] Failure givingUp(const std::optional<Setback>& setback) const;

    const Blueprint& mBlueprint;
    const Layout& mLayout;
    std::vector<PlanPath> mPaths;
    Stage mTop;
};

} // namespace oddsmith::layout
