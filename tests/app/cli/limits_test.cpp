#include "workspace.h"

#include <QDir>
#include <QTest>

#include <sys/resource.h>

using namespace oddsmith;

namespace {

#if defined(__has_feature)
constexpr bool isSanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool isSanitized = false;
#endif

template <typename Resource>
Outcome runUnder(const Workspace& workspace, const QString& arguments, Resource resource,
                 rlim_t most)
{
    const std::unique_ptr<QProcess> process = workspace.prepare(arguments);
    process->setChildProcessModifier([resource, most] {
        const rlimit limit{most, most};
        setrlimit(resource, &limit);
    });
    return Workspace::finish(*process);
}

/// A sanitizer needs terabytes of address space for itself.
Outcome runInLittleMemory(const Workspace& workspace, const QString& arguments)
{
    return isSanitized ? workspace.run(arguments)
                       : runUnder(workspace, arguments, RLIMIT_AS, rlim_t{1} << 30U);
}

QByteArray nested(const QByteArray& open, const QByteArray& close)
{
    constexpr int depth = 100'000;
    return open.repeated(depth) + close.repeated(depth);
}

QByteArray layoutOf(const QByteArray& space)
{
    return R"({"kind": "layout", "format": 1, "regions": ["a"], "space": )" + space + "}";
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsPastALimitIsRefused_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("options");
        const auto row = [](const char* name, const QString& file, const QByteArray& content,
                            const QString& options = {}) {
            QTest::newRow(name) << file << content << options;
        };
        row("nested terms", "a.pl", "query(" + nested("f(", ")") + ").");
        row("nested lists", "a.pl", "query(a(" + nested("[", "]") + ")).");
        row("a huge range", "a.pl", "0.5::a(1..2000000000).\nquery(a(_)).");
        row("nested JSON", "a.grammar.json", nested("[", "]"));
        row("nested XML", "a.tmx", "<map>" + nested("<group>", "</group>") + "</map>");
        row("a huge example", "a.tmx",
            R"(<map orientation="orthogonal" width="2000000" height="2000000" tilewidth="8")"
            R"( tileheight="8"><layer width="2000000" height="2000000"><data/></layer></map>)");
        row("a huge new map", "a.txt", "..#\n.#.\n#..\n", "--set width=1000000");
        row("a huge grid", "a.layout.json",
            layoutOf(R"({"type": "grid", "width": 100000, "height": 100000})"));
        row("a huge cast", "a.gen", "A cat can be grey.\n", "--imagine \"900000 cats\"");
        row("a huge sentence", "a.gen", "A cat can be " + QByteArray("very ").repeated(100'000));
        row("a nested condition", "a.pl", "0.5::a.\nquery(a).",
            "--require " + QString(20'000, '(') + "1=1" + QString(20'000, ')'));
    }

    void whatIsPastALimitIsRefused()
    {
        QFETCH(QString, file);
        QFETCH(QByteArray, content);
        QFETCH(QString, options);
        const Workspace workspace;
        workspace.write(file, content);
        const Outcome outcome = runInLittleMemory(workspace, "sample " + file + ' ' + options);
        QVERIFY2(outcome.status > 0 && outcome.messages.contains("error: "),
                 qPrintable(outcome.messages));
        QVERIFY2(!outcome.messages.contains("memory"), qPrintable(outcome.messages));
    }

    void anEndlessFileIsRefused()
    {
        const Workspace workspace;
        QVERIFY(QFile::link("/dev/zero", workspace.path("endless.pl")));
        QVERIFY(runInLittleMemory(workspace, "check endless.pl").messages.contains("256 MiB"));
    }

    void runningOutOfMemoryEndsTheRun()
    {
        if (isSanitized)
            QSKIP("A sanitizer cannot run under a cap.");
        const Workspace workspace;
        const Outcome outcome = runUnder(
            workspace, "sample " ODDSMITH_SOURCE_DIR "/resources/examples/maze.pl --set size=300",
            RLIMIT_AS, rlim_t{200} << 20U);
        QCOMPARE(outcome.status, 4);
        QVERIFY2(outcome.messages.contains("memory"), qPrintable(outcome.messages));
    }

    void aWriteThatFailsHalfwayLeavesTheOldFile()
    {
        const Workspace workspace;
        workspace.write("out.json", "old");
        const Outcome outcome = runUnder(workspace, "export maze.pl -o out.json", RLIMIT_FSIZE, 16);
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.messages.startsWith("out.json: error: cannot save this file"));
        QCOMPARE(workspace.read("out.json"), "old");
        QCOMPARE(QDir(workspace.path("")).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
