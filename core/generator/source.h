#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace oddsmith {

/// A snapshot of a document, from which a generator is built.
struct Source {
    /// Picks the kind, names the file in messages and anchors relative paths. It need not exist.
    std::filesystem::path path;
    std::string text;                            ///< UTF-8 with \n line ends.
    std::map<std::string, std::string> settings; ///< Overrides, as given by --set.
};

} // namespace oddsmith
