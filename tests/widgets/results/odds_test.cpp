#include "bench.h"
#include "results/passage_canvas.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QTableView>
#include <QTest>

#include <numbers>

using namespace oddsmith;

namespace {

using Forced = MazeFigure::Forced;
using Requests = std::vector<std::pair<std::size_t, Forced>>;

struct OddsBench : Bench {
    explicit OddsBench(Odds odds = made_up::mazeOdds(4))
    {
        QObject::connect(
            &pane, &ResultsPane::passageForced, &pane,
            [this](std::size_t passage, Forced forced) { requests.emplace_back(passage, forced); });
        pane.setOdds(std::make_shared<Odds>(std::move(odds)));
        run(made_up::mazeSamples(4, 10));
        QTest::keyClick(&pane, Qt::Key_2, Qt::ControlModifier);
        QCoreApplication::processEvents();
    }

    [[nodiscard]] PassageCanvas& canvas() const { return part<PassageCanvas>(); }
    [[nodiscard]] QPoint middleOf(std::size_t passage) const
    {
        const PassageMap map(*canvas().maze(), canvas().figureArea(), canvas().devicePixelRatioF());
        return map.rectOf(passage).center().toPoint();
    }

    Requests requests;
};

} // namespace

class OddsTest : public QObject {
    Q_OBJECT

private slots:
    void clicksCycleAPassageWithoutWaitingForTheEngine()
    {
        OddsBench bench;
        QVERIFY(bench.canvas().isVisible());
        for (int click = 0; click < 3; ++click)
            QTest::mouseClick(&bench.canvas(), Qt::LeftButton, {}, bench.middleOf(9));
        QVERIFY(bench.requests ==
                (Requests{{9, Forced::Open}, {9, Forced::Shut}, {9, Forced::No}}));
    }

    void theCycleGoesOnFromWhatTheFileForces()
    {
        Odds odds = made_up::mazeOdds(4);
        std::get<MazeFigure>(odds.figure).passages[9].forced = Forced::Shut;
        OddsBench bench(odds);
        QTest::keyClick(&bench.canvas(), Qt::Key_Plus);
        QTest::mouseClick(&bench.canvas(), Qt::LeftButton, {}, bench.middleOf(9));
        QVERIFY(bench.requests == (Requests{{9, Forced::No}}));
    }

    void draggingAndClicksBesideTheMazeForceNothing()
    {
        OddsBench bench;
        QTest::mouseClick(&bench.canvas(), Qt::LeftButton, {}, {1, 1});
        QTest::mousePress(&bench.canvas(), Qt::LeftButton, {}, bench.middleOf(0));
        QTest::mouseMove(&bench.canvas(), bench.middleOf(9));
        QTest::mouseRelease(&bench.canvas(), Qt::LeftButton, {}, bench.middleOf(9));
        QVERIFY(bench.requests.empty());
    }

    void keysReachEveryPassage()
    {
        OddsBench bench;
        bench.canvas().setFocus(Qt::TabFocusReason);
        const auto press = [&](Qt::Key key) { QTest::keyClick(&bench.canvas(), key); };
        for (int row = 0; row < 7; ++row) {
            for (int step = 0; step < 4; ++step)
                press(Qt::Key_Left);
            for (int step = 0; step < 4; ++step) {
                press(Qt::Key_Space);
                press(Qt::Key_Right);
            }
            press(Qt::Key_Down);
        }
        const std::map<std::size_t, Forced> reached(bench.requests.begin(), bench.requests.end());
        QCOMPARE(reached.size(), bench.canvas().maze()->passages.size());
    }

    void theMenuForcesAPassageDirectly()
    {
        OddsBench bench;
        const QPoint point = bench.middleOf(5);
        QContextMenuEvent event(QContextMenuEvent::Mouse, point, bench.canvas().mapToGlobal(point));
        QCoreApplication::sendEvent(&bench.canvas(), &event);
        QTest::keyClick(&bench.part<QMenu>(), Qt::Key_S);
        QVERIFY(bench.requests == (Requests{{5, Forced::Shut}}));
    }

    void theTableListsEntriesAndEvidenceTooSmallForADouble()
    {
        Odds odds;
        odds.entries = {{"rain", 0.25}, {"wet(grass)", 0.5}};
        odds.logEvidence = std::log(3.1) - 512 * std::numbers::ln10;
        OddsBench bench(odds);
        QVERIFY(!bench.canvas().isVisible());
        QCOMPARE(bench.part<QTableView>("oddsTable").model()->index(1, 0).data(),
                 "wet(grass): 0.5");
        QVERIFY(bench.textOf("evidence").endsWith("3.10 × 10⁻⁵¹²"));

        bench.pane.setOdds(nullptr);
        QVERIFY(bench.heatmap().isVisible());
        QVERIFY(!bench.part<QAction>("showOdds").isEnabled());
    }
};

QTEST_MAIN(OddsTest)
#include "odds_test.moc"
