#pragma once

#include "logic/syntax/terms.h"

#include <span>
#include <string>

namespace oddsmith::logic {

/// A term as ProbLog prints it. Variables without a name print as `_`.
std::string print(const Terms& terms, Term term, std::span<const std::string> variableNames = {});

/// The same, cut short to fit in a message.
std::string printBriefly(const Terms& terms, Term term,
                         std::span<const std::string> variableNames = {});

/// An atom or string without its quotes; any other term as it prints.
std::string plainText(const Terms& terms, Term term);

/// A goal's predicate, such as `edge/2`.
std::string signatureOf(const Terms& terms, Term goal);

} // namespace oddsmith::logic
