#include "level/file/level_file.h"

namespace oddsmith::level {

std::vector<std::string*> filesNamedBy(Level& level)
{
    std::vector<std::string*> files{&level.mission.file, &level.layout.file, &level.cast.file};
    for (StageFile& tileset : level.tilesets)
        files.push_back(&tileset.file);
    for (Style& style : level.styles)
        files.push_back(&style.source.file);
    std::erase_if(files, [](const std::string* file) { return file->empty(); });
    return files;
}

} // namespace oddsmith::level
