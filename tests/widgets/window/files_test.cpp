#include "studio_fixture.h"

#include <QApplication>
#include <QMimeData>
#include <QTest>

using namespace oddsmith;

namespace {

const QByteArray coin = "0.5::heads.\nquery(heads).\n";

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void editsAreUndoneAndSavedByKeyboard()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QTest::keyClicks(studio.code(), "%one two");
        studio.press(QKeySequence::Undo);
        QVERIFY(studio.window().isWindowModified());
        studio.press(QKeySequence::Save);
        QCOMPARE(studio.read("coin.pl"), "%one" + coin);
        QVERIFY(!studio.window().isWindowModified());
        studio.press({"Ctrl+Shift+Z"});
        QVERIFY(studio.page().document().text().startsWith("%one two"));
    }

    void unsavedWorkIsAskedAbout()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("a.pl", coin)});
        QTest::keyClicks(studio.code(), " ");
        studio.window().openPaths({studio.write("b.pl", coin)});
        QTest::keyClicks(studio.code(), " ");

        studio.answer(QMessageBox::Cancel);
        QVERIFY(!studio.window().close());
        QVERIFY(studio.lastMessage().contains("a.pl"));
        studio.answer(QMessageBox::Discard);
        studio.press({"Ctrl+W"});
        studio.answer(QMessageBox::Save);
        QVERIFY(studio.window().close());
        QCOMPARE(studio.read("a.pl"), coin);
        QCOMPARE(studio.read("b.pl"), " " + coin);
    }

    void aFailedSaveIsToldAndLosesNothing()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("gone/coin.pl", coin)});
        QTest::keyClicks(studio.code(), " ");
        QVERIFY(QDir(studio.path("gone")).removeRecursively());
        studio.write("gone", "a file where the folder was");

        studio.answer(QMessageBox::Save);
        studio.answer(QMessageBox::Ok);
        QVERIFY(!studio.window().close());
        QVERIFY(studio.lastMessage().contains("could not be saved"));
        QVERIFY(studio.page().document().isModified());

        studio.answerWithFile(studio.path("rescued"));
        studio.press({"Ctrl+Shift+S"});
        QCOMPARE(studio.read("rescued.pl"), " " + coin);
    }

    void aShippedExampleOpensAsACopy()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("resources/examples/maze.pl", coin)});
        QTest::keyClicks(studio.code(), " ");
        studio.answerWithFile(studio.path("mine.pl"));
        studio.press(QKeySequence::Save);
        QCOMPARE(studio.read("resources/examples/maze.pl"), coin);
        QCOMPARE(studio.read("mine.pl"), " " + coin);
    }

    void aFileThatCannotBeOpenedIsTold()
    {
        StudioFixture studio;
        for (const QString& path : {studio.path("missing.pl"), studio.write("notes.doc", "")}) {
            studio.answer(QMessageBox::Ok);
            studio.window().openPaths({path});
            QVERIFY(studio.lastMessage().contains(QFileInfo(path).fileName()));
        }
        QCOMPARE(studio.workspace().count(), 0);
    }

    void recentFilesReopen()
    {
        StudioFixture studio;
        const QString path = studio.write("R&D.pl", coin);
        studio.window().openPaths({path, path});
        QCOMPARE(studio.workspace().count(), 1);
        studio.press({"Ctrl+W"});
        QCOMPARE(studio.workspace().count(), 0);

        QMenu* recent = studio.window().commands().recentFiles;
        recent->popup({});
        QTest::keyClick(recent, Qt::Key_1);
        QCOMPARE(studio.workspace().count(), 1);
        QCOMPARE(studio.page().document().filePath(), path);
    }

    void droppedFilesOpen()
    {
        StudioFixture studio;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(studio.write("dropped.PL", coin))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&studio.window(), &enter);
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&studio.window(), &drop);
        QTRY_COMPARE(studio.workspace().count(), 1);
        QCOMPARE(studio.page().document().text(), coin);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
