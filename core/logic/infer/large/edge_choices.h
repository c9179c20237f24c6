#pragma once

#include "base/random.h"
#include "logic/circuit/evaluator.h"
#include "logic/infer/conditions.h"

#include <optional>

namespace oddsmith::logic {

/// The choices that some literals depend on, if they have few enough outcomes between them to list.
std::optional<std::vector<int>> fewChoicesOf(const Conditions& conditions,
                                             std::span<const Literal> literals);

/// For each edge of a network, every way in which its own choices open or shut it. An edge can then
/// be treated as one toss, however many facts it is made of.
class EdgeChoices {
public:
    /// `literals` has the edge's guard, then the constraints that speak only of `choices`. Throws
    /// Contradiction if no outcomes meet those.
    void add(const Conditions& conditions, std::span<const int> choices,
             std::span<const Literal> literals);

    [[nodiscard]] int size() const { return static_cast<int>(mEdges.size()); }
    /// That the edge is open. Exactly 0 or 1 if it is forced.
    [[nodiscard]] double odds(int edge) const { return mEdges[edge].odds; }
    [[nodiscard]] std::span<const int> choices(int edge) const
    {
        return {mChoices.data() + mEdges[edge].firstChoice, mEdges[edge].choiceCount};
    }

    /// Draws the edge's choices, given whether it is open.
    void draw(int edge, bool open, Random& random, World& world) const;

private:
    struct Ways {
        std::size_t firstWeight = 0;
        std::size_t firstOutcome = 0;
        std::size_t count = 0;
    };
    struct Edge {
        double odds = 0;
        std::size_t firstChoice = 0;
        std::size_t choiceCount = 0;
        std::array<Ways, 2> ways; ///< Shut, then open.
    };

    std::vector<Edge> mEdges;
    std::vector<int> mChoices;
    std::vector<int> mOutcomes;
    std::vector<double> mWeights;
};

} // namespace oddsmith::logic
