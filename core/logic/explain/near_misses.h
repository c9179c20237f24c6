#pragma once

#include "logic/explain/derivations.h"

namespace oddsmith::logic {

/// The clause instances that could give a goal in some other world. Of the thousands of cells that
/// are reached, only the neighbours bear on why this one is not.
struct NearMisses {
    std::vector<Instance> instances;
    /// The goal is recursive, and these are the ways into the whole region that is cut off with it.
    bool formCut = false;
};

/// For a goal that does not hold in `world`.
NearMisses findNearMisses(Term goal, const Program& program, Terms& terms, Derivations& world,
                          Derivations& allWorlds, Unifier& unifier);

} // namespace oddsmith::logic
