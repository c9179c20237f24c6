#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace oddsmith {

/// The code points in UTF-8 text.
std::size_t countLetters(std::string_view text);

/// The text with A to Z in lower case, the same in every locale.
std::string lowerCase(std::string_view text);

/// The known name that a mistyped one most likely meant, if any is near enough to suggest.
std::optional<std::string> nearestName(std::string_view typed, std::span<const std::string> known);

} // namespace oddsmith
