#include "workspace.h"

#include <QStringEncoder>
#include <QTest>
#include <QXmlStreamReader>

using namespace oddsmith;

namespace {

const QByteArray namedCats = "A cat has a name from names.\n";

QString castOf(const Workspace& workspace, const QByteArray& list)
{
    workspace.write("cats.gen", namedCats);
    workspace.write("names.txt", list);
    return workspace.run("sample cats.gen -n 20").output;
}

QString layoutOn(const Workspace& workspace, const QByteArray& graph)
{
    workspace.write("graph.txt", graph);
    workspace.write(
        "a.layout.json",
        R"({"kind": "layout", "format": 1, "regions": ["all"], "space": {"type": "graph", "file": ".\\graph.txt"}})");
    return workspace.run("sample a.layout.json").output;
}

} // namespace

class UntidyTextTest : public QObject {
    Q_OBJECT

private slots:
    void aListTakesAnySpaces()
    {
        const Workspace workspace;
        const QString tidy = castOf(workspace, "Tom (3)\nRex (2)\nAl\n");
        QVERIFY(tidy.contains("Rex"));
        QCOMPARE(castOf(workspace, "Tom\u00A0(3)\nRex\t(2)\n\u00A0\n\u3000Al\u00A0\n"), tidy);
    }

    void aListInJapaneseNeedsNoByteOrderMark()
    {
        const Workspace workspace;
        const QString names = "たまごやきのたろうまる\nみけねこのはなこさん\n";
        const QString tidy = castOf(workspace, names.toUtf8());
        QVERIFY(tidy.contains("みけ"));
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
            QCOMPARE(castOf(workspace, QStringEncoder(encoding).encode(names)), tidy);
    }

    void aGraphTakesAnySpaces()
    {
        const Workspace workspace;
        for (QByteArray graph :
             {QByteArray("graph {\n a -- b\n b -- c\n}"),
              QByteArray("<graphml>\n <graph> <node id='a'/> </graph></graphml>")}) {
            const QString tidy = layoutOn(workspace, graph);
            QVERIFY(!tidy.isEmpty());
            QCOMPARE(layoutOn(workspace, graph.replace(' ', "\u00A0")), tidy);
        }
    }

    void aTextLevelTakesAnySpaces()
    {
        const Workspace workspace;
        workspace.write("a.txt", "# #.\n..#.\n#...\n");
        workspace.write("b.txt", "#\u00A0#.\u00A0\n..#.\n#...\n\u00A0\n");
        QCOMPARE(workspace.run("sample b.txt").output, workspace.run("sample a.txt").output);
    }

    void caseAndAccentsAreIgnoredInAnyScript()
    {
        const Workspace workspace;
        workspace.write("имена.txt", "Барсик\n");
        workspace.write("a.gen", "A cat has a name from Имена.\nCats are fa\u0302che\u0301.\nFâché "
                                 "cats are рыжий.\nРыжий cats are loud.\n");
        const Outcome outcome =
            workspace.run("sample a.gen --require \"loud = 1\" --imagine \"a cat\"");
        QVERIFY2(outcome.output.contains("Барсик"), qPrintable(outcome.messages));
        workspace.write("a.pl", "b(1). a(Élan) :- b(Élan). query(a(1)).\n");
        QCOMPARE(workspace.run("query a.pl").output.simplified(), "a(1): 1");
    }

    void whatMayBeMisreadIsTold_data()
    {
        QTest::addColumn<QByteArray>("sentences");
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& sentences, const QByteArray& list,
                            const char* message) {
            QTest::newRow(name) << sentences << list << message;
        };
        row("share", "2,5% of cats are grey.", "", "a.gen:1:1: error: a number takes a decimal");
        row("weight", "Cats are black (1,5), or white.", "", "a.gen:1:17: error: a number takes");
        row("weight in a list", namedCats, "Al\nTom (1,5)", "names.txt:2: warning: (1,5) is read");
        row("Windows-1251", namedCats, "\xC2\xE0\xF1\xFF",
            "names.txt:1: warning: this text is not");
        row("Shift JIS", namedCats, "\x83\x5E\x83\x7D", "names.txt:1: warning: this text is not");
        QByteArray nested;
        for (int kind = 0; kind < 120; ++kind)
            nested += QString("A k%1x is a kind of k%2x.\n").arg(kind).arg(kind + 1).toUtf8();
        row("nested kinds", nested, "", "a.gen:101:3: error: kinds can be nested 100 deep");
    }

    void whatMayBeMisreadIsTold()
    {
        QFETCH(QByteArray, sentences);
        QFETCH(QByteArray, list);
        QFETCH(QString, message);
        const Workspace workspace;
        workspace.write("a.gen", sentences);
        workspace.write("names.txt", list);
        const QString messages = workspace.run("check a.gen").messages;
        QVERIFY2(messages.contains(message), qPrintable(messages));
    }

    void samplesInUtf16AreReadFromAPipeAsTheyCome()
    {
        const Workspace workspace;
        const QString lines = workspace.run("sample maze.pl -n 3").output;
        const auto process = workspace.prepare("range - -n 2 -o range.csv");
        process->start();
        process->write(QStringEncoder(QStringEncoder::Utf16LE).encode(lines));
        QVERIFY(process->waitForFinished()); // The pipe is still open.
        QCOMPARE(process->exitCode(), 0);
    }

    void aConsultedFileIsDoubtedToo()
    {
        const Workspace workspace;
        workspace.write("b.pl", "a. % \xC2\xE0\xF1\xFF\n");
        workspace.write("a.pl", ":- consult(b).\nquery(a).\n");
        QVERIFY(workspace.run("query a.pl").messages.contains("b.pl:1: warning: this text is not"));
    }

    void controlLettersDoNotBreakAnSvg()
    {
        const Workspace workspace;
        castOf(workspace, "soft\vbreak\xEF\xBF\xBF\n");
        QCOMPARE(workspace.run("export cats.gen -o a.svg").status, 0);
        QXmlStreamReader svg(workspace.read("a.svg"));
        while (!svg.atEnd())
            svg.readNext();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
    }

    void aNameDoesNotBecomeMarkdown()
    {
        const Workspace workspace;
        castOf(workspace, "1. ~~One~~\n");
        QCOMPARE(workspace.run("export cats.gen -o a.md").status, 0);
        QVERIFY(workspace.read("a.md").contains(R"(- 1\. \~\~One)"));
    }
};

QTEST_GUILESS_MAIN(UntidyTextTest)
#include "untidy_text_test.moc"
