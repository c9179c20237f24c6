#pragma once

#include "generator/generator.h"
#include "generator/source.h"

#include <functional>
#include <memory>

namespace oddsmith {

/// Builds the generator of a source, reusing an earlier one if there is one, as openGenerator does.
/// It throws a Failure, and may be called on any thread.
using Opener = std::function<std::shared_ptr<const Generator>(const Source&, const Monitor&,
                                                              const Generator* earlier)>;

} // namespace oddsmith
