#pragma once

#include "diagram/diagram.h"
#include "logic/infer/conditions.h"

#include <memory>
#include <mutex>

namespace oddsmith::logic {

/// The structure of some constraints and questions, cut out of their circuit and free of any
/// probability. Two programs with equal skeletons compile to the same diagrams.
struct Skeleton {
    Circuit circuit;
    std::vector<int> arities; ///< By the skeleton's own numbering of the choices.
    std::vector<Literal> constraints;
    std::vector<Literal> questions;

    bool operator==(const Skeleton&) const = default;
};

/// Also gives, for each of the skeleton's choices, its number in the conditions.
std::pair<Skeleton, std::vector<int>> skeletonOf(const Conditions& conditions,
                                                 std::span<const Literal> constraints,
                                                 std::span<const Literal> questions);

struct Diagrams {
    std::vector<int> order; ///< The skeleton's choice at each level.
    std::shared_ptr<const diagram::Diagram> constraints;
    std::vector<diagram::Diagram> questions;
    bool usedFrontier = false;
    std::size_t steps = 0; ///< That compiling took.
};

/// A skeleton with its diagrams, or with the knowledge that none fits.
class Compiled {
public:
    Compiled(Skeleton skeleton, const Monitor& monitor);

    [[nodiscard]] const Skeleton& skeleton() const { return mSkeleton; }
    /// Of the constraints alone, which is all that sampling needs. Null if too big.
    [[nodiscard]] const Diagrams* forSampling() const { return mForSampling.get(); }
    /// With the questions too, compiled when first asked for. Null if too big.
    [[nodiscard]] const Diagrams* forQuestions(const Monitor& monitor) const;

private:
    [[nodiscard]] std::unique_ptr<Diagrams> search(bool withQuestions,
                                                   const Monitor& monitor) const;
    [[nodiscard]] std::unique_ptr<Diagrams> attempt(const std::vector<int>& order,
                                                    bool withQuestions, std::size_t maxSteps,
                                                    const Monitor& monitor) const;

    Skeleton mSkeleton;
    std::vector<std::vector<int>> mOrders;
    bool mHasNetwork = false;
    std::unique_ptr<Diagrams> mForSampling;
    mutable std::mutex mMutex;
    mutable std::optional<std::unique_ptr<Diagrams>> mForQuestions;
};

} // namespace oddsmith::logic
