#include "catalog/moving.h"

#include "base/paths.h"
#include "catalog/catalog.h"
#include "layout/file/layout_file.h"
#include "level/file/level_file.h"
#include "tiles/file/tiles_file.h"

#include <system_error>

namespace oddsmith {
namespace {

namespace fs = std::filesystem;

fs::path folderOf(const fs::path& file)
{
    std::error_code unknown; // Reading or saving the file gives the reason.
    return fs::weakly_canonical(fs::absolute(file, unknown).parent_path(), unknown);
}

template <typename Value>
Value moved(Value document, const fs::path& from, const fs::path& to)
{
    for (std::string* file : filesNamedBy(document)) {
        if (fs::path(*file).is_relative())
            *file =
                namedIn(from, *file).lexically_normal().lexically_proximate(to).generic_string();
    }
    return document;
}

/// A Tiled map in JSON becomes a document that names it, and takes over any steering that it holds.
std::string movedTiles(const Source& source, const fs::path& from, const fs::path& to)
{
    Source document{source.path, tiles::writeTiles(moved(tiles::readTiles(source), from, to))};
    if (readSteering(document).empty()) {
        for (SteeringEntry& entry : readSteering(source))
            document.text = withEntry(document, std::move(entry));
    }
    return document.text;
}

} // namespace

std::string textMovedTo(const fs::path& output, const Source& source)
{
    const fs::path from = folderOf(source.path);
    const fs::path to = folderOf(output);
    if (from == to)
        return source.text;
    const std::optional<Kind> kind = kindOf(source);
    if (kind == Kind::Layout)
        return layout::writeLayout(moved(layout::readLayout(source), from, to));
    if (kind == Kind::Tiles)
        return movedTiles(source, from, to);
    if (kind == Kind::Level)
        return level::writeLevel(moved(level::readLevel(source), from, to));
    return source.text;
}

} // namespace oddsmith
