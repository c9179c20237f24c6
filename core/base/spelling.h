#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace oddsmith {

/// The known name that a mistyped one most likely meant, if any is near enough to suggest.
std::optional<std::string> nearestName(std::string_view typed, std::span<const std::string> known);

} // namespace oddsmith
