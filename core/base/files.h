#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace oddsmith {

/// Text as UTF-8 with \n line ends, from UTF-8 or UTF-16 (with or without a byte-order mark) or
/// Windows-1252, and with any line ends.
std::string decodeText(std::string_view bytes);

/// These throw a Failure that names the file and the cause.
std::string readBytes(const std::filesystem::path& path);
std::string readText(const std::filesystem::path& path);

/// Writes a temporary file and renames it, so that a failure leaves the old file whole.
void saveFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace oddsmith
