#pragma once

#include "base/monitor.h"
#include "grammar/derive/rulebook.h"

namespace oddsmith::grammar {

/// The local shapes that a grammar made in a trial run: which symbols an edge joins, and how many
/// edges a symbol has. They guide a search, and prove nothing.
class Habits {
public:
    /// In place of a stage, for missions that are done.
    static constexpr int finished = -1;

    Habits(const Rulebook& book, const Monitor& monitor);

    /// How many of the graph's shapes were never seen in that stage.
    [[nodiscard]] int surprise(const Graph& graph, int stage) const;
    /// For each node, whether it is in such a shape.
    [[nodiscard]] std::vector<bool> surprising(const Graph& graph, int stage) const;

private:
    void note(const Graph& graph, int stage);

    std::vector<bool> mSeen; ///< By hash.
};

} // namespace oddsmith::grammar
