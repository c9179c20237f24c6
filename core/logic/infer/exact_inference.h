#pragma once

#include "logic/infer/inference.h"

namespace oddsmith::logic {

/// All the constraints, compiled. An earlier compilation of the same structure is kept.
struct Compilation {
    std::shared_ptr<const Compiled> compiled;
    std::vector<int> choices; ///< The conditions' number for each of the skeleton's choices.
};

Compilation compile(const Conditions& conditions, const Monitor& monitor,
                    std::shared_ptr<const Compiled> earlier);

/// Inference from a compilation that fits. Throws Contradiction.
std::unique_ptr<const Inference> inferExactly(std::shared_ptr<const Conditions> conditions,
                                              Compilation compilation, const Monitor& monitor);

} // namespace oddsmith::logic
