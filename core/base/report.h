#pragma once

#include "base/diagnostic.h"

#include <string>
#include <string_view>

namespace oddsmith {

/// A diagnostic as a compiler prints it, ending in a line break: `file:line:column: error: …`.
/// Given the text that its place points into, that line and a caret follow.
std::string formatDiagnostic(const Diagnostic& diagnostic, std::string_view text = {},
                             const Phrase::Translator& translate = {});

} // namespace oddsmith
