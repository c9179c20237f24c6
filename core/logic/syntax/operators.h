#pragma once

#include <optional>
#include <string_view>

namespace oddsmith::logic {

/// A lower priority binds more tightly. `left` and `right` are the most that each operand may have.
struct Operator {
    int priority = 0;
    int left = 0;
    int right = 0;
};

constexpr int clausePriority = 1200;
constexpr int argumentPriority = 999;

std::optional<Operator> infixOperator(std::string_view name);
std::optional<Operator> prefixOperator(std::string_view name);

} // namespace oddsmith::logic
