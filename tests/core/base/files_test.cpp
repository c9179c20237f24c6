#include "base/diagnostic.h"
#include "base/files.h"
#include "base/line_reader.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <sstream>

using namespace oddsmith;
namespace fs = std::filesystem;

namespace {

template <typename Action>
QString failureOf(Action action)
{
    try {
        action();
    } catch (const Failure& failure) {
        return failure.what();
    }
    return {};
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        mFolder.emplace();
        mPath = mFolder->path().toStdString();
    }

    void decodesUnicodeAsQtEncodesIt()
    {
        const QString text = "% café 迷路 🐈\r\nedge(1, 2).\rquery(a).\n";
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (const auto mark :
                 {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, mark).encode(text);
                QCOMPARE(decodeText(bytes.toStdString()),
                         "% café 迷路 🐈\nedge(1, 2).\nquery(a).\n");
            }
        }
    }

    void decodesWindows1252()
    {
        QCOMPARE(decodeText("caf\xE9 \x80 \x93x\x94 \x9F"), "café € “x” Ÿ");
        QCOMPARE(decodeText("é \xE9"), "é é");
        QCOMPARE(decodeText("Gru\xDF\x85"), "Gruß…");
        QCOMPARE(decodeText("CAF\xC9\x92S cr\xE8me"), "CAFÉ’S crème");
        QCOMPARE(decodeText("hɒt tΔ\nZo\xEB"), "hɒt tΔ\nZoë");
    }

    void readsLongStreamsByLines()
    {
        QStringList lines;
        for (int line = 0; line < 30'000; ++line)
            lines << QString(line % 7, u'猫') + QString::number(line) + u'é';
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (const char* end : {"\n", "\r\n", "\r"}) {
                const QByteArray bytes = QStringEncoder(encoding).encode(lines.join(end));
                std::istringstream stream(bytes.toStdString());
                LineReader reader(stream, "a");
                QStringList found;
                while (const auto line = reader.next())
                    found << QString::fromUtf8(line->data(), std::ssize(*line));
                QCOMPARE(found, lines);
            }
        }
    }

    void replacesBrokenUtf16()
    {
        QCOMPARE(decodeText(std::string("\xFF\xFE\x00\xD8x\x00y", 7)), "\uFFFDx\uFFFD");
        QCOMPARE(decodeText(""), "");
    }

    void savesOverAFileAndKeepsItsPermissions()
    {
        const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
        saveFile(mPath / "a.pl", "old and long");
        fs::permissions(mPath / "a.pl", permissions);
        saveFile(mPath / "a.pl", "new");
        QCOMPARE(readBytes(mPath / "a.pl"), "new");
        QCOMPARE(fs::status(mPath / "a.pl").permissions(), permissions);
        QCOMPARE(std::distance(fs::directory_iterator(mPath), {}), 1);
    }

    void savesThroughALink()
    {
        fs::create_symlink("real.pl", mPath / "link.pl");
        saveFile(mPath / "link.pl", "first");
        saveFile(mPath / "link.pl", "second");
        QVERIFY(fs::is_symlink(mPath / "link.pl"));
        QCOMPARE(readBytes(mPath / "real.pl"), "second");
    }

    void leavesAReadOnlyFileWhole()
    {
        saveFile(mPath / "a.pl", "old");
        fs::permissions(mPath / "a.pl", fs::perms::owner_read);
        if (QFileInfo(mPath / "a.pl").isWritable())
            QSKIP("This user may write to any file.");
        QVERIFY(failureOf([&] { saveFile(mPath / "a.pl", "new"); }).contains("permission"));
        QCOMPARE(readBytes(mPath / "a.pl"), "old");
    }

    void namesTheCause()
    {
        QVERIFY(failureOf([&] { readBytes(mPath / "none.pl"); }).contains("no such file"));
        QVERIFY(failureOf([&] { readBytes(mPath); }).contains("is a folder"));
        QVERIFY(failureOf([&] { saveFile(mPath, ""); }).contains("is a folder"));
        QVERIFY(failureOf([&] { saveFile(mPath / "none/a.pl", ""); }).contains("no such file"));
    }

private:
    std::optional<QTemporaryDir> mFolder;
    fs::path mPath;
};

QTEST_APPLESS_MAIN(FilesTest)
#include "files_test.moc"
