#pragma once

#include "common/anchored_document.h"
#include "level/file/level_file.h"

namespace oddsmith::level {

inline QString asText(const std::string& text)
{
    return QString::fromStdString(text);
}

using LevelDocument = AnchoredDocument<Level, readLevel, writeLevel>;

} // namespace oddsmith::level
