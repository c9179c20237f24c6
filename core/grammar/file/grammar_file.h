#pragma once

#include "base/json.h"
#include "generator/source.h"
#include "grammar/grammar.h"

namespace oddsmith::grammar {

/// Reads our format or pgg's. Throws a Failure only where the JSON has the wrong shape, so that an
/// editor can open a grammar with mistakes in it. It ignores the source's settings.
Grammar readGrammar(const Source& source);

/// In our format.
std::string writeGrammar(const Grammar& grammar);

/// Whether this is the JSON of Madkour et al.'s pgg, which names no kind.
bool isPgg(const Json& root);
Grammar readPgg(const Json& root);

} // namespace oddsmith::grammar
