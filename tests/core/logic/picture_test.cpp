#include "base/files.h"
#include "logic/outline.h"
#include "programs.h"

#include <QTest>

#include <cmath>

using namespace oddsmith;
using namespace oddsmith::logic::testing;
using Forced = MazeFigure::Forced;

namespace {

std::string mazeText()
{
    return readText(ODDSMITH_SOURCE_DIR "/resources/examples/maze.pl");
}

template <typename Kind>
Kind figureOf(const std::string& text)
{
    return std::get<Kind>(oddsOf(*open(text)).figure);
}

const std::string square = "by(1,2). by(1,3). by(2,4). by(3,4).\n"
                           "r(1). r(B) :- r(A), (way(A,B) ; way(B,A)). evidence(r(1..4)).\n";

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void aSquareOpensEachSideFourTimesInFive_data()
    {
        QTest::addColumn<QString>("ways");
        QTest::newRow("passages") << "0.5::way(A,B) :- by(A,B). query(way(_,_)).";
        QTest::newRow("walls")
            << "0.5::x(A,B) :- by(A,B). way(A,B) :- by(A,B), \\+ x(A,B). query(x(_,_)).";
        QTest::newRow("values")
            << "0.5::e(A,B,z); 0.5::e(A,B,a) :- by(A,B). way(A,B) :- e(A,B,a). query(e(_,_,_)).";
        QTest::newRow("declared") << "0.5::way(A,B) :- by(A,B). picture(passage(A,B)) :- way(A,B).";
    }

    void aSquareOpensEachSideFourTimesInFive()
    {
        QFETCH(QString, ways);
        const auto maze = figureOf<MazeFigure>(square + ways.toStdString());
        QCOMPARE(maze.width, 2);
        QCOMPARE(maze.passages.size(), 4U);
        for (const auto& passage : maze.passages)
            QCOMPARE(passage.odds, 0.8);
    }

    void cellsMayHaveCoordinates()
    {
        const auto maze = figureOf<MazeFigure>(
            "0.5::o(c(X,Y), c(Z,Y)) :- between(0,1,X), between(0,1,Y), Z is X+1.\n"
            "0.5::o(c(X,0), c(X,1)) :- between(0,2,X). query(o(_,_)).");
        QCOMPARE(maze.width, 3);
        QCOMPARE(maze.height, 2);
    }

    void otherProgramsGetAGridAGraphOrATable()
    {
        const auto grid = figureOf<GridFigure>(
            "0.7::t(X,Y,sea); 0.3::t(X,Y,land) :- between(1,4,X), between(1,3,Y).\n"
            "query(t(_,_,_)).");
        QCOMPARE(grid.cells.size(), 12U);
        QCOMPARE(grid.legend.at(grid.cells[0].value), "sea");
        const auto graph =
            figureOf<GraphFigure>("0.5::k(a,b). 0.5::k(b,c). 0.5::k(c,a). query(k(_,_)).");
        QCOMPARE(graph.nodes.size(), 3U);
        QCOMPARE(figureOf<TableFigure>("0.5::a. 0.5::b. query(a). query(b).").rows.size(), 2U);
    }

    void aPassageIsForcedAndSetFree()
    {
        auto generator = open(mazeText());
        for (const auto& [forced, odds] : {std::pair{Forced::Open, 1.0}, {Forced::Shut, 0.0}}) {
            generator = open(generator->withPassage(3, forced));
            const auto passage = std::get<MazeFigure>(oddsOf(*generator).figure).passages[3];
            QCOMPARE(passage.forced, forced);
            QCOMPARE(passage.odds, odds);
        }
        QCOMPARE(generator->withPassage(3, Forced::No), mazeText());
    }

    void ownMetricsSeeTheSampledWorld()
    {
        const auto generator =
            open(mazeText() + "metric(doors, N) :- findall(A, open(A,_), L), length(L, N).\n"
                              "metric(corner, 1) :- open(1,2).");
        for (const Sample& sample : samplesOf(*generator, 50)) {
            const auto atoms = atomsOf(sample);
            QCOMPARE(metricOf(*generator, sample, "doors"), static_cast<double>(atoms.size()));
            QCOMPARE(metricOf(*generator, sample, "loops"), static_cast<double>(atoms.size()) - 24);
            QCOMPARE(std::isnan(metricOf(*generator, sample, "corner")),
                     !atoms.contains("open(1,2)"));
        }
    }

    void theOutlineFindsParametersInBrokenText()
    {
        const auto outline = logic::outlineOf("oops(.\nparam(low, -2). param(p, 0.5).\nroom(1).");
        QCOMPARE(outline.parameters.size(), 2U);
        QCOMPARE(outline.parameters[0].place, (Place{"", 2, 12, 2}));
        QVERIFY(!outline.parameters[1].whole);
        QCOMPARE(outline.predicates.back().name, "room");
    }
};

QTEST_APPLESS_MAIN(PictureTest)
#include "picture_test.moc"
