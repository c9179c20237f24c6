#include "common/brackets.h"
#include "logic/logic_editor.h"
#include "logic/why_pane.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QTest>
#include <QTextBlock>

using namespace oddsmith;
using namespace oddsmith::logic;

class LogicEditorTest : public QObject {
    Q_OBJECT

    void open(const std::string& text)
    {
        mEditor = std::make_unique<LogicEditor>(Source{"test.pl", text, {}});
        mEditor->resize(600, 400);
        mEditor->show();
        QVERIFY(QTest::qWaitForWindowActive(mEditor.get()));
        // Every program here has a parameter, whose slider shows that the outline has come.
        QTRY_VERIFY(slider(0) != nullptr && slider(0)->isVisible());
    }

    [[nodiscard]] QSlider* slider(int index) const
    {
        return mEditor->findChildren<QSlider*>().value(index);
    }

    [[nodiscard]] QColor colourOf(const QString& token) const
    {
        const QTextCursor found = mEditor->code().document()->find(token);
        const int column = found.selectionStart() - found.block().position();
        for (const auto& range : found.block().layout()->formats()) {
            if (column >= range.start && column < range.start + range.length)
                return range.format.foreground().color();
        }
        return {};
    }

    [[nodiscard]] QString text() const { return mEditor->document().text(); }

    /// Shows the editor a sample of a program with the same lines as its own.
    void showSampleOf(const QString& program)
    {
        const auto generator = openProgram({"test.pl", program.toStdString(), {}}, {});
        Random random(1);
        const Sample sample = generator->sampler()->draw(random, {});
        mEditor->showSample(generator, &sample);
    }

    [[nodiscard]] ReasonTree& reasons() const { return *mEditor->findChild<ReasonTree*>(); }
    [[nodiscard]] AtomField& atomField() const { return *mEditor->findChild<AtomField*>(); }

    /// The goals of the rows that are not folded away.
    [[nodiscard]] QString shownReasons() const
    {
        QStringList goals;
        for (auto* row = reasons().topLevelItem(0); row != nullptr; row = reasons().itemBelow(row))
            goals << row->text(0);
        return goals.join(u' ');
    }

    std::unique_ptr<LogicEditor> mEditor;

private slots:
    void cleanup() { mEditor.reset(); }

    void coloursTokensByTheirPart()
    {
        open("param(n, 7).\n/* long\nnote */ 0.25::door(Room) :- between(1, 2, _), a('50% off').");
        const Theme::Syntax& colours = currentTheme().syntax;
        QCOMPARE(colourOf("7"), colours.number);
        QCOMPARE(colourOf("note"), colours.comment);
        QCOMPARE(colourOf("0.25"), colours.probability);
        QCOMPARE(colourOf("door"), colours.predicate);
        QCOMPARE(colourOf("Room"), colours.variable);
        QCOMPARE(colourOf("between"), colours.keyword);
        QCOMPARE(colourOf("off"), colours.string);
    }

    void aLongProgramIsColouredToItsEnd()
    {
        open("param(n, 1).\n" + std::string(2000, '\n') + "last(Line).");
        QTRY_COMPARE(colourOf("Line"), currentTheme().syntax.variable);
        QTest::keyClicks(&mEditor->code(), "/*");
        QTRY_COMPARE(colourOf("Line"), currentTheme().syntax.comment);
    }

    void bracketsInQuotesAndCommentsDoNotCount()
    {
        open("a(')', % )\n b(c)).\nparam(n, 1).");
        const QTextDocument& buffer = *mEditor->code().document();
        QCOMPARE(matchingBracket(buffer, 1), 16);
        QCOMPARE(matchingBracket(buffer, 16), 1);
        QVERIFY(!matchingBracket(buffer, 3));
    }

    void aDragIsOneUndoStep()
    {
        const QString start = "param(size, 5). param(open, 0.5). % 0.5";
        open(start.toStdString());
        QSlider* odds = slider(1);
        const QPoint middle = odds->rect().center();
        QTest::mousePress(odds, Qt::LeftButton, {}, middle);
        for (const int distance : {20, 90, 2000})
            QTest::mouseMove(odds, middle + QPoint(distance, 0));
        QTest::mouseRelease(odds, Qt::LeftButton);
        QCOMPARE(text(), "param(size, 5). param(open, 1.0). % 0.5");

        QTest::keyClick(slider(0), Qt::Key_Right);
        QCOMPARE(text(), "param(size, 6). param(open, 1.0). % 0.5");
        QCOMPARE(mEditor->document().undoStack().count(), 2);
        mEditor->document().undoStack().setIndex(0);
        QCOMPARE(text(), start);
        QTRY_COMPARE(odds->value(), 50);
    }

    void slidersFollowTheText()
    {
        open("param(size, 5).");
        mEditor->goTo({"", 1, 14, 0});
        QTest::keyClicks(&mEditor->code(), "0");
        QTRY_COMPARE(slider(0)->value(), 50);
        QCOMPARE(text(), "param(size, 50).");
    }

    void whyFollowsTheSampleAndLinksToLines()
    {
        open("param(n, 1).\n0.5::key.\ngate :- param(n, 1).\nwin :- key, gate.\n"
             "evidence(key). query(win).");
        showSampleOf(text());
        QVERIFY(!reasons().isVisible());
        QTest::keyClicks(&atomField(), "win");
        QTest::keyClick(&atomField(), Qt::Key_Return);
        QTRY_COMPARE(shownReasons(), "win key gate");

        QTreeWidgetItem* gate = reasons().topLevelItem(0)->child(1);
        QTest::mouseClick(reasons().viewport(), Qt::LeftButton, {},
                          reasons().visualItemRect(gate).center());
        QCOMPARE(mEditor->code().textCursor().blockNumber(), 2);
        gate->setExpanded(true);
        QTRY_COMPARE(shownReasons(), "win key gate param(n,1)");

        showSampleOf(text().replace("evidence(key)", "evidence(key, false)"));
        QTRY_COMPARE(shownReasons(), "win key");
        mEditor->showSample(nullptr, nullptr);
        QCOMPARE(shownReasons(), "");
    }

    void whyOffersTheSamplesAtoms()
    {
        open("param(n, 1). 1.0::red. 1.0::blue. query(red). query(blue).");
        showSampleOf(text());
        QCompleter* choices = atomField().completer();
        QTRY_COMPARE(choices->model()->rowCount(), 2);
        atomField().setFocus();
        QTest::keyClicks(&atomField(), "lu");
        QTest::keyClick(choices->popup(), Qt::Key_Down);
        QTest::keyClick(choices->popup(), Qt::Key_Return);
        QTRY_COMPARE(shownReasons(), "blue");

        mEditor->findChild<WhyPane*>()->ask("gren");
        QTRY_COMPARE(shownReasons(), "");
        QVERIFY(std::ranges::any_of(mEditor->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("gren");
        }));
    }

    void completesOwnAndBuiltInPredicates()
    {
        open("param(n, 1). treasure(3).\n");
        CodeEditor* code = &mEditor->code();
        QAbstractItemView* list = code->completer().popup();
        QTest::keyClick(code, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClicks(code, "trea");
        QVERIFY(list->isVisible());
        QTest::keyClick(list, Qt::Key_Return);
        QVERIFY(text().endsWith("\ntreasure"));

        QTest::keyClicks(code, " betw");
        QCOMPARE(list->model()->index(0, 0).data().toString(), "between/3");
        QVERIFY(!list->model()->index(0, 1).data().toString().isEmpty());
        QTest::keyClicks(code, " % trea");
        QVERIFY(!list->isVisible());
    }
};

QTEST_MAIN(LogicEditorTest)
#include "logic_editor_test.moc"
