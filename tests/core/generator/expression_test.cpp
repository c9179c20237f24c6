#include "dice.h"
#include "generator/expression.h"

#include <QTest>

#include <cmath>

using namespace oddsmith;

class ExpressionTest : public QObject {
    Q_OBJECT

private slots:
    void evaluates_data()
    {
        QTest::addColumn<double>("value");
        QTest::newRow("turns + loops * 2") << 13.0;
        QTest::newRow("(turns + loops) * 2") << 20.0;
        QTest::newRow("turns - loops - 1") << 3.0;
        QTest::newRow("12 / loops / 2") << 2.0;
        QTest::newRow("-turns - -.5e1") << -2.0;
        QTest::newRow("turns > 7 or loops = 3 and turns >= 7") << 1.0;
        QTest::newRow("turns = 7 or loops = 0 and turns = 0") << 1.0;
        QTest::newRow("not turns < 9 AND loops = 0") << 0.0;
        QTest::newRow("turns=<7&&loops\\=4") << 1.0;
        QTest::newRow("turns≥7\u00A0and loops ≠ 3") << 0.0;
        QTest::newRow("1 < loops < 2") << 0.0;
        QTest::newRow("1 < loops <= 3 < turns") << 1.0;
        QTest::newRow("(turns > 1) + (loops > 1)") << 2.0;
        QTest::newRow("'dead ends' + größe") << 6.0;
        QTest::newRow("dead ends") << 4.0;
        QTest::newRow("gap < 1 or gap >= 1 or gap != 1 or gap = gap") << 0.0;
        QTest::newRow("not gap > 0") << 1.0;
    }

    void evaluates()
    {
        QFETCH(double, value);
        const std::vector<double> values{7, 3, 4, 2, std::nan("")};
        QCOMPARE(Expression::number(QTest::currentDataTag(), mMetrics).value(values), value);
    }

    void locatesErrors_data()
    {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("words");
        QTest::newRow("größe > trns") << 9 << "did you mean 'turns'";
        QTest::newRow("height > 1") << 1 << "has turns, loops, 'dead ends'";
        QTest::newRow("turns >") << 8 << "missing";
        QTest::newRow(" ") << 2 << "missing";
        QTest::newRow("(turns > 1") << 11 << "closing bracket";
        QTest::newRow("turns > 1 loops") << 11 << "not expected";
        QTest::newRow("turns > 1.2.3") << 9 << "not a number";
        QTest::newRow("turns > 0,5") << 10 << "with a point";
        QTest::newRow("turns $ 1") << 7 << "no meaning";
        QTest::newRow("'turns > 1") << 1 << "never closed";
        QTest::newRow("turns + 1") << 1 << "condition is needed";
        QTest::newRow("turns = 1 or 2") << 14 << "condition is needed";
    }

    void locatesErrors()
    {
        QFETCH(int, column);
        QFETCH(QString, words);
        const Failure failure =
            failureOf([&] { Expression::condition(QTest::currentDataTag(), mMetrics); });
        QCOMPARE(failure.ending(), Ending::Usage);
        QCOMPARE(failure.diagnostics().front().place.column, column);
        QVERIFY2(QString(failure.what()).contains(words), failure.what());
    }

    void refusesWhatWouldOverflowTheStack()
    {
        const auto messageFor = [&](const QString& text) {
            return QString(
                failureOf([&] { Expression::number(text.toStdString(), mMetrics); }).what());
        };
        for (const QString opening : {"(", "-", "not "})
            QVERIFY(messageFor(opening.repeated(500) + "1").contains("nested"));
        QVERIFY(messageFor(QString("1+").repeated(100000) + "1").contains("at most"));
    }

private:
    std::vector<Metric> mMetrics{{"turns"}, {"loops"}, {"dead ends"}, {"größe"}, {"gap"}};
};

QTEST_APPLESS_MAIN(ExpressionTest)
#include "expression_test.moc"
