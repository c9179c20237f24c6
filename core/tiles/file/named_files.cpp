#include "tiles/file/tiles_file.h"

namespace oddsmith::tiles {

std::vector<std::string*> filesNamedBy(Tiles& document)
{
    std::vector<std::string*> files{&document.example.file};
    if (document.draft)
        files.push_back(&document.draft->file);
    for (Stamp& stamp : document.stamps)
        files.push_back(&stamp.file);
    std::erase_if(files, [](const std::string* file) { return file->empty(); });
    return files;
}

} // namespace oddsmith::tiles
