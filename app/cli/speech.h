#pragma once

#include "base/diagnostic.h"

#include <string>
#include <string_view>

namespace oddsmith::cli {

const Phrase::Translator& systemTranslator();

/// A phrase in the system's language. This is for messages and help.
std::string said(const Phrase& words);

/// For reports on standard output: the system's on a terminal, and otherwise none, since programs
/// may read them.
Phrase::Translator reportTranslator();
std::string reported(const Phrase& words);

/// A diagnostic in the system's language, quoting its line of the text. The words "error",
/// "warning" and "note" stay, since editors look for them.
std::string said(Diagnostic diagnostic, std::string_view text = {});

} // namespace oddsmith::cli
