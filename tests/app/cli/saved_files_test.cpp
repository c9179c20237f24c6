#include "workspace.h"

#include <QDirIterator>
#include <QStringEncoder>
#include <QTest>

using namespace oddsmith;

namespace {

const QString saved = ODDSMITH_SOURCE_DIR "/tests/product/saved";

using Saving = std::function<QByteArray(QString)>;

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool marked)
{
    using Flag = QStringConverter::Flag;
    return QStringEncoder(encoding, marked ? Flag::WriteBom : Flag::Default)(text);
}

/// Replaces the spaces that indent each line.
QByteArray indented(QString text, QChar space)
{
    for (qsizetype i = 1; i < text.size(); ++i) {
        if (text[i] == ' ' && (text[i - 1] == '\n' || text[i - 1] == space))
            text[i] = space;
    }
    return text.toUtf8();
}

const QMap<QString, Saving> savings{
    {"byte-order mark",
     [](const QString& text) { return encoded(text, QStringConverter::Utf8, true); }},
    {"UTF-16", [](const QString& text) { return encoded(text, QStringConverter::Utf16LE, true); }},
    {"bare UTF-16",
     [](const QString& text) { return encoded(text, QStringConverter::Utf16BE, false); }},
    {"Windows-1252", [](const QString& text) { return text.toLatin1(); }},
    {"CRLF", [](QString text) { return text.replace("\n", "\r\n").toUtf8(); }},
    {"CR", [](QString text) { return text.replace('\n', '\r').toUtf8(); }},
    {"no final newline", [](const QString& text) { return text.chopped(1).toUtf8(); }},
    {"tabs", [](const QString& text) { return indented(text, '\t'); }},
    {"non-breaking spaces", [](const QString& text) { return indented(text, QChar::Nbsp); }}};

bool isGenerator(const QString& name)
{
    return !name.endsWith(".png") && !name.endsWith(".weights") && !name.endsWith(".tsx") &&
           name != "names.txt" && name != "plot.layout.json";
}

/// Copies a folder of saved files, with each text saved in some way, and lists its generators.
QStringList copyInto(const Workspace& workspace, const QString& from, const QString& to,
                     const Saving& saving = {})
{
    QDir().mkpath(workspace.path(to));
    QStringList generators;
    for (const QFileInfo& entry : QDir(from).entryInfoList(QDir::Files)) {
        QFile file(entry.filePath());
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        const bool isText = !bytes.contains('\0');
        workspace.write(to + '/' + entry.fileName(), saving && isText ? saving(bytes) : bytes);
        if (isGenerator(entry.fileName()))
            generators << entry.fileName();
    }
    return generators;
}

Outcome sample(const Workspace& workspace, const QString& folder, const QString& file)
{
    return workspace.run(QString("sample \"%1/%2\" -n 2").arg(folder, file));
}

} // namespace

class SavedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatThatWasReleasedOpens()
    {
        const Workspace workspace;
        for (const QFileInfo& format : QDir(saved).entryInfoList({"format-*"}, QDir::Dirs)) {
            for (const QString& file : copyInto(workspace, format.filePath(), format.fileName())) {
                const Outcome outcome = sample(workspace, format.fileName(), file);
                QVERIFY2(outcome.status == 0, qPrintable(outcome.messages));
                // A bare text level has no settings that could answer advice on its patterns.
                QVERIFY2(file.endsWith(".txt") || !outcome.messages.contains("warning"),
                         qPrintable(outcome.messages));
                QCOMPARE(outcome.jsonLines().size(), 2);
                mTidy[file] = outcome.output;
            }
        }
        QVERIFY(mTidy.size() >= 9);
    }

    void untidyFilesGiveTheSameSamples_data()
    {
        QTest::addColumn<QString>("saving");
        for (const QString& name : savings.keys())
            QTest::newRow(qPrintable(name)) << name;
    }

    void untidyFilesGiveTheSameSamples()
    {
        QFETCH(QString, saving);
        const Workspace workspace;
        const QString folder = "Mes dédales 迷路";
        for (const QString& file :
             copyInto(workspace, saved + "/format-1", folder, savings[saving])) {
            const Outcome outcome = sample(workspace, folder, file);
            QVERIFY2(outcome.output == mTidy[file], qPrintable(file + ": " + outcome.messages));
        }
    }

    void theCaseOfANameDoesNotMatter()
    {
        const Workspace workspace;
        for (const QString& file : copyInto(workspace, saved + "/format-1", "in")) {
            workspace.write("in/A" + file.toUpper(), workspace.read("in/" + file));
            const Outcome outcome = sample(workspace, "in", 'A' + file.toUpper());
            QVERIFY2(outcome.output == mTidy[file], qPrintable(file + ": " + outcome.messages));
        }
    }

    void aLocaleChangesTheMessagesAndNotTheResults()
    {
        Workspace workspace;
        const QStringList files = copyInto(workspace, saved + "/format-1", "in");
        const QString english = workspace.run("check missing.pl").messages;
        workspace.setLocale("de_DE.UTF-8");
        for (const QString& file : files)
            QCOMPARE(sample(workspace, "in", file).output, mTidy[file]);
        const QString german = workspace.run("check missing.pl").messages;
        QVERIFY(german.startsWith("missing.pl: error: "));
        QVERIFY(german != english);
    }

    void onlyPathsChangeWhenAFileIsSavedElsewhere()
    {
        const Workspace workspace;
        copyInto(workspace, saved + "/format-1", "in");
        QVERIFY(QDir(workspace.path("in")).mkdir("folk"));
        workspace.write("in/folk/cats.gen", "A cat can be grey.\n");
        workspace.write("in/keep.level.json",
                        workspace.read("in/keep.level.json")
                            .replace("cats.gen\"", "folk\", \"title\": \"maze.pl\""));
        const Outcome outcome = workspace.run("steer in/keep.level.json -n 1 -o moved.level.json");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.messages));
        QVERIFY(workspace.read("moved.level.json").contains("\"title\": \"maze.pl\""));
        QCOMPARE(workspace.run("sample moved.level.json").jsonLines().size(), 1);
    }

    void aTiledMapInJsonKeepsItsSteeringWhenSavedElsewhere()
    {
        const Workspace workspace;
        copyInto(workspace, saved + "/format-1", "in");
        workspace.write("in/map.json", workspace.read("in/room.tmj"));
        QCOMPARE(workspace.run("steer in/map.json --define one=1 -n 0 -o a.tiles.json").status, 0);
        QVERIFY(workspace.run("sample a.tiles.json").output.contains("\"one\":1"));
    }

    void anEncodingThatCannotBeToldIsDoubted()
    {
        const Workspace workspace;
        workspace.write("coin.pl", "0.5::a.\nquery(a). % \xEC\xEE\xED\xE5\xF2\xE0\n");
        const Outcome outcome = workspace.run("sample coin.pl");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.messages.startsWith("coin.pl:2: warning: this text is not UTF-8"));
    }

private:
    QMap<QString, QString> mTidy; ///< Each file's samples, as the first test found them.
};

QTEST_GUILESS_MAIN(SavedFilesTest)
#include "saved_files_test.moc"
