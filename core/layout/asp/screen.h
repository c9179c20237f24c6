#pragma once

#include "layout/asp/asp.h"

namespace oddsmith::layout {

/// An error at a line of the designer's rules, counted from 1.
Diagnostic faultInRules(const AspRules& rules, std::ptrdiff_t line, const Phrase& what);

} // namespace oddsmith::layout
