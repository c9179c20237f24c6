#pragma once

#include "english/model/ontology.h"

#include <filesystem>

namespace oddsmith::english {

/// Reads a file with a value on each line, and adds any warnings. Throws a Failure.
WordList readList(const std::filesystem::path& path, std::vector<Diagnostic>& warnings);

} // namespace oddsmith::english
