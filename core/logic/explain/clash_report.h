#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"

namespace oddsmith::logic {

struct Model;

/// The ending of a model whose evidence no world meets: an error for each line of the smallest
/// clash found, and a note for each probability that takes part in it.
Failure impossibleEvidence(const Model& model, const Monitor& monitor);

} // namespace oddsmith::logic
