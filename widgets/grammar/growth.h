#pragma once

#include "grammar/derive/derivation.h"

#include <QSizeF>

#include <map>

namespace oddsmith::grammar {

// What the derivation page shows. It is all worked out away from the window's thread.

/// Where each node stands, by the number that a derivation gave it.
using Positions = std::map<int, Mission::Point>;

struct NextStep {
    int rule = 0;
    int side = 0;
    int stage = 0;
    std::vector<int> nodes;
    double chance = 0;

    [[nodiscard]] Chain::Step step() const { return {rule, side, stage, nodes}; }
};

/// A derivation after some of its steps.
struct Frame {
    static constexpr int mostNodesShown = 600;
    static constexpr std::size_t mostStepsListed = 200;

    /// Its ids are the derivation's numbers. It is empty if there are too many nodes to show.
    Mission mission;
    int nodeCount = 0;
    std::vector<NextStep> next; ///< The likeliest first.
    int taken = -1;             ///< Which of those the chain goes on with, if any.
    std::size_t unlisted = 0;
};

/// One place for every node that a chain ever makes, so that none moves as the mission grows.
Positions arrangeChain(const Rulebook& book, const Chain& chain, QSizeF area,
                       const Monitor& monitor);

/// A node that has no position yet is given one beside its neighbours.
Frame frameOf(const Rulebook& book, const Chain& chain, std::size_t count, Positions& positions,
              const Monitor& monitor);

/// The chain, carried on to an end. Throws a Failure if the recipe cannot be met from there.
Chain finished(const Rulebook& book, const Chain& chain, std::uint64_t seed,
               const Monitor& monitor);

/// The edges of a frame's mission that a step matches.
std::vector<int> matchedEdges(const Rulebook& book, const Mission& mission, const NextStep& step);

} // namespace oddsmith::grammar
