#include "bench.h"
#include "generator/expression.h"
#include "graph/maze_metrics.h"
#include "results/heatmap_card.h"

#include <QComboBox>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>

#include <cmath>

using namespace oddsmith;

namespace {

std::vector<Metric> plainMetrics()
{
    return {{"rooms"}, {"loot share"}, {"doors"}};
}

/// Rooms run from 0 to 9 and doors from 0 to 4, each pair as often as any other.
std::vector<Sample> plainSamples(int first = 0, int count = 200)
{
    std::vector<Sample> samples;
    for (int i = first; i < first + count; ++i)
        samples.push_back(made_up::sampleOf(made_up::loot(), std::uint64_t(i),
                                            {double(i % 10), i / 200.0, double(i / 10 % 5)}));
    return samples;
}

void runWithDoorsUp(Bench& bench)
{
    bench.run(plainSamples(), plainMetrics());
    QTest::keyClick(&bench.part<QComboBox>("yMetric"), Qt::Key_Down);
    QCoreApplication::processEvents();
}

void drag(const Bench& bench, QPoint from, QPoint to)
{
    QTest::mousePress(&bench.heatmap(), Qt::LeftButton, {}, from);
    QTest::mouseMove(&bench.heatmap(), to);
    QTest::mouseRelease(&bench.heatmap(), Qt::LeftButton, {}, to);
}

QString chosenExpression(const Bench& bench)
{
    const std::optional<Region> region = bench.pane.findChild<HeatmapCard*>()->region();
    return region ? region->expression() : QString();
}

} // namespace

class HeatmapTest : public QObject {
    Q_OBJECT

private slots:
    void clickingABinShowsItsSamplesUntilShowAll()
    {
        Bench bench;
        runWithDoorsUp(bench);
        QTest::mouseClick(&bench.heatmap(), Qt::LeftButton, {}, bench.centreOf(7, 1));
        QCOMPARE(bench.textOf("readOut"), "rooms 7, doors 1: 4 samples (2.0%)");
        QCOMPARE(chosenExpression(bench), "rooms = 7 and doors = 1");
        std::vector<std::uint64_t> indices;
        for (const Sample& sample : bench.shownSamples())
            indices.push_back(sample.index);
        QCOMPARE(indices, (std::vector<std::uint64_t>{17, 67, 117, 167}));

        QTest::mouseClick(&bench.part<QToolButton>("showAll"), Qt::LeftButton);
        QCOMPARE(bench.shownSamples().size(), 200U);
        QCOMPARE(chosenExpression(bench), "");
    }

    void aDraggedRegionsExpressionHoldsForJustTheSamplesShown()
    {
        Bench bench;
        bench.run(plainSamples(), plainMetrics());
        drag(bench, bench.centreOf(6, 9), bench.centreOf(2, 3));
        const Expression condition =
            Expression::condition(chosenExpression(bench).toStdString(), plainMetrics());
        const auto holds = [&](const Sample& sample) { return condition.holds(sample.metrics); };
        QVERIFY(!bench.shownSamples().empty());
        QVERIFY(std::ranges::all_of(bench.shownSamples(), holds));
        QCOMPARE(std::ssize(bench.shownSamples()), std::ranges::count_if(plainSamples(), holds));
    }

    void keysChooseBinsAndRectangles()
    {
        Bench bench;
        runWithDoorsUp(bench);
        BinChooser& heatmap = bench.heatmap();
        heatmap.setFocus(Qt::TabFocusReason);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Up, Qt::Key_Return})
            QTest::keyClick(&heatmap, key);
        QCOMPARE(bench.shownSamples().front().index, 11U);
        QTest::keyClick(&heatmap, Qt::Key_Right, Qt::ShiftModifier);
        QTest::keyClick(&heatmap, Qt::Key_Up, Qt::ShiftModifier);
        QCOMPARE(bench.shownSamples().size(), 16U);
        QTest::keyClick(&heatmap, Qt::Key_Escape);
        QCOMPARE(bench.shownSamples().size(), 200U);
    }

    void aRegionKeepsItsValuesWhileSamplesMoveTheBins()
    {
        Bench bench;
        bench.pane.beginRun({{"rooms"}, {"loot share"}}, {}, 200);
        bench.pane.addSamples(plainSamples(5, 5));
        QTRY_VERIFY(bench.heatmap().isVisible());
        QCoreApplication::processEvents();
        drag(bench, bench.centreOf(0, 0), bench.centreOf(0, bench.heatmap().allBins().lastRow));
        bench.pane.addSamples(plainSamples(0, 200));
        bench.pane.finishRun();
        QCOMPARE(bench.shownSamples().size(), 2U);
        for (const Sample& sample : bench.shownSamples())
            QCOMPARE(sample.index, 5U);
    }

    void pickedMetricsSurviveNewRunsByName()
    {
        Bench bench;
        runWithDoorsUp(bench);
        bench.run(made_up::mazeSamples(3, 5));
        QVERIFY(bench.heatmap().range().y.name == mazeMetrics()[1].name);
        bench.run(plainSamples(), {{"doors"}, {"keys"}, {"rooms"}});
        QVERIFY(bench.heatmap().range().x.name == "rooms");
        QVERIFY(bench.heatmap().range().y.name == "doors");
    }

    void aShorterRunClearsTheRegion()
    {
        Bench bench;
        runWithDoorsUp(bench);
        QTest::mouseClick(&bench.heatmap(), Qt::LeftButton, {}, bench.centreOf(9, 4));
        bench.run(plainSamples(0, 3), plainMetrics());
        QCOMPARE(bench.shownSamples().size(), 3U);
    }

    void runsWithNothingToPlotKeepTheirGallery()
    {
        Bench bench;
        bench.run({made_up::sampleOf(made_up::loot(), 0, {})}, {});
        QVERIFY(!bench.heatmap().isVisible() && bench.gallery().isVisible());
        bench.run({made_up::sampleOf(made_up::loot(), 0, {std::nan("")})}, {{"rooms"}});
        QVERIFY(!bench.heatmap().isVisible());
        bench.run({made_up::sampleOf(made_up::loot(), 0, {3})}, {{"rooms"}});
        QVERIFY(bench.heatmap().isVisible());
    }
};

QTEST_MAIN(HeatmapTest)
#include "heatmap_test.moc"
