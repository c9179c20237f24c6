#include "saving.h"

#include "base/spelling.h"
#include "catalog/catalog.h"

#include <system_error>

namespace oddsmith::cli {

namespace fs = std::filesystem;

void checkFolder(const fs::path& output)
{
    std::error_code unreadable;
    if (output.has_parent_path() && !fs::is_directory(output.parent_path(), unreadable))
        throw Failure(
            Ending::Fault, {output.string()},
            phrase("cannot save this file: there is no folder %1", output.parent_path().string()));
}

Source asDocument(const Source& source, const Generator& generator, const fs::path& output)
{
    Source document{source.path, generator.withKnobs(source, {}), source.settings};
    if (kindOf(source) != Kind::Tiles)
        return document;
    if (lowerCase(output.extension().string()) != ".json")
        throw Failure(Ending::Usage, {output.string()},
                      phrase("a tile map keeps its steering and its lessons in a .tiles.json file; "
                             "name one with -o"));
    if (!canHoldSteering(source))
        document.path.replace_extension(".tiles.json");
    return document;
}

} // namespace oddsmith::cli
