#pragma once

#include <algorithm>
#include <filesystem>
#include <string>

namespace oddsmith {

/// The file that a document in this folder names. One written on Windows opens elsewhere too.
inline std::filesystem::path namedIn(const std::filesystem::path& folder, std::string name)
{
    std::ranges::replace(name, '\\', '/');
    return folder / name;
}

} // namespace oddsmith
