#include "layout/file/layout_file.h"

namespace oddsmith::layout {

std::vector<std::string*> filesNamedBy(Layout& layout)
{
    std::vector<std::string*> files{&layout.space.file, &layout.space.mask};
    std::erase_if(files, [](const std::string* file) { return file->empty(); });
    return files;
}

} // namespace oddsmith::layout
