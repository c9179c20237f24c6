#include "studio_fixture.h"

#include "window/memory_watch.h"

#include <QDirIterator>
#include <QPushButton>
#include <QTest>

using namespace oddsmith;

namespace {

const QByteArray coin = "0.5::heads.\nquery(heads).\n";

QStringList drafts()
{
    QStringList found;
    QDirIterator files(Recovery::home().path(), {"*.json"}, QDir::Files,
                       QDirIterator::Subdirectories);
    while (files.hasNext())
        found << files.next();
    return found;
}

/// Starts the studio again, with the drafts that a kill at this moment would have left.
void killAndRestart(StudioFixture& studio)
{
    const QDir left(studio.path("left"));
    QVERIFY(left.mkpath("."));
    for (const QString& draft : drafts())
        QVERIFY(QFile::copy(draft, left.filePath(QFileInfo(draft).fileName())));
    studio.openWindow();
    QVERIFY(QDir().rename(left.path(), Recovery::home().filePath("killed")));
    studio.window().start({});
}

void answerNotice(StudioFixture& studio, const QString& label)
{
    const auto find = [&]() -> QPushButton* {
        for (QPushButton* button : studio.window().notices().findChildren<QPushButton*>()) {
            if (button->isVisible() && button->text() == label)
                return button;
        }
        return nullptr;
    };
    QTRY_VERIFY(find() != nullptr);
    find()->click();
}

} // namespace

class KeptWorkTest : public QObject {
    Q_OBJECT

private slots:
    void unsavedEditsOutliveAKill()
    {
        StudioFixture studio;
        const QString path = studio.write("coin.pl", coin);
        studio.window().openPaths({path});
        QTest::keyClicks(studio.code(), "%mine ");
        QTRY_COMPARE(drafts().size(), 1);

        killAndRestart(studio);
        QCOMPARE(studio.page().document().text(), "%mine " + coin);
        QCOMPARE(studio.page().document().filePath(), path);
        QVERIFY(studio.window().isWindowModified());
        QVERIFY(studio.window().notices().text().contains("recovered"));
        QCOMPARE(studio.read("coin.pl"), coin);

        studio.press(QKeySequence::Save);
        QTRY_COMPARE(drafts().size(), 0);
    }

    void recoveredWorkDoesNotReplaceANewerFileUnasked()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QTest::keyClicks(studio.code(), "%mine ");
        QTRY_COMPARE(drafts().size(), 1);
        studio.write("coin.pl", "%theirs\n");

        killAndRestart(studio);
        QCOMPARE(studio.page().document().text(), "%mine " + coin);
        QVERIFY(studio.window().notices().text().contains("another program"));
        studio.answer(QMessageBox::Cancel);
        studio.press(QKeySequence::Save);
        QCOMPARE(studio.read("coin.pl"), "%theirs\n");
    }

    void aFileThatIsBrokenOutsideLeavesTheOpenCopyUnsaved()
    {
        StudioFixture studio;
        const QByteArray layout =
            R"({"kind": "layout", "format": 1, "regions": ["all"], "space": {"type": "grid", "width": 2, "height": 2}})";
        studio.window().openPaths({studio.write("a.layout.json", layout)});
        studio.write("a.layout.json", "{");
        answerNotice(studio, "Reload");
        QVERIFY(studio.window().notices().text().contains("could not be reloaded"));
        QVERIFY(studio.page().document().isModified());
    }

    void aNoticeWaitsBeneathOneOfAnotherTopic()
    {
        StudioFixture studio;
        NoticeBar& notices = studio.window().notices();
        notices.post(nullptr, {"first", {}, Notice::Topic::Autosave});
        notices.post(nullptr, {"second", {}, Notice::Topic::Memory});
        QCOMPARE(notices.text(), "second");
        answerNotice(studio, "OK");
        QCOMPARE(notices.text(), "first");
    }

    void theNumberOfSamplesIsRemembered()
    {
        StudioFixture studio;
        QWidget* count = studio.control("Number of samples");
        QTest::keyClick(count, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(count, "12");
        QTest::keyClick(count, Qt::Key_Return);
        studio.openWindow();
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QVERIFY(studio.settle());
        QCOMPARE(studio.page().results().sampleCount(), 12U);
    }

    void aNameWithADotGetsItsSuffix()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        studio.answerWithFile(studio.path("coin v1.2"));
        QVERIFY(studio.workspace().saveAs(studio.page()));
        QCOMPARE(studio.read("coin v1.2.pl"), coin);
    }

    void newDocumentsOfEveryKindOutliveAKill()
    {
        StudioFixture studio;
        QStringList texts;
        for (const EditorKind& kind : editorKinds()) {
            studio.create(kind);
            studio.page().document().undoStack().resetClean();
            texts << studio.page().document().text();
        }
        QTRY_COMPARE(drafts().size(), texts.size());

        killAndRestart(studio);
        QStringList recovered;
        for (const DocumentPage* page : studio.workspace().pages())
            recovered << page->document().text();
        QCOMPARE(recovered, texts);
    }

    void theDraftsOfARunningStudioAreLeftAlone()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QTest::keyClicks(studio.code(), " ");
        QTRY_COMPARE(drafts().size(), 1);

        MainWindow second({});
        second.start({});
        QCOMPARE(second.workspace().count(), 0);
        QCOMPARE(drafts().size(), 1);
    }

    void aDamagedDraftIsKeptAndTold()
    {
        StudioFixture studio;
        const QDir folder(studio.path(""));
        studio.write(folder.relativeFilePath(Recovery::home().filePath("killed/1.json")), "{\"ki");
        studio.window().start({});
        QVERIFY(studio.window().notices().text().contains("1.json"));
        QCOMPARE(drafts().size(), 1);
    }

    void aChangeFromOutsideIsOfferedForReload()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QTest::keyClicks(studio.code(), " ");
        studio.write("coin.pl", "%theirs\n" + coin);
        answerNotice(studio, "Reload");
        QCOMPARE(studio.page().document().text(), "%theirs\n" + coin);
        QVERIFY(!studio.window().isWindowModified());

        studio.press(QKeySequence::Undo);
        QCOMPARE(studio.page().document().text(), " " + coin);
    }

    void savingOverAChangeFromOutsideAsksFirst()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        studio.write("coin.pl", "%theirs\n");
        studio.answer(QMessageBox::Cancel);
        studio.press(QKeySequence::Save);
        QCOMPARE(studio.read("coin.pl"), "%theirs\n");

        answerNotice(studio, "Keep Mine");
        studio.press(QKeySequence::Save);
        QCOMPARE(studio.read("coin.pl"), coin);
    }

    void aDeletedFileCanBeSavedAgain()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("coin.pl", coin)});
        QVERIFY(QFile::remove(studio.path("coin.pl")));
        answerNotice(studio, "Save It Again");
        QCOMPARE(studio.read("coin.pl"), coin);
    }

    void aRunThatFillsTheMemoryIsStopped()
    {
        StudioFixture studio;
        std::int64_t used = 0;
        const auto filling = [&used] { return MemoryReading{used += 1 << 28, 0}; };
        const MemoryWatch watch(studio.workspace(), studio.window().notices(), filling);
        studio.window().openPaths({studio.write("coin.pl", coin)});
        studio.page().setBatch({.count = 1'000'000'000});
        QTRY_VERIFY(studio.window().notices().text().contains("memory"));
        QVERIFY(studio.settle());
    }

    void textInAnotherScriptsEncodingIsTold()
    {
        StudioFixture studio;
        studio.window().openPaths({studio.write("west.pl", coin + "% d\xE9j\xE0 \xAB\xE9\n")});
        QCOMPARE(studio.window().notices().text(), "");
        studio.window().openPaths({studio.write("east.pl", coin + "% \xEC\xEE\xED\xE5\xF2\xE0\n")});
        QVERIFY(studio.window().notices().text().startsWith("Line 3: this text is not UTF-8"));
    }
};

QTEST_MAIN(KeptWorkTest)
#include "kept_work_test.moc"
