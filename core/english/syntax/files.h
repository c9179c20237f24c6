#pragma once

#include "base/monitor.h"
#include "english/syntax/statement.h"
#include "generator/source.h"

#include <deque>
#include <filesystem>
#include <vector>

namespace oddsmith::english {

/// The lines of all the files of a generator, parsed.
struct Script {
    struct File {
        std::filesystem::path path;
        std::deque<Line> lines; ///< Statements point into these.
        bool isOwn = false;     ///< It was opened, and not brought in by another.
    };
    struct Unread {
        Line* line = nullptr;
        /// Nothing, if the sentence has no verb that the language knows.
        std::optional<Diagnostic> fault;
    };

    std::deque<File> files;
    /// Those of a file come after those of the files that it brings in.
    std::vector<Said> statements;
    std::vector<Sentence> sentences;
    std::vector<Unread> unread;
    std::vector<Diagnostic> problems; ///< Of files that cannot be read, or may be misread.
};

/// A folder's script has all of its `.gen` files. That of one file has the file itself, whatever it
/// imports, and each neighbour that is named after a word that it, or the request, mentions.
Script readScript(const Source& source, const Monitor& monitor);

bool isFolder(const std::filesystem::path& path);
/// Equal for all the ways to name one file.
std::filesystem::path wholePath(const std::filesystem::path& path);

/// The folder that the source is, or lies in.
std::filesystem::path folderOf(const Source& source);

/// The files in a folder that have this extension in any case, by name. Hidden ones are left out.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder,
                                           std::string_view extension);

/// Equal for names that differ only in case, or in how their words are joined.
std::string fileKey(std::string_view name);

std::vector<std::string_view> splitLines(std::string_view text);

/// The settings that a generator in English takes.
inline const std::string requestSetting = "imagine";
inline const std::string typedSetting = "declare"; ///< Further sentences, one a line.
inline const std::string keptSetting = "keep";

/// The file in which the places of those further sentences lie.
inline const std::string typedFile = "prompt";

} // namespace oddsmith::english
