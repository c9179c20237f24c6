#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"

namespace oddsmith::logic {

struct Model;

/// The ending of a model whose evidence no world meets: an error for each line of the smallest
/// clash found, and a note for each probability that takes part in it.
Failure impossibleEvidence(const Model& model, const Monitor& monitor);

/// For evidence that is neither met nor refuted: a failure to find a world, with a note added for
/// each line that no exact method could meet together with the rest.
Failure withHardLines(const Failure& failure, const Model& model, const Monitor& monitor);

} // namespace oddsmith::logic
