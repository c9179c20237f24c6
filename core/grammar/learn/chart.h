#pragma once

#include "grammar/learn/matcher.h"
#include "grammar/learn/undo.h"

#include <unordered_set>

namespace oddsmith::grammar {

/// Every step that could be in a derivation of one mission, as in a chart parser. A fact is that a
/// node exists, that it has a symbol, or that an edge is there. Going up from the mission and then
/// down from the axiom, facts are only ever added, so the chart may hold too much but never too
/// little: what it rules out is impossible.
class Chart {
public:
    /// Nothing, if the effort runs out or a rule that deletes nodes could have been used.
    static std::optional<Chart> of(const Rulebook& book, const Undos& undos, const Graph& mission,
                                   Effort& effort);

    /// Whether a graph on the mission's nodes could have been made by the end of a stage.
    [[nodiscard]] bool allows(const Graph& graph, int stage) const;
    [[nodiscard]] bool allows(int undo, const std::vector<int>& nodes, int stage) const;

private:
    class Builder;

    std::unordered_map<std::uint64_t, int> mEarliest; ///< The first stage that can make a fact.
    std::unordered_set<std::uint64_t> mSteps;
};

} // namespace oddsmith::grammar
