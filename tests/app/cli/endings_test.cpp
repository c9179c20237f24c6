#include "workspace.h"

#include <QTest>

#include <csignal>

using namespace oddsmith;

class EndingsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        mSpace.write("syntax.pl", "0.5::a.\nb :- a,, a.\nquery(b).\n");
        mSpace.write("unknown.pl", "0.5::edge(1).\nb :- egde(1).\nquery(b).\n");
        mSpace.write("sum.pl", "0.7::a; 0.6::b.\nquery(a).\n");
        mSpace.write("clash.pl", "0.5::a.\nb :- \\+a.\nevidence(a).\nevidence(b).\nquery(a).\n");
        mSpace.write("endless.pl", "n(0).\nn(Y) :- n(X), Y is X + 1.\nquery(n(_)).\n");
        mSpace.write("notes.doc", "0.5::a.\n");
    }

    void saysWhatWentWrong_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("check none.pl") << 1 << "none.pl: error: cannot read";
        QTest::newRow("check notes.doc") << 1 << "ends in .pl";
        QTest::newRow("check syntax.pl") << 1 << "syntax.pl:2:8: error: ";
        QTest::newRow("query syntax.pl") << 1 << "\n  b :- a,, a.\n         ^";
        QTest::newRow("sample unknown.pl") << 1 << "did you mean edge?";
        QTest::newRow("query sum.pl") << 1 << "sum.pl:1:";
        QTest::newRow("export maze.pl -o none/a.png") << 1 << "there is no folder none";
        QTest::newRow("") << 2 << "Usage";
        QTest::newRow("smaple maze.pl") << 2 << "did you mean 'sample'";
        QTest::newRow("sample") << 2 << "FILE";
        QTest::newRow("sample maze.pl --colour") << 2 << "--colour";
        QTest::newRow("sample maze.pl -n -1") << 2 << "whole number";
        QTest::newRow("sample maze.pl --jobs 0") << 2 << "1 or more";
        QTest::newRow("sample maze.pl --timeout soon") << 2 << "positive number";
        QTest::newRow("sample maze.pl --set open") << 2 << "NAME=VALUE";
        QTest::newRow("sample maze.pl --set opne=1") << 2 << "open";
        QTest::newRow("sample maze.pl --require 1<trns") << 2 << "--require:1:3: error: ";
        QTest::newRow("sample maze.pl --prefer turns>1") << 2 << "weight";
        QTest::newRow("range maze.pl -x trns -o a.csv") << 2 << "did you mean 'turns'";
        QTest::newRow("range maze.pl -o a.bmp") << 2 << ".csv";
        QTest::newRow("export maze.pl -n 2 -o a.json") << 2 << "gallery";
        QTest::newRow("why maze.pl") << 2 << "ATOM";
        QTest::newRow("why maze.pl raech(2)") << 2 << "did you mean reach?";
        QTest::newRow("sample clash.pl") << 3 << "clash.pl:3:1: error: impossible evidence";
        QTest::newRow("query clash.pl") << 3 << "clash.pl:4:1: error: b must hold";
        QTest::newRow("check clash.pl") << 3 << "clash.pl:";
        QTest::newRow("query endless.pl") << 4 << "endless.pl:2:1: error: ";
        QTest::newRow("sample maze.pl --require turns>4") << 4 << "'turns>4'";
        QTest::newRow("range maze.pl -n 99999999999 --timeout 0.1 -o a.csv") << 4 << "time ran out";
    }

    void saysWhatWentWrong()
    {
        QFETCH(int, status);
        QFETCH(QString, message);
        const Outcome outcome = mSpace.run(QTest::currentDataTag());
        QVERIFY2(outcome.messages.contains(message), qPrintable(outcome.messages));
        QCOMPARE(outcome.status, status);
        QCOMPARE(outcome.output, "");
    }

    void helpIsNoError()
    {
        const Outcome outcome = mSpace.run("sample --help");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.output.contains("--require"));
    }

    void aFailedRunLeavesTheOldFile()
    {
        mSpace.write("old.csv", "old");
        QCOMPARE(mSpace.run("range maze.pl --require turns>4 --attempts 9 -o old.csv").status, 4);
        QCOMPARE(mSpace.read("old.csv"), "old");
    }

    void anInterruptEndsOnAWholeLine()
    {
        const auto process = mSpace.prepare("sample maze.pl -n 99999999999");
        process->start();
        QVERIFY(process->waitForReadyRead());
        QCOMPARE(kill(static_cast<pid_t>(process->processId()), SIGINT), 0);
        // The thread sanitizer loses a signal now and then, on the way to its handler.
        if (std::string_view(ODDSMITH_SANITIZE) == "thread" && !process->waitForFinished(5000))
            kill(static_cast<pid_t>(process->processId()), SIGINT);
        QVERIFY(process->state() == QProcess::NotRunning || process->waitForFinished());
        QCOMPARE(process->exitStatus(), QProcess::CrashExit); // It ends by the signal.
        QCOMPARE(process->exitCode(), SIGINT);
        QVERIFY(process->readAllStandardOutput().endsWith("}\n"));
    }

    void aReaderMayLeaveEarly()
    {
        const auto process = mSpace.prepare("sample maze.pl -n 99999999999");
        QProcess head;
        process->setStandardOutputProcess(&head);
        process->start();
        head.start("head", {"-n", "1"});
        QVERIFY(head.waitForFinished());
        QVERIFY(process->waitForFinished());
        QCOMPARE(process->exitCode(), 0);
        QCOMPARE(process->readAllStandardError(), "");
    }

    void aFullDiskIsAFault()
    {
        if (!QFile::exists("/dev/full"))
            QSKIP("This system has no device that is always full.");
        const auto process = mSpace.prepare("sample maze.pl");
        process->setStandardOutputFile("/dev/full");
        process->start();
        QVERIFY(process->waitForFinished());
        QCOMPARE(process->exitCode(), 1);
        QVERIFY(process->readAllStandardError().contains("cannot write the results"));
    }

private:
    Workspace mSpace;
};

QTEST_GUILESS_MAIN(EndingsTest)
#include "endings_test.moc"
