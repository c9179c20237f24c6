#include "base/random.h"
#include "layout/space/space.h"
#include "made_up.h"
#include "paint/graph_arrangement.h"
#include "paint/lattice.h"
#include "paint/legend.h"
#include "paint/maze_odds_painter.h"
#include "paint/region_painter.h"
#include "paint/words.h"

#include <QPainter>
#include <QTest>

using namespace oddsmith;

namespace {

QColor colourAt(const QImage& image, QPointF point)
{
    const QPointF pixel = point * image.devicePixelRatio();
    return image.pixelColor(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
}

bool isBlank(const QImage& image)
{
    QImage blank = image;
    blank.fill(Qt::transparent);
    return image == blank;
}

} // namespace

class FigurePainterTest : public QObject {
    Q_OBJECT

private slots:
    void wallsStandSharplyWherePassagesAreShut()
    {
        for (const int side : {2, 5, 20}) {
            for (const qreal ratio : {1.0, 1.5, 2.0}) {
                MazeFigure maze = made_up::maze(side, 3);
                maze.solution.clear();
                const QImage image =
                    renderFigure(maze, {408, 408}, ratio, View::Enlarged, Theme::light());
                const Lattice lattice({4, 4, 400, 400}, side, side, ratio);
                for (const MazeFigure::Passage& passage : maze.passages) {
                    const QColor found = colourAt(
                        image, (lattice.centre(passage.from) + lattice.centre(passage.to)) / 2);
                    QCOMPARE(found.rgba(), passage.odds > 0 ? 0 : Theme::light().wall.rgba());
                }
            }
        }
    }

    void passagesAreShadedByTheirOddsAndFoundWhereTheyAreDrawn()
    {
        const Odds odds = made_up::mazeOdds(6);
        const auto& maze = std::get<MazeFigure>(odds.figure);
        const QImage image = renderFigure(maze, {600, 600}, 1, View::Odds, Theme::dark());
        const PassageMap map(maze, {0, 0, 600, 600}, 1);
        for (std::size_t i = 0; i < maze.passages.size(); ++i) {
            const QPointF besideNumber = map.rectOf(i).topLeft() + QPointF(5, 5);
            QCOMPARE(colourAt(image, besideNumber), scaleColour(maze.passages[i].odds));
            QVERIFY(map.passageAt(besideNumber) == i);
        }
        QVERIFY(!map.passageAt({300, 595}));
    }

    void gridCellsTakeTheColoursOfTheirValues()
    {
        const GridFigure grid{2, 1, {"first", "blue"}, {{1}, {0}}};
        const QImage image = renderFigure(grid, {200, 100}, 1, View::Thumbnail, Theme::light());
        const std::vector<QColor> colours = coloursFor(grid.legend);
        QVERIFY(colours[0] != colours[1]);
        QVERIFY(colours[1].blue() > 2 * colours[1].red());
        QCOMPARE(colourAt(image, {50, 50}), colours[1]);
        QCOMPARE(colourAt(image, {150, 50}), colours[0]);
    }

    void everyFigureIsDrawnAtEverySize()
    {
        const std::vector<Figure> figures{made_up::maze(2, 1),    made_up::maze(316, 1),
                                          made_up::island(12, 1), made_up::island(316, 1),
                                          made_up::mission(1),    made_up::loot()};
        for (const Figure& figure : figures) {
            for (const View view : {View::Thumbnail, View::Enlarged, View::Odds}) {
                QVERIFY(!isBlank(renderFigure(figure, {90, 90}, 1, view, Theme::light())));
                QCOMPARE(renderFigure(figure, {3, 3}, 2, view, Theme::light()).width(), 6);
            }
        }
    }

    void emptyFiguresAndStrayIndicesArePassedOver()
    {
        for (const Figure& figure : std::vector<Figure>{MazeFigure{}, GridFigure{}, GraphFigure{}})
            QVERIFY(isBlank(renderFigure(figure, {90, 90}, 1, View::Odds, Theme::light())));
        const std::vector<Figure> stray{MazeFigure{2, 2, {{0, 9, 1}}, {{-1, "key"}}},
                                        GridFigure{2, 2, {}, {{4}}},
                                        GraphFigure{true, {{"only"}}, {{0, 3}}}};
        for (const Figure& figure : stray)
            QVERIFY(!isBlank(renderFigure(figure, {90, 90}, 1, View::Enlarged, Theme::light())));
    }

    void samplesOfOneGraphShareAnArrangementWithEvenEdges()
    {
        const GraphFigure graph = made_up::mission(1);
        const std::vector<QPointF> points = arrangeGraph(graph);
        QVERIFY(points == arrangeGraph(made_up::mission(2)));
        for (std::size_t i = 0; i < points.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j)
                QVERIFY(QLineF(points[i], points[j]).length() > 0.6);
        }
        for (const GraphFigure::Edge& edge : graph.edges)
            QVERIFY(QLineF(points[std::size_t(edge.from)], points[std::size_t(edge.to)]).length() <
                    1.4);
    }

    void placedNodesStayPut()
    {
        GraphFigure graph = made_up::mission(1);
        graph.nodes[3].position = {7, -2};
        QCOMPARE(arrangeGraph(graph)[3], QPointF(7, -2));
    }

    void regionsAreWalledExceptAtTheirDoors()
    {
        RegionMap map = {layout::buildSpace({.width = 3, .height = 3}, {}, {})};
        map.regions = {
            {"a", {0, 3, 6}}, {"b", {1, 4, 7}}, {.name = "c", .cells = {2}, .keys = {"k"}}};
        map.doors = {{1, 0, ""}, {1, 2, "k"}};
        for (const Theme& theme : {Theme::light(), Theme::dark()}) {
            QImage image(300, 300, QImage::Format_RGB32);
            image.fill(theme.surface);
            QPainter painter(&image);
            paintRegionMap(painter, SpaceView(*map.space, image.rect()), map, View::Thumbnail,
                           theme);
            QCOMPARE(colourAt(image, {20, 20}).rgb(), regionColour(0, {}, theme).rgb());
            QCOMPARE(colourAt(image, {120, 280}).rgb(), regionColour(1, {}, theme).rgb());
            QCOMPARE(colourAt(image, {250, 250}), theme.sunken);
            QCOMPARE(colourAt(image, {100, 150}), theme.wall);
            QCOMPARE(colourAt(image, {200, 150}), theme.wall);
            QCOMPARE(colourAt(image, {100, 10}), theme.wall);
            QVERIFY(colourAt(image, {100, 50}) != theme.wall);
            QCOMPARE(colourAt(image, {209, 50}), keyColour(map, "k"));
            QCOMPARE(colourAt(image, {238, 50}), keyColour(map, "k"));
        }
    }

    void cellsAreFoundWhereTheyAreDrawn()
    {
        using Type = layout::SpaceSpec::Type;
        for (const Type type : {Type::Grid, Type::Hex, Type::Voronoi}) {
            const auto space =
                layout::buildSpace({.type = type, .width = 6, .height = 5, .without = {7}}, {}, {});
            const SpaceView view(*space, {10, 20, 300, 400});
            QCOMPARE(view.cellAt({150, 25}), -1);
            Random random(1);
            for (int trial = 0; trial < 300; ++trial) {
                const QPointF point(random.uniform() * 320, random.uniform() * 440);
                for (int cell = 0; cell < 30; ++cell)
                    QCOMPARE(view.outlineOf(std::vector{cell, 99}).contains(point),
                             view.cellAt(point) == cell);
            }
            const std::vector ring = {0, 1, 2, 3, 6, 9, 12, 15, 18, 19, 20, 21};
            QVERIFY(std::ranges::count(ring, view.cellAt(view.heartOf(ring))) == 1);
        }
    }

    void percentagesNeverClaimCertaintyByRounding()
    {
        QCOMPARE(percentText(0), "0%");
        QCOMPARE(percentText(0.001), "<1%");
        QCOMPARE(percentText(0.625, 1), "62.5%");
        QCOMPARE(percentText(0.9999), ">99%");
        QCOMPARE(percentText(1), "100%");
    }
};

QTEST_MAIN(FigurePainterTest)
#include "figure_painter_test.moc"
