#include "dice.h"
#include "generator/odds_text.h"
#include "generator/sample_line.h"

#include <QTest>

#include <cmath>

using namespace oddsmith;

class OutputTest : public QObject {
    Q_OBJECT

private slots:
    void writesASampleLine()
    {
        Sample sample = drawSample(Dice(), 9, 4, {});
        sample.metrics = {7, 0.25, std::nan("")};
        const std::vector<Metric> metrics{{"a"}, {"\"b\""}, {"c"}};
        const std::string start = "{\"index\":4,\"seed\":9,\"guarantee\":\"exact\","
                                  "\"metrics\":{\"a\":7,\"\\\"b\\\"\":0.25,\"c\":null}";
        QCOMPARE(sampleLine(sample, metrics, 9, LineDetail::MetricsOnly), start + '}');
        QVERIFY(sampleLine(sample, metrics, 9).starts_with(start + ",\"dice\":["));
    }

    void alignsOddsAsProbLogDoes()
    {
        const Odds odds{.entries = {{"é", 1}, {"edge(1,2)", 2.0 / 3}, {"rare", 1.5e-7}}};
        QCOMPARE(oddsTable(odds), "        é:\t1\nedge(1,2):\t0.66666667\n     rare:\t1.5e-07\n");
    }

    void givesStandardErrorsWhereApproximate()
    {
        const Odds odds{Guarantee::Approximate, std::nullopt, {{"a", 0.5, 0.01}}};
        QCOMPARE(oddsTable(odds), "a:\t0.5\t± 0.01\n");
        QCOMPARE(oddsJson(odds), "{\"guarantee\":\"approximate\",\"evidence_probability\":null,"
                                 "\"probabilities\":{\"a\":0.5},\"standard_errors\":{\"a\":0.01}}");
    }

    void writesNumbersBelowADoublesRange()
    {
        QCOMPARE(formatFromLogarithm(0), "1");
        QCOMPARE(formatFromLogarithm(std::log(0.3125)), "0.3125");
        QCOMPARE(formatFromLogarithm(-2000 * std::log(2.0)), "8.70980981622e-603");
    }
};

QTEST_APPLESS_MAIN(OutputTest)
#include "output_test.moc"
