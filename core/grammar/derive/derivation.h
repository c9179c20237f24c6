#pragma once

#include "base/random.h"
#include "grammar/derive/rewriter.h"

namespace oddsmith::grammar {

/// The steps of a derivation, in order.
class Chain {
public:
    struct Step {
        int rule = 0;
        int side = 0;
        int stage = 0;              ///< An index into Rulebook::stages.
        std::span<const int> nodes; ///< The Host's node for each one of the rule's left side.
    };

    [[nodiscard]] std::size_t size() const { return mSteps.size(); }
    /// Its nodes are valid until the chain changes.
    [[nodiscard]] Step operator[](std::size_t index) const;
    void add(const Step& step);
    void truncate(std::size_t count);

private:
    struct Stored {
        int rule;
        int side;
        int stage;
        int firstNode;
        int nodeCount;
    };

    std::vector<Stored> mSteps;
    std::vector<int> mNodes;
};

/// A mission as it grows from the axiom, by chance or by hand. The rulebook must outlive it.
class Derivation {
public:
    explicit Derivation(const Rulebook& book);

    /// Goes back to the axiom. Call it first.
    void restart(const Monitor& monitor);
    /// Restarts, and takes the first steps of a chain that was made with the same rulebook.
    void replay(const Chain& chain, std::size_t count, const Monitor& monitor);
    /// The step's nodes must be an open match of its rule. Throws a Failure at a limit.
    void apply(const Chain::Step& step, const Monitor& monitor);

    /// Goes on by chance to the end. If a stage cannot reach its least, returns that stage.
    std::optional<int> finish(Random& random, const Monitor& monitor);

    /// The stage's rules that have an open match and are under their caps, in order; none once
    /// the overall cap is reached. Valid until the next call.
    const std::vector<int>& applicable(int stage);
    /// For each right side of each of those rules, in order: the chance that it is picked.
    std::vector<double> odds(int stage);

    [[nodiscard]] const Chain& chain() const { return mChain; }
    [[nodiscard]] const Host& host() const { return mRewriter.host(); }
    [[nodiscard]] const MatchTable& matches() const { return mRewriter.matches(); }

private:
    [[nodiscard]] bool capped() const;
    [[nodiscard]] const std::vector<double>* learntOdds() const;
    Chain::Step pick(int stage, Random& random);
    [[noreturn]] void failAsRunaway() const;

    const Rulebook* mBook;
    Rewriter mRewriter;
    Chain mChain;
    std::vector<int> mUses; ///< By rule.
    std::vector<int> mApplicable;
    std::vector<double> mWeights;
};

/// Derives a whole mission, starting again whenever the recipe falls short. Throws a Failure if it
/// always does.
void derive(const Rulebook& book, Derivation& derivation, Random& random, const Monitor& monitor);

} // namespace oddsmith::grammar
