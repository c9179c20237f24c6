#pragma once

#include "logic/program/statement.h"

namespace oddsmith::logic {

/// Reads a sentence as a statement, with ranges, aggregates and counts spelled out. Throws a
/// SyntaxError if it is not one.
Statement translate(const Sentence& sentence, Terms& terms);

} // namespace oddsmith::logic
