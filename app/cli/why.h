#pragma once

#include "job.h"

namespace oddsmith::cli {

/// Prints why the requested atom holds in a sample, or why not.
void printWhy(const Job& job);

} // namespace oddsmith::cli
