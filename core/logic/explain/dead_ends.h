#pragma once

#include "logic/explain/body_walk.h"
#include "logic/explain/near_misses.h"

namespace oddsmith::logic {

/// Where one way to prove a goal stops.
struct DeadEnd {
    Instance instance; ///< With the values that it had got by then.
    /// The first goal that fails. Nothing, if the body holds and the toss came out otherwise.
    std::optional<Premise> premise;
};

struct DeadEnds {
    std::vector<DeadEnd> listed;
    bool complete = true;
};

/// The designer's clauses whose heads match a goal.
std::vector<Clause> clausesMatching(const Program& program, Terms& terms, Unifier& unifier,
                                    Term goal);

/// Finds where the ways to a goal stop, in a world in which it does not hold. The near misses come
/// first. A clause that has none is then tried as it is written.
DeadEnds findDeadEnds(Term goal, std::span<const Clause> clauses, const NearMisses& nearMisses,
                      Terms& terms, Derivations& world, Unifier& unifier);

} // namespace oddsmith::logic
