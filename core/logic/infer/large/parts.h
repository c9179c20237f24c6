#pragma once

#include "logic/infer/inference.h"
#include "logic/infer/large/spanned_network.h"
#include "logic/infer/weighed_diagram.h"

namespace oddsmith::logic {

/// Conditions that fit no single diagram, split into independent parts that can each be drawn
/// exactly, and the constraints that are left over.
struct Parts {
    /// Throws Contradiction.
    Parts(std::shared_ptr<const Conditions> whole, const Monitor& monitor);

    std::shared_ptr<const Conditions> conditions;
    std::vector<SpannedNetwork> networks;
    /// Of the constraints that have nothing to do with the networks, if it fits.
    std::optional<WeighedDiagram> diagram;
    std::vector<int> freeChoices;

    std::vector<std::size_t> leftOver; ///< Indices of constraints, ties among them.
    std::vector<Literal> hardLeftOver; ///< Those that are not ties.
    std::vector<Conditions::Tie> softLeftOver;
    /// What a chain must check besides, since its moves do not keep it true by themselves.
    std::vector<Literal> fragile;

    std::size_t worldSize = 0;

    /// What must be evaluated to judge a world.
    [[nodiscard]] std::vector<Literal> judgedLiterals(bool withFragile) const;
    /// The logarithm of the left-over preferences' weight, as a share of the most that it can be.
    [[nodiscard]] double logPreference(const Evaluator& evaluator) const;
};

/// Draws every part, paying no heed to what is left over.
class PartsSampler : public WorldSampler {
public:
    explicit PartsSampler(const Parts& parts);
    void draw(Random& random, const Monitor& monitor, World& world) override;

private:
    const Parts& mParts;
    std::vector<RootedSampler> mSamplers;
};

} // namespace oddsmith::logic
