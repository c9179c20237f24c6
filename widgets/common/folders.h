#pragma once

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace oddsmith {

/// Where a file's relative paths start. Links are followed, since ".." leads out of the real folder
/// and not the one that links to it.
inline QDir realFolderOf(const QString& file)
{
    const QDir folder = QFileInfo(file).absoluteDir();
    return folder.exists() ? QDir(folder.canonicalPath()) : folder;
}

/// A file dialog adds its suffix only to a name with no dot, and so not to "quest v1.2". This does,
/// unless that would replace a file unasked.
inline QString withSuffix(const QString& path, const QString& suffix)
{
    const QString ending = QFileInfo(path).suffix();
    const bool isExtension =
        std::ranges::all_of(ending, [](QChar each) { return each.isLetter(); });
    return isExtension || QFileInfo::exists(path + suffix) ? path : path + suffix;
}

} // namespace oddsmith
