#pragma once

#include "logic/learn/cases.h"
#include "logic/learn/subject.h"

namespace oddsmith::logic {

/// Why an example is left out, with the line of evidence that it breaks, if any.
std::vector<Diagnostic> impossibleCase(const Case& example, const Model& model,
                                       const Monitor& monitor);

/// Adds a note for whatever in a statement was not learnt.
void noteUntaught(const Subject& subject, const Model& model, std::vector<Diagnostic>& notes);

} // namespace oddsmith::logic
