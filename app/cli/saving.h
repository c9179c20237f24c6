#pragma once

#include "job.h"

namespace oddsmith::cli {

/// Throws a Failure if the folder that an output would be saved in does not exist.
void checkFolder(const std::filesystem::path& output);

/// The source as its kind writes it, so that a change to it is all that differs. A bare tile map
/// becomes a document that names it, and then the output must be one too. Throws a Failure.
Source asDocument(const Source& source, const Generator& generator,
                  const std::filesystem::path& output);

} // namespace oddsmith::cli
