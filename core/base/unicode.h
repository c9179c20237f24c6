#pragma once

#include <string>
#include <string_view>

// All text here is UTF-8.
namespace oddsmith {

/// The bytes in the space that the text starts with, if it is one of those that come with text
/// pasted from a web page or a word processor, such as a non-breaking one. Otherwise 0.
std::size_t oddSpaceLength(std::string_view text);

/// Without the spaces of any sort, and the tabs, at either end.
std::string_view withoutOuterSpaces(std::string_view text);

/// With plain spaces for the odd ones outside double quotes, in which a backslash escapes.
std::string withPlainSpaces(std::string_view code);

/// The same for XML, whose values and words keep theirs.
std::string withPlainXmlSpaces(std::string_view xml);

/// With each accent joined to its letter (NFC), since some systems keep the two apart.
std::string composed(std::string_view text);

/// In lower case, in any script.
std::string smallLetters(std::string_view text);

bool startsWithCapital(std::string_view text);

} // namespace oddsmith
