#pragma once

#include "logic/infer/inference.h"

namespace oddsmith::logic {

/// Inference from one decision diagram of all the constraints; null if none fits. An earlier
/// compilation of the same structure is only reweighed. Throws Contradiction.
std::unique_ptr<const Inference> inferExactly(std::shared_ptr<const Conditions> conditions,
                                              const Monitor& monitor,
                                              std::shared_ptr<const Compiled> earlier);

} // namespace oddsmith::logic
