#pragma once

#include "grammar/learn/parser.h"

namespace oddsmith::grammar {

/// A mission that the grammar makes, a few edits away from one that it does not. Nodes keep their
/// numbers: one that is taken out leaves a gap, and one that is put in comes last.
struct Repair {
    Graph graph;
    Trace trace;
};

/// Tries single edits first, and of those the ones that leave the most familiar graph.
std::optional<Repair> findRepair(const Parser& parser, const Graph& mission, Effort& effort);

} // namespace oddsmith::grammar
