#pragma once

#include "generator/source.h"

#include <filesystem>
#include <string>

namespace oddsmith {

/// A document's text for a file elsewhere, from which its relative paths lead to the same files.
/// Throws a Failure.
std::string textMovedTo(const std::filesystem::path& output, const Source& source);

} // namespace oddsmith
