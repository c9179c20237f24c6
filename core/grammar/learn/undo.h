#pragma once

#include "grammar/derive/rulebook.h"

namespace oddsmith::grammar {

/// One way to take a right side back. A right side has several where it hides what was there: the
/// symbol under a '*' that it replaces, or an edge that it adds a second time.
/// Nodes are numbered as in a Rewrite: those of the left side, then the new ones.
struct Undo {
    int rule = 0;
    int side = 0;
    int size = 0;

    Graph result; ///< What to look for. It lacks the deleted nodes, and so has its own numbers.
    Pattern::Plan plan;
    std::vector<int> places;  ///< For each node of the result, its number in the rewrite.
    std::vector<int> degrees; ///< For each new node of the result; -1 for the others.

    std::vector<int> symbols;          ///< Of the left side's nodes before. A wildcard keeps it.
    std::vector<Graph::Edge> dropped;  ///< Those that were not there before.
    std::vector<Graph::Edge> restored; ///< Those that the rule took out.
    bool revives = false;              ///< The rule deletes a node.
    bool redundant = false;            ///< It assumes that an added edge was there already.

    /// A match of the result, in the rewrite's numbers. Deleted nodes are -1.
    [[nodiscard]] std::vector<int> nodesOf(const std::vector<int>& match) const;
};

/// A grammar in reverse.
struct Undos {
    explicit Undos(const Rulebook& book);

    std::vector<Undo> all;
    std::vector<std::vector<int>> byStage;
    bool complete = true; ///< False if a right side has too many to list.
    Pattern::Plan axiomPlan;
};

} // namespace oddsmith::grammar
