#pragma once

#include "base/diagnostic.h"

#include <string>
#include <string_view>

// Between the bytes of UTF-8 text and the lines and columns that people count, from 1.
namespace oddsmith {

Place placeInText(std::string_view text, std::size_t offset, const std::string& file);

/// The byte at which a column starts, or the text's size if it ends before that.
std::size_t offsetInText(std::string_view text, int line, int column);

/// The cells that it takes on a terminal, where East Asian letters take two.
std::size_t widthOnTerminal(std::string_view text);

} // namespace oddsmith
