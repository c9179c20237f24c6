#include "base/files.h"
#include "random_graph.h"

#include <QTest>

#include <algorithm>
#include <cmath>

using namespace oddsmith;
using namespace oddsmith::logic::testing;
using World = std::vector<int>;

namespace {

const std::string closure = "p(X,Y) :- door(X,Y). p(X,Y) :- door(X,Z), p(Z,Y).\n";

bool agrees(const std::string& text, const Enumeration& truth)
{
    if (truth.total == 0)
        return failureOf(text).ending() == Ending::Impossible;
    const auto generator = open(text);
    return largestGap(probabilitiesOf(*generator), truth.probabilities) < 1e-12 &&
           std::abs(std::exp(oddsOf(*generator).logEvidence.value()) - truth.total) < 1e-12;
}

} // namespace

class ReachabilityTest : public QObject {
    Q_OBJECT

private slots:
    void everyPhrasingMatchesEnumeration()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const RandomGraph graph(seed, 4 + static_cast<int>(seed % 4),
                                    6 + static_cast<int>(seed % 4));
            const auto truth =
                graph.given([&](const World& world) { return graph.connected(world); });
            for (const auto& [name, phrasing] : connectivityPhrasings())
                QVERIFY2(agrees(graph.facts() + phrasing, truth),
                         (graph.facts() + phrasing).c_str());
        }
    }

    void everyPhrasingGoesByFrontier()
    {
        const RandomGraph graph(5, 14, 24);
        for (const auto& [name, phrasing] : connectivityPhrasings())
            QVERIFY2(open(graph.facts() + phrasing)->method().name.text() == "Frontier diagram",
                     name.c_str());
    }

    void someCellsJoinedAndOthersApart()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const RandomGraph graph(seed, 7, 9);
            const auto truth = graph.given([&](const World& world) {
                return graph.reached(world, 1).contains(7) && graph.reached(world, 2).contains(5) &&
                       !graph.reached(world, 3).contains(6);
            });
            const std::string text = graph.facts() + closure +
                                     "evidence(p(1,7)). evidence(p(2,5)). evidence(\\+p(3,6)).";
            QVERIFY2(agrees(text, truth), text.c_str());
        }
    }

    void oneWayEdgesTakeTheGeneralPath()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth = graph.given(
                [&](const World& world) { return graph.reached(world, 1, true).contains(6); });
            const std::string text =
                graph.facts() + "p(X,Y) :- open(X,Y). p(X,Y) :- p(X,Z), p(Z,Y). evidence(p(1,6)).";
            QVERIFY2(agrees(text, truth), text.c_str());
            QVERIFY(open(text)->method().name.text() != "Frontier diagram");
        }
    }

    void edgesThatShareAChoiceAreNotIndependent()
    {
        // Both ways round the square need the same lever, and one more toss each.
        const auto odds =
            probabilitiesOf("0.5::lever. 0.5::a. 0.5::b.\n"
                            "e(1,2) :- lever. e(1,3) :- lever. e(2,4) :- a. e(3,4) :- b.\n"
                            "door(A,B) :- e(A,B) ; e(B,A).\n" +
                            closure + "query(p(1,4)).");
        QCOMPARE(odds.at("p(1,4)"), 0.375);
    }

    void noLoopsGivesSpanningTrees()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth = graph.given([&](const World& world) {
                return graph.connected(world) && std::ranges::count(world, 0) == graph.size - 1;
            });
            const std::string text = graph.facts() + connectivityPhrasings().at("root") +
                                     "evidence(\\+ has_loop(open)).";
            QVERIFY2(agrees(text, truth), text.c_str());
        }
    }

    void samplesFollowTheDistribution()
    {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth =
                graph.given([&](const World& world) { return graph.connected(world); });
            const auto generator = open(graph.facts() + connectivityPhrasings().at("guarded"));
            QVERIFY(misfit(samplesOf(*generator, 5000), truth) < 5);
        }
    }

    void publishedMazesHaveTheirKnownOdds_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("connected");
        QTest::addColumn<double>("corner");
        QTest::newRow("3") << "logic/maze-3.pl" << 1.052246094e-1 << 0.756380510441;
        QTest::newRow("5") << "logic/maze-5.pl" << 9.355914738e-3 << 0.744784905942;
        QTest::newRow("10") << "logic/maze-10.pl" << 2.235763556e-6 << 0.743279621711;
    }

    void publishedMazesHaveTheirKnownOdds()
    {
        QFETCH(QString, file);
        QFETCH(double, connected);
        QFETCH(double, corner);
        const auto path = sharedData(ODDSMITH_SOURCE_DIR, file.toStdString());
        if (!path)
            QSKIP("the outside test data is absent");
        const auto generator = open(readText(*path));
        QVERIFY(std::abs(std::exp(oddsOf(*generator).logEvidence.value()) / connected - 1) < 1e-9);
        QVERIFY(std::abs(probabilitiesOf(*generator).at("edge(1,2,1)") - corner) < 1e-9);
    }
};

QTEST_APPLESS_MAIN(ReachabilityTest)
#include "reachability_test.moc"
