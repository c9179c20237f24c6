#pragma once

#include "base/phrase.h"

#include <string>

// CLI11 speaks only English, so its words are picked up here and said again.
namespace oddsmith::cli {

/// Its help text, with the headings and labels in the system's language.
std::string translatedHelp(std::string help);

/// One of its complaints about the arguments. Any other text stays as it is.
Phrase rephrased(const std::string& complaint);

} // namespace oddsmith::cli
