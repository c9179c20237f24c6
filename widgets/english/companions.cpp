#include "english/companions.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <algorithm>
#include <tuple>

namespace oddsmith::english {
namespace {

bool haveSameContent(const QString& first, const QString& second)
{
    QFile one(first);
    QFile other(second);
    return one.open(QIODevice::ReadOnly) && other.open(QIODevice::ReadOnly) &&
           one.readAll() == other.readAll();
}

} // namespace

QString mainFileIn(const QString& folder)
{
    constexpr qsizetype mostCompared = 100;
    constexpr qint64 mostBytes = 20'000;
    const QFileInfoList files =
        QDir(folder).entryInfoList({"*.gen"}, QDir::Files).mid(0, mostCompared);
    QString best;
    std::tuple<bool, qsizetype, qint64> bestRank;
    for (const QFileInfo& each : files) {
        QFile file(each.filePath());
        const QString text =
            file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(mostBytes)) : QString();
        const auto isMentioned = [&](const QFileInfo& other) {
            return other.fileName() != each.fileName() &&
                   text.contains(other.completeBaseName(), Qt::CaseInsensitive);
        };
        const std::tuple<bool, qsizetype, qint64> rank(
            each.completeBaseName().compare(QDir(folder).dirName(), Qt::CaseInsensitive) == 0,
            std::count_if(files.begin(), files.end(), isMentioned), each.size());
        if (best.isEmpty() || rank > bestRank) {
            best = each.filePath();
            bestRank = rank;
        }
    }
    return best;
}

QStringList companionsOf(const Reading& reading, const Source& document)
{
    QStringList paths;
    for (const std::filesystem::path& path : reading.files) {
        if (path != document.path)
            paths << QString::fromStdU16String(path.u16string());
    }
    for (const WordList& list : reading.ontology.lists)
        paths << QString::fromStdString(list.name);
    return paths;
}

Carriage carryCompanions(const QStringList& companions, const QString& from, const QString& to)
{
    Carriage carriage;
    for (const QString& path : companions) {
        const QString name = QDir(from).relativeFilePath(path);
        const QString copy = QDir(to).filePath(name);
        if (!name.startsWith(u"..") && QDir().mkpath(QFileInfo(copy).path()) &&
            QFile::copy(path, copy))
            carriage.copied << name;
        else if (!haveSameContent(path, copy))
            carriage.leftBehind << name;
    }
    return carriage;
}

} // namespace oddsmith::english
