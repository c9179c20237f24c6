#include "dice.h"
#include "generator/expression.h"
#include "generator/range.h"

#include <QTest>

#include <cmath>

using namespace oddsmith;

namespace {

Axis axisOver(const std::vector<double>& values)
{
    RangeBuilder builder("x", "y");
    for (const double value : values)
        builder.add(value, 0);
    return builder.range().x;
}

} // namespace

class RangeTest : public QObject {
    Q_OBJECT

private slots:
    void givesEachOfAFewWholeNumbersABin()
    {
        const Axis axis = axisOver({3, 5, 5, 6});
        QCOMPARE(axis.histogram, (std::vector<std::uint64_t>{1, 0, 2, 1}));
        QCOMPARE(axis.centre(2), 5);
        QCOMPARE(axis.label(2), "5");
        QCOMPARE(axis.condition(2, 2), "x = 5");
        QCOMPARE(axis.summary.mean(), 4.75);
        QCOMPARE(axis.summary.standardError(), std::sqrt(4.75 / 3 / 4));
    }

    void choosesRoundBins()
    {
        QCOMPARE(axisOver({-7, 120}).label(0), "-10–-6");
        const Axis fractions = axisOver({0.1, 0.3, 2.9});
        QCOMPARE(fractions.binOf(0.3), 2);
        QCOMPARE(fractions.label(2), "0.3–0.4");
    }

    void holdsEveryValueHoweverOdd()
    {
        const std::vector<std::vector<double>> cases{
            {0}, {0.37}, {0.3, 0.1 + 0.2}, {-1e308, 1e308}, {1e18}, {1e-320, 2e-320}, {-0.5, 0}};
        for (const std::vector<double>& values : cases) {
            const Axis axis = axisOver(values);
            QVERIFY(axis.bins() <= 34);
            for (const double value : values)
                QVERIFY(axis.binOf(value).has_value());
        }
        QCOMPARE(axisOver({}).bins(), 1);
    }

    void aBinsConditionHoldsInThatBinAlone()
    {
        const std::vector<Metric> metrics{{"x"}};
        for (const double divisor : {1.0, 20.0, 27.0}) {
            std::vector<double> values;
            for (int i = -50; i < 70; ++i)
                values.push_back(i / divisor);
            const Axis axis = axisOver(values);
            for (int bin = 0; bin < axis.bins(); ++bin) {
                const Expression inBin = Expression::condition(axis.condition(bin, bin), metrics);
                for (const double value : values)
                    QCOMPARE(inBin.holds({&value, 1}), axis.binOf(value) == bin);
            }
        }
    }

    void countsTheSamplesOfABin()
    {
        const Dice dice;
        const std::vector<Sample> samples = drawAll(dice, {.count = 2000});
        const Range range = rangeOf(samples, dice.metrics(), {0, 1});
        const std::vector<double> twoAndFive{2, 5};
        QCOMPARE(static_cast<std::ptrdiff_t>(range.count(1, 4)),
                 std::ranges::count(samples, twoAndFive, &Sample::metrics));
    }

    void staysExactWhenItCannotKeepEveryPoint()
    {
        Random random(1);
        RangeBuilder builder("x", "y");
        std::vector<std::pair<double, double>> points;
        for (int i = 0; i < 200000; ++i) {
            const double spread = 1 + i / 20000.0; // The bins widen on the way.
            points.emplace_back((random.uniform() - 0.3) * spread, random.below(5000));
            builder.add(points.back().first, points.back().second);
        }
        const Range range = builder.range();
        std::vector<std::uint64_t> counts(range.counts.size());
        for (const auto& [x, y] : points)
            ++counts[range.y.binOf(y).value() * range.x.bins() + range.x.binOf(x).value()];
        QCOMPARE(range.counts, counts);
    }

    void writesCsvWithoutFormulas()
    {
        RangeBuilder builder("=1+1", "a \"b\", c");
        builder.add(1, 5);
        builder.add(3, 5);
        builder.add(std::nan(""), 9);
        QCOMPARE(builder.range().missing, 1U);
        QCOMPARE(rangeCsv(builder.range()),
                 "\"'=1+1\",\"a \"\"b\"\", c\",count\n1,5,1\n2,5,0\n3,5,1\n");
    }
};

QTEST_APPLESS_MAIN(RangeTest)
#include "range_test.moc"
