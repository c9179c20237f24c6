#pragma once

#include "base/diagnostic.h"

#include <bit>
#include <filesystem>
#include <optional>

namespace oddsmith {

/// A warning, if a text file seems to be in an old encoding for another script, such as
/// Windows-1251 or Shift JIS. Nothing in a file tells those apart, so it is read as Windows-1252.
std::optional<Diagnostic> doubtAboutEncoding(const std::filesystem::path& path);
std::optional<Diagnostic> doubtAboutEncoding(std::string_view bytes, const std::string& file);

/// The byte order, if the text is UTF-16. Without a mark, the sign is the zero bytes of its spaces,
/// digits and punctuation, which fall on one side.
std::optional<std::endian> utf16Order(std::string_view bytes);

/// For a part of a file whose order is known already. It must end between two letters.
std::string decodeText(std::string_view bytes, std::optional<std::endian> order);

} // namespace oddsmith
