#include "window/examples.h"

#include "base/files.h"
#include "paint/sentence.h"
#include "window/editor_kinds.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDirIterator>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStandardPaths>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr QStringView embeddedFolder = u":/examples/";
constexpr QStringView firstExample = u"maze.pl";

QByteArray readEmbedded(const QString& name)
{
    QFile file(embeddedFolder.toString() + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString localised(const QString& text)
{
    return QCoreApplication::translate("Examples", qUtf8Printable(text));
}

/// An example introduces itself on its first line, as in "% Title: one sentence", or in the
/// "title" and "summary" of its JSON.
Example describe(const QString& file)
{
    const QByteArray content = readEmbedded(file);
    const QJsonObject json = QJsonDocument::fromJson(content).object();
    if (json.contains(u"title"))
        return {file, localised(json.value(u"title").toString()),
                localised(json.value(u"summary").toString())};
    const QRegularExpression introduction(QStringLiteral(R"(\A[%#] *([^:\n]+): *(.*))"));
    const auto match = introduction.match(QString::fromUtf8(content));
    if (!match.hasMatch())
        return {file, QFileInfo(file).baseName(), {}};
    const QString summary = match.captured(2);
    return {file, localised(match.captured(1)), localised(capitalised(summary))};
}

/// The other files in a level's folder are its stages, which are no examples by themselves.
bool isStage(const QString& file)
{
    const QString folder = embeddedFolder.toString() + file.section(u'/', 0, 0);
    return !file.endsWith(u".level.json") && !QDir(folder).entryList({"*.level.json"}).isEmpty();
}

/// Differs between versions of a folder, so that a new Oddsmith never mixes in an old one's files.
QString editionOf(const QString& folder)
{
    QCryptographicHash hash(QCryptographicHash::Md5);
    const QDir embedded(embeddedFolder.toString() + folder);
    for (const QString& name : embedded.entryList(QDir::Files, QDir::Name))
        hash.addData(readEmbedded(folder + u'/' + name));
    return QString::fromLatin1(hash.result().toHex().left(8));
}

/// An example in a folder may name the files beside it, which the engine can read only from a disk.
/// Returns where the example would be among them. A run tells of any that is missing.
QString unpackAround(const QString& example)
{
    const QDir home(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                    "/examples/" + editionOf(QFileInfo(example).path()));
    QDirIterator files(embeddedFolder.toString() + QFileInfo(example).path(), QDir::Files,
                       QDirIterator::Subdirectories);
    while (files.hasNext()) {
        const QString name = files.next().mid(embeddedFolder.size());
        // One that is there may have been edited, and the designer's own documents may name it.
        if ((kindOf(name) != nullptr && !isStage(name)) || home.exists(name) ||
            !home.mkpath(QFileInfo(name).path()))
            continue;
        QSaveFile copy(home.filePath(name));
        if (copy.open(QIODevice::WriteOnly) && copy.write(readEmbedded(name)) >= 0)
            copy.commit();
    }
    return home.filePath(example);
}

} // namespace

Source Example::source() const
{
    const QString path = file.contains(u'/') ? unpackAround(file) : file;
    return {path.toStdU16String(), decodeText(readEmbedded(file).toStdString()), {}};
}

std::vector<Example> examples()
{
    std::vector<Example> found;
    QDirIterator files(embeddedFolder.toString(), namePatterns(), QDir::Files,
                       QDirIterator::Subdirectories);
    while (files.hasNext()) {
        if (const QString file = files.next().mid(embeddedFolder.size()); !isStage(file))
            found.push_back(describe(file));
    }
    std::ranges::sort(found, {}, [](const Example& example) {
        return std::pair(example.file != firstExample, example.title);
    });
    return found;
}

bool isShippedExample(const QString& path)
{
    const QRegularExpression shipped(QStringLiteral("/(?:resources|share/oddsmith)/examples/(.+)"));
    const auto match = shipped.match(QFileInfo(path).canonicalFilePath());
    return match.hasMatch() && QFile::exists(embeddedFolder.toString() + match.captured(1));
}

} // namespace oddsmith
