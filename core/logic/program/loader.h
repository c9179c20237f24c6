#pragma once

#include "base/monitor.h"
#include "generator/source.h"
#include "logic/program/program.h"

namespace oddsmith::logic {

/// Reads a program with the files that it consults and the library, and applies its settings.
/// Throws a Failure with every syntax error found.
Program loadProgram(const Source& source, Terms& terms, const Monitor& monitor);

} // namespace oddsmith::logic
