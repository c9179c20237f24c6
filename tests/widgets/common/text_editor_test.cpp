#include "base/random.h"
#include "common/text_editor.h"

#include <QApplication>
#include <QTest>
#include <QToolTip>

using namespace oddsmith;

class TextEditorTest : public QObject {
    Q_OBJECT

    void open(const std::string& text)
    {
        mEditor = std::make_unique<TextEditor>(Source{"test.pl", text, {}}, "%");
        mEditor->resize(600, 400);
        mEditor->show();
        QVERIFY(QTest::qWaitForWindowActive(mEditor.get()));
    }

    [[nodiscard]] CodeEditor* code() const { return &mEditor->code(); }
    [[nodiscard]] QString text() const { return mEditor->document().text(); }
    [[nodiscard]] QUndoStack& history() const { return mEditor->document().undoStack(); }

    std::unique_ptr<TextEditor> mEditor;

private slots:
    void cleanup() { mEditor.reset(); }

    void typingIsUndoneAWordAtATime()
    {
        open("");
        QTest::keyClicks(code(), "wall door");
        QCOMPARE(history().count(), 2);
        history().undo();
        QCOMPARE(text(), "wall");
        history().undo();
        QCOMPARE(code()->toPlainText(), "");
        QVERIFY(!mEditor->document().isModified());
        history().redo();
        history().redo();
        QCOMPARE(code()->toPlainText(), "wall door");
        QCOMPARE(code()->textCursor().position(), 9);
    }

    void anyEditsUndoToTheStartAndRedoToTheEnd()
    {
        const std::string start = "aa(🔑).\n  b\u00a0b.\n";
        open(start);
        const std::vector keys{Qt::Key_A,      Qt::Key_A,    Qt::Key_Space,     Qt::Key_Return,
                               Qt::Key_Delete, Qt::Key_Left, Qt::Key_Backspace, Qt::Key_Right,
                               Qt::Key_Up,     Qt::Key_Down, Qt::Key_Tab,       Qt::Key_Backtab};
        Random random(7);
        for (int step = 0; step < 600; ++step) {
            const auto modifier = random.chance(0.2) ? Qt::ShiftModifier : Qt::NoModifier;
            QTest::keyClick(code(), keys[random.below(keys.size())], modifier);
        }
        const QString end = code()->toPlainText();
        QVERIFY(history().count() > 50);
        history().setIndex(0);
        QCOMPARE(text().toStdString(), start);
        history().setIndex(history().count());
        QCOMPARE(code()->toPlainText(), end);
    }

    void placesCountCodePoints()
    {
        open("first.\n'🔑🔑' key.\n");
        mEditor->showProblems({{Severity::Note, {"", 1, 1, 5}, phrase("see here")},
                               {Severity::Error, {"", 2, 6, 3}, phrase("no <b>key</b>")},
                               {Severity::Error, {}, phrase("of the whole file")}});
        QCOMPARE(code()->marks().size(), 2U);
        const QTextCursor marked = code()->marks().front().cursor;
        QCOMPARE(marked.selectedText(), "key");

        const QPoint point = code()->cursorRect(marked).center() - QPoint(8, 0);
        QHelpEvent hover(QEvent::ToolTip, point, code()->mapToGlobal(point));
        QApplication::sendEvent(code()->viewport(), &hover);
        QVERIFY(QToolTip::text().contains("no &lt;b&gt;key"));
        QToolTip::hideText();
    }

    void commentsToggleInOneStep()
    {
        open("a :-\n\n    b.\nc.");
        for (int line = 0; line < 3; ++line)
            QTest::keyClick(code(), Qt::Key_Down, Qt::ShiftModifier);
        QTest::keyClick(code(), Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(text(), "% a :-\n\n%     b.\nc.");
        QCOMPARE(history().count(), 1);
        QTest::keyClick(code(), Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(text(), "a :-\n\n    b.\nc.");
    }

    void findsAndReplaces()
    {
        open("door(1). Door(2). door(3).");
        QTest::keyClick(code(), Qt::Key_H, Qt::ControlModifier);
        QWidget* sought = QApplication::focusWidget();
        QTest::keyClicks(sought, "door");
        QCOMPARE(code()->textCursor().selectionStart(), 0);
        QTest::keyClick(sought, Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(code()->textCursor().selectionStart(), 18);

        QTest::keyClick(sought, Qt::Key_Tab);
        QWidget* replacement = QApplication::focusWidget();
        QTest::keyClicks(replacement, "trapdoor");
        QTest::keyClick(replacement, Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(text(), "trapdoor(1). trapdoor(2). trapdoor(3).");
        history().undo();
        QCOMPARE(text(), "door(1). Door(2). door(3).");
        QTest::keyClick(replacement, Qt::Key_Escape);
        QVERIFY(code()->hasFocus());
    }
};

QTEST_MAIN(TextEditorTest)
#include "text_editor_test.moc"
