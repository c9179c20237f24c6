#include "workspace.h"

#include <QScopeGuard>
#include <QTest>

#include <array>
#include <cstdlib>

#include <fcntl.h>
#include <unistd.h>

using namespace oddsmith;

namespace {

/// What a short report shows on a terminal. It is empty if the system has none to give.
QString shownOnATerminal(const Workspace& workspace, const QString& arguments)
{
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    const auto closing = qScopeGuard([terminal] { close(terminal); });
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
        return {};
    const auto process = workspace.prepare(arguments);
    process->setStandardOutputFile(ptsname(terminal));
    Workspace::finish(*process);
    std::array<char, 4096> bytes{};
    return QString::fromUtf8(bytes.data(),
                             std::max<ssize_t>(read(terminal, bytes.data(), bytes.size()), 0));
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void complaintsAboutArgumentsAreTranslated_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("english");
        const auto row = [](const char* arguments, const char* english) {
            QTest::newRow(arguments) << arguments << english;
        };
        row("sample", "FILE is required");
        row("sample maze.pl --loud", "not expected here: --loud");
        row("sample maze.pl -n", "-n needs a value");
        row("sample maze.pl -n 1 -n 2", "-n is given more than once");
        row("sample maze.pl --summary=perhaps", "--summary does not take the value 'perhaps'");
        row("learn maze.pl -o a.pl", "--examples or --toward is required");
        row("learn maze.pl -o a.pl --rounds 2", "--rounds requires --toward");
        row("export maze.pl -o a.png --odds -n 2", "excludes");
    }

    void complaintsAboutArgumentsAreTranslated()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, english);
        Workspace workspace;
        const QString messages = workspace.run(arguments).messages;
        QVERIFY2(messages.contains(english), qPrintable(messages));
        workspace.setLocale("ja_JP.UTF-8");
        const Outcome japanese = workspace.run(arguments);
        QCOMPARE(japanese.status, 2);
        QVERIFY2(!japanese.messages.contains(english), qPrintable(japanese.messages));
    }

    void helpHasNoEnglishHeadings()
    {
        Workspace workspace;
        workspace.setLocale("de_DE.UTF-8");
        const QString help = workspace.run("--help").output + workspace.run("learn --help").output;
        QVERIFY(help.contains("--toward"));
        for (const char* word : {"Usage", "Options:", "Positionals", "Subcommands", "REQUIRED",
                                 "Needs", "Excludes", "Print", "Display"})
            QVERIFY2(!help.contains(word), word);
    }

    void aReportIsTranslatedOnlyOnATerminal()
    {
        Workspace workspace;
        workspace.setLocale("de_DE.UTF-8");
        QVERIFY(workspace.run("check maze.pl").output.startsWith("maze.pl: no errors"));
        const QString shown = shownOnATerminal(workspace, "check maze.pl");
        if (shown.isEmpty())
            QSKIP("This system gives no terminal.");
        QVERIFY2(shown.startsWith("maze.pl: keine Fehler"), qPrintable(shown));
    }
};

QTEST_GUILESS_MAIN(LanguageTest)
#include "language_test.moc"
