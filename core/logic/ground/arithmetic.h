#pragma once

#include "logic/program/unifier.h"

#include <cstdint>
#include <variant>

namespace oddsmith::logic {

using Number = std::variant<std::int64_t, double>;

double toDouble(const Number& number);

/// The value of an arithmetic expression, by ProbLog's rules: `/` always gives a float, and `//`
/// and `mod` round down. Throws GoalError or FreeVariable.
Number evaluate(const Terms& terms, const Frame& frame, Term expression, Effort& effort);

/// A function of two numbers, such as "+" or "max".
Number applyFunction(std::string_view name, const Number& first, const Number& second);

Term toTerm(Terms& terms, const Number& number);

std::partial_ordering compareNumbers(const Number& first, const Number& second);

} // namespace oddsmith::logic
