#include "base/columns.h"
#include "base/report.h"
#include "base/spelling.h"

#include <QTest>

using namespace oddsmith;

class MessagesTest : public QObject {
    Q_OBJECT

private slots:
    void pointsAtThePlace()
    {
        const Diagnostic error{Severity::Error, {"a.pl", 2, 6, 3}, phrase("%1 is unknown", "egg")};
        QCOMPARE(formatDiagnostic(error, "one.\n\té :-egg.\nthree."),
                 "a.pl:2:6: error: egg is unknown\n  \té :-egg.\n  \t    ^~~\n");
    }

    void countsColumnsInLettersAndWidthsInCells()
    {
        const std::string text = "é\n洞窟 x";
        const Place place = placeInText(text, text.find('x'), "a");
        QCOMPARE(std::pair(place.line, place.column), std::pair(2, 4));
        QCOMPARE(offsetInText(text, 2, 4), text.find('x'));
        QCOMPARE(offsetInText(text, 9, 1), text.size());
        QCOMPARE(widthOnTerminal("é洞窟ア…"), 8U);
    }

    void leavesOutWhatIsUnknown()
    {
        QCOMPARE(formatDiagnostic({Severity::Warning, {"a.pl"}, phrase("odd")}, "text"),
                 "a.pl: warning: odd\n");
        QCOMPARE(formatDiagnostic({Severity::Note, {"a.pl", 9, 1}, phrase("far")}, "text"),
                 "a.pl:9:1: note: far\n");
    }

    void shortensALongLineAroundTheCaret()
    {
        const std::string line = std::string(5000, 'a') + 'X' + std::string(5000, '\x1b');
        const QStringList report =
            QString::fromStdString(formatDiagnostic({Severity::Error, {"a", 1, 5001}, {}}, line))
                .split('\n');
        QVERIFY(report[1].size() < 200);
        QVERIFY(!report[1].contains('\x1b'));
        QCOMPARE(report[2].indexOf('^'), report[1].indexOf('X'));
    }

    void suggestsOnlyNearNames()
    {
        const std::vector<std::string> known{"edge", "path", "turns", "terminals"};
        QCOMPARE(nearestName("egde", known), "edge");
        QCOMPARE(nearestName("TURN", known), "turns");
        QCOMPARE(nearestName("trminal", known), "terminals");
        QVERIFY(!nearestName("door", known));
        QVERIFY(!nearestName("", known));
    }
};

QTEST_APPLESS_MAIN(MessagesTest)
#include "messages_test.moc"
