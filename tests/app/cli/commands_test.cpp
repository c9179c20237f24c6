#include "workspace.h"

#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>

using namespace oddsmith;

// Of the sixteen mazes of two by two cells, five join up: the ring, and four that lack a passage.
class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void queryPrintsAsProbLogDoes()
    {
        mSpace.write("coins.pl", "0.5::a. 0.5::b. either :- a. either :- b.\n"
                                 "evidence(either). query(a). query(either).");
        const Outcome outcome = mSpace.run("query coins.pl");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.output, "     a:\t0.66666667\neither:\t1\n");
        QCOMPARE(outcome.messages, "");
    }

    void queryPrintsJsonAndTakesSettings()
    {
        const QJsonObject plain = mSpace.run("query maze.pl --json").jsonLines().value(0);
        QCOMPARE(plain["guarantee"].toString(), "exact");
        QCOMPARE(plain["evidence_probability"].toDouble(), 5.0 / 16);
        QCOMPARE(plain["probabilities"]["edge(1,2)"].toDouble(), 0.8);

        const QJsonObject set =
            mSpace.run("query --set open=0.9 maze.pl --json").jsonLines().value(0);
        QCOMPARE(set["evidence_probability"].toDouble(), 0.6561 + 4 * 0.0729);
    }

    void theMostProbableWorldIsListedAndExported()
    {
        mSpace.write("best.pl", "0.6::a. 0.3::b. 0.2::c. ok :- b. ok :- c. evidence(ok).\n"
                                "query(a). query(b). query(c).");
        QCOMPARE(mSpace.run("query best.pl --most-probable").output, "a\nb\n");
        QCOMPARE(mSpace.run("export best.pl --most-probable -o best.json").status, 0);
        QCOMPARE(mSpace.read("best.json"),
                 mSpace.run("query best.pl --most-probable --json").output.toUtf8());
        QVERIFY(mSpace.read("best.json").contains(R"("atoms":["a","b"])"));
    }

    void learnFitsExamplesAndPlacesTheImpossible()
    {
        mSpace.write("coin.pl", "t(_)::heads. % A coin.\n");
        mSpace.write("tosses.ev", "evidence(heads).\n---\nevidence(heads, false).\n---\n"
                                  "evidence(heads).\nevidence(\\+heads).\n---\n"
                                  "evidence(heads).\n---\nevidence(heads).\n");
        const Outcome outcome = mSpace.run("learn coin.pl --examples tosses.ev -o taught.pl");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(mSpace.read("taught.pl"), "0.75::heads. % A coin.\n");
        QVERIFY2(outcome.messages.startsWith("tosses.ev:5:1: warning: example 3"),
                 qPrintable(outcome.messages));
    }

    void learnTowardATargetReportsWhatSamplingFinds()
    {
        const Outcome outcome = mSpace.run(R"(learn maze.pl --toward "loops = 1" -o ring.pl)");
        QCOMPARE(outcome.status, 0);
        const int rings = static_cast<int>(std::ranges::count_if(
            mSpace.run("sample ring.pl -n 1000").jsonLines(),
            [](const QJsonObject& line) { return line["metrics"]["loops"].toInt() == 1; }));
        QVERIFY(rings >= 950);
        QVERIFY2(outcome.messages.contains(QString(": %1 of 1000 meet").arg(rings)),
                 qPrintable(outcome.messages));
    }

    void learnRefusesWhatItCannotDo()
    {
        mSpace.write("empty.ev", "---\n");
        QCOMPARE(mSpace.run("learn maze.pl -o no.pl").status, 2);
        QCOMPARE(mSpace.run("learn maze.pl --examples empty.ev --rounds 2 -o no.pl").status, 2);
        QCOMPARE(mSpace.run("learn maze.pl --toward lops=1 -o no.pl").status, 2);
        QCOMPARE(mSpace.run("learn maze.pl --examples empty.ev -o no.pl").status, 1);
        QCOMPARE(mSpace.run("learn maze.pl --toward loops>9 -o no.pl").status, 4);
        QVERIFY(mSpace.read("no.pl").isEmpty());
    }

    void queryPrintsEvidenceTooSmallForADouble()
    {
        mSpace.write("rare.pl", "0.5::coin(N) :- between(1,2000,N).\n"
                                "evidence(coin(N)) :- between(1,2000,N).\nquery(coin(1)).");
        const QString output = mSpace.run("query rare.pl --json").output;
        QVERIFY2(output.contains(QRegularExpression(R"(:8\.709809\d*e-603,)")), qPrintable(output));
    }

    void sampleLinesDescribeThemselves()
    {
        const QList<QJsonObject> lines = mSpace.run("sample maze.pl -n 20 --seed 7").jsonLines();
        QCOMPARE(lines.size(), 20);
        for (int i = 0; i < lines.size(); ++i) {
            QCOMPARE(lines[i]["index"].toInt(), i);
            QCOMPARE(lines[i]["seed"].toInt(), 7);
            QCOMPARE(lines[i]["guarantee"].toString(), "exact");
            QCOMPARE(lines[i]["atoms"].toArray().size(),
                     3 + lines[i]["metrics"]["loops"].toInt(-9));
        }
        const QJsonObject brief = mSpace.run("sample maze.pl --metrics-only").jsonLines().value(0);
        QCOMPARE(brief.keys(), QStringList({"guarantee", "index", "metrics", "seed"}));
    }

    void shardsJoinIntoTheWholeRun()
    {
        const QString sample = "sample maze.pl --prefer loops>0:3 ";
        const QString whole = mSpace.run(sample + "-n 3000 --jobs 1").output;
        QCOMPARE(whole.count('\n'), 3000);
        QVERIFY(whole == mSpace.run(sample + "-n 1234 --jobs 3").output +
                             mSpace.run(sample + "--first 1234 -n 1766 --jobs 2").output);
    }

    void requireKeepsOnlyWhatMeetsIt()
    {
        const Outcome outcome =
            mSpace.run("sample maze.pl -n 200 --require \"turns < 4\" --summary");
        QCOMPARE(outcome.output.count("\"loops\":0"), 200);
        QVERIFY(outcome.messages.contains("different samples: 4, different graphs: 1"));
        QVERIFY(outcome.messages.contains("steering kept"));
    }

    void rangeCountsTheSamplesThatSamplePrints()
    {
        const qsizetype rings = mSpace.run("sample maze.pl -n 1000").output.count("\"loops\":1");
        QCOMPARE(mSpace.run("range maze.pl -x loops -y turns/2 -o range.CSV").status, 0);
        QCOMPARE(QString(mSpace.read("range.CSV")),
                 QString("loops,turns/2,count\n0,1,%1\n1,1,0\n0,2,0\n1,2,%2\n")
                     .arg(1000 - rings)
                     .arg(rings));
    }

    void paintsWithNoDisplay_data()
    {
        QTest::addColumn<QString>("command");
        QTest::newRow("heatmap") << "range maze.pl";
        QTest::newRow("sample") << "export maze.pl --index 3";
        QTest::newRow("gallery") << "export maze.pl -n 6";
        QTest::newRow("odds") << "export maze.pl --odds";
    }

    void paintsWithNoDisplay()
    {
        QFETCH(QString, command);
        const Workspace space;
        for (const QString name : {"a b.png", "a.svg", "a.PDF"}) {
            const Outcome outcome = space.run(command + " -o \"" + name + '"');
            QCOMPARE(outcome.messages, "");
            QCOMPARE(outcome.status, 0);
        }
        QVERIFY(QImage(space.path("a b.png")).width() > 200);
        QVERIFY(space.read("a.svg").contains("</svg>"));
        QVERIFY(space.read("a.PDF").startsWith("%PDF"));
    }

    void exportSavesTheSampleOfThatIndex()
    {
        QCOMPARE(mSpace.run("export maze.pl --index 5 -o five.json").status, 0);
        QCOMPARE(QString(mSpace.read("five.json")), mSpace.run("sample maze.pl --first 5").output);
    }

    void checkReadsAFileAsWindowsSavesIt()
    {
        const QString text = QString(mSpace.read("maze.pl")).replace("\n", "\r\n");
        QStringEncoder encoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        mSpace.write("Große Höhle.PL", encoder.encode(text));
        const Outcome outcome = mSpace.run("check \"Große Höhle.PL\"");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.output.contains("turns, straights"));
    }

private:
    Workspace mSpace;
    void whySpeaksOfTheSampleThatItIsGiven()
    {
        const QString options = " --seed 5 --require loops==0";
        const auto lines = mSpace.run("sample maze.pl -n 8" + options).jsonLines();
        QSet<bool> seen;
        for (const QJsonObject& line : lines) {
            const bool holds = line["atoms"].toArray().contains("edge(1,2)");
            const QString index = QString::number(line["index"].toInt());
            const Outcome why = mSpace.run("why maze.pl edge(1,2) --index " + index + options);
            QVERIFY2(why.output.startsWith(holds ? "✓ edge(1,2)  won" : "✗ edge(1,2)  lost"),
                     qPrintable(why.output + why.messages));
            seen.insert(holds);
        }
        QCOMPARE(seen.size(), 2);
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
