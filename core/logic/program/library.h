#pragma once

#include "base/phrase.h"

#include <optional>
#include <string>

namespace oddsmith::logic {

/// The predicates that are written in the language itself: the files of logic/library, joined.
std::string libraryText();

/// Why `library(name)` cannot be used, if it cannot.
std::optional<Phrase> libraryRefusal(const std::string& name);

} // namespace oddsmith::logic
