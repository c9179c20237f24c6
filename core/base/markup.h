#pragma once

#include <string>
#include <string_view>

namespace oddsmith {

/// Text that stays text between XML tags or in an attribute. Letters that XML bars become spaces.
std::string xmlText(std::string_view text);

/// A whole document with spaces for the letters that XML bars, raw or as pugixml numbers them.
std::string withoutXmlBarred(std::string_view xml);

/// Text in quotes that stays text in DOT.
std::string dotText(std::string_view text);

/// A field of CSV that a spreadsheet reads as text, never as a formula. Numbers stay numbers.
std::string csvText(const std::string& text);

} // namespace oddsmith
