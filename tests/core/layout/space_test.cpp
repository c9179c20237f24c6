#include "base/files.h"
#include "generator/space_geometry.h"
#include "graph/disjoint_sets.h"
#include "layout/export/tmx.h"
#include "layout/space/space.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <png.h>

#include <set>

using namespace oddsmith;
using namespace oddsmith::layout;
using Type = SpaceSpec::Type;

namespace {

double areaOf(const CellOutline& loop)
{
    double sum = 0;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Space::Point& next = loop[(i + 1) % loop.size()];
        sum += loop[i].x * next.y - next.x * loop[i].y;
    }
    return sum / 2;
}

bool areNeighbours(const Space& space, int first, int second)
{
    return std::ranges::count(space.cells[first].neighbours, second) == 1;
}

/// The size of each block, or nothing if one is in pieces.
std::vector<int> blockSizes(const Space& space)
{
    std::vector<int> sizes(space.blockCount);
    DisjointSets pieces(space.cells.size());
    int pieceCount = 0;
    for (int cell = 0; cell < std::ssize(space.cells); ++cell) {
        if (!space.cells[cell].present)
            continue;
        ++sizes.at(space.cells[cell].block);
        ++pieceCount;
        for (const int other : space.cells[cell].neighbours) {
            if (space.cells[other].block == space.cells[cell].block && pieces.join(cell, other))
                --pieceCount;
        }
    }
    return pieceCount == space.blockCount ? sizes : std::vector<int>();
}

std::string presenceOf(const Space& space)
{
    std::string marks;
    for (const Space::Cell& cell : space.cells)
        marks += cell.present ? '#' : '.';
    return marks;
}

/// A ring around a middle that holds a key, and the rest.
RegionMap smallMap(const std::shared_ptr<const Space>& space)
{
    RegionMap map = {space};
    map.regions = {
        {.name = "<hall> & \"yard\"", .cells = {0, 1, 2, 4, 6, 8, 9, 10}, .isStart = true},
        {.name = "vault", .cells = {5}, .keys = {"red"}},
        {.name = "lair", .cells = {3, 7}, .isGoal = true}};
    map.doors = {{4, 5, ""}, {6, 7, "red"}};
    return map;
}

} // namespace

class SpaceTest : public QObject {
    Q_OBJECT

    QTemporaryDir mFolder;

    [[nodiscard]] std::filesystem::path pathOf(const std::string& name) const
    {
        return mFolder.path().toStdString() + '/' + name;
    }

    [[nodiscard]] std::shared_ptr<const Space> build(const SpaceSpec& spec) const
    {
        return buildSpace(spec, pathOf("keep.layout.json"), {});
    }

    [[nodiscard]] SpaceSpec graphSpec(const std::string& text) const
    {
        saveFile(pathOf("rooms"), text);
        return {.type = Type::Graph, .file = "rooms"};
    }

    /// As "file:line: message".
    [[nodiscard]] QString faultOf(SpaceSpec spec) const
    {
        spec.provenance.place = {"keep.layout.json", 4, 12};
        try {
            std::ignore = build(spec);
        } catch (const Failure& failure) {
            const Diagnostic& fault = failure.diagnostics().front();
            return QString::fromStdString(
                std::filesystem::path(fault.place.file).filename().string() + ':' +
                std::to_string(fault.place.line) + ": " + fault.message.text());
        }
        return {};
    }

    void savePicture(png_uint_32 format, png_uint_32 width,
                     const std::vector<png_byte>& bytes) const
    {
        png_image image{};
        image.version = PNG_IMAGE_VERSION;
        image.format = format;
        image.width = width;
        image.height = bytes.size() / PNG_IMAGE_ROW_STRIDE(image);
        QVERIFY(png_image_write_to_file(&image, pathOf("mask.png").c_str(), 0, bytes.data(), 0,
                                        nullptr));
    }

private slots:
    void gridNeighboursAreTheCellsOneStepAway()
    {
        for (const Type type : {Type::Grid, Type::Hex}) {
            const auto space = build({type, 5, 4});
            for (int first = 0; first < 20; ++first) {
                for (int second = 0; second < 20; ++second) {
                    const double gap =
                        squaredDistance(space->cells[first].centre, space->cells[second].centre);
                    QCOMPARE(areNeighbours(*space, first, second), std::abs(gap - 1) < 1e-9);
                    QCOMPARE(sharedSide(*space, first, second).has_value(),
                             std::abs(gap - 1) < 1e-9);
                }
            }
        }
    }

    void voronoiCellsTileTheirFrameWithoutSlivers()
    {
        for (int seed = 0; seed < 150; ++seed) {
            const auto space = build({Type::Voronoi, 1 + seed % 11, 1 + seed % 7, seed, seed % 4});
            std::vector<int> all(space->cells.size());
            std::iota(all.begin(), all.end(), 0);
            QCOMPARE(std::ssize(all), (1 + seed % 11) * (1 + seed % 7));
            double area = 0;
            for (const int cell : all) {
                QVERIFY(areaOf(space->cells[cell].outline) > 0.05);
                area += areaOf(space->cells[cell].outline);
                for (const int other : all) {
                    const auto side = sharedSide(*space, cell, other);
                    QCOMPARE(areNeighbours(*space, cell, other), side.has_value());
                    QVERIFY(!side || squaredDistance(side->from, side->to) > 0.04);
                }
            }
            QCOMPARE(area, static_cast<double>(all.size()));
            QCOMPARE(outlinesOf(*space, all).size(), 1U);
            QCOMPARE(outlinesOf(*space, all).front().size(), 4U);
        }
    }

    void outlinesHaveHolesAndHeartsLieDeep()
    {
        const auto space = build({Type::Grid, 4, 3});
        const auto loops = outlinesOf(*space, smallMap(space).regions[0].cells);
        QCOMPARE(loops.size(), 2U);
        QCOMPARE(areaOf(loops[0]), 9.0);
        QCOMPARE(areaOf(loops[1]), -1.0);
        QCOMPARE(heartCell(*space, std::vector{0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11}), 5);
    }

    void blocksOfASquareGridFormAGrid()
    {
        for (const std::vector<int>& without : {std::vector<int>(), {0, 13}}) {
            const auto space = build({.width = 14, .height = 14, .without = without, .blocks = 36});
            QCOMPARE(blockSizes(*space).size(), 36U);
            std::set<std::pair<int, int>> borders;
            for (const Space::Cell& cell : space->cells) {
                for (const int other : cell.neighbours) {
                    if (cell.block < space->cells[other].block)
                        borders.emplace(cell.block, space->cells[other].block);
                }
            }
            QCOMPARE(borders.size(), 60U);
            for (const auto& [first, second] : borders)
                QVERIFY(second == first + 1 || second == first + 6);
        }
    }

    void otherBlocksAreConnectedAndEven()
    {
        std::vector<int> inlet;
        for (int y = 0; y < 12; ++y)
            inlet.insert(inlet.end(), {y * 18 + 7, y * 18 + 8, y * 18 + 9, y * 18 + 10});
        for (const Type type : {Type::Grid, Type::Hex, Type::Voronoi}) {
            for (const int blocks : {1, 7, 23, 37, 61, 149}) {
                const auto space = build({.type = type,
                                          .width = 18,
                                          .height = 16,
                                          .seed = blocks,
                                          .without = inlet,
                                          .blocks = blocks});
                const std::vector<int> sizes = blockSizes(*space);
                QCOMPARE(std::ssize(sizes), blocks);
                const auto [least, most] = std::ranges::minmax(sizes);
                QVERIFY2(
                    least > 0 && most - least <= 1,
                    qPrintable(QString("%1 blocks: %2 to %3").arg(blocks).arg(least).arg(most)));
            }
        }
        const auto islands = build({.width = 10, .height = 1, .without = {3}, .blocks = 3});
        QCOMPARE(blockSizes(*islands), (std::vector{3, 3, 3}));
    }

    void everyFormatGivesTheSameGraph()
    {
        for (const char* text : {
                 R"(/* rooms */ strict DiGraph "a keep" { rankdir=LR; node [shape=box]
                    a [pos="0,0!"] n [label="b", pos="50,0"]; "c" [pos="50,-50"] // c
                    a:n -> {n; subgraph s {c}} [pos="e,1,2"]; n -> a; c -> c })",
                 R"({"graph": {}, "nodes": [{"id": "a", "x": 3, "y": 3}, {"id": 7, "label": "b",
                    "pos": [5, 3]}, {"id": "c", "position": {"x": 5, "y": 5}}],
                    "links": [{"source": "a", "target": 7}, ["c", "a"]]})",
                 R"(<graphml><key id="d0" attr.name="x"/><key id="d1" attr.name="y"/><graph>
                    <edge source="a" target="b"/><edge source="c" target="a"/>
                    <node id="a"><data key="d0">0</data><data key="d1">0</data></node>
                    <node id="b"><data key="d0"> 9 </data><data key="d1">0</data></node>
                    <node id="c"><data key="g"><y:Geometry x="8" y="8" width="2" height="2"/></data>
                    </node></graph></graphml>)"}) {
            const auto space = build(graphSpec(text));
            QCOMPARE(space->cells.size(), 3U);
            QCOMPARE(space->cells[0].name + space->cells[1].name + space->cells[2].name, "abc");
            QCOMPARE(space->cells[0].neighbours, (std::vector{1, 2}));
            QCOMPARE(space->cells[2].neighbours, std::vector{0});
            QCOMPARE(space->cells[2].centre.y - space->cells[1].centre.y, std::sqrt(0.5));
        }
    }

    void aLatticeWithoutPositionsIsLaidFlat()
    {
        for (const int side : {6, 40}) {
            std::string text = "graph { alone\n";
            for (int cell = 0; cell < side * side; ++cell) {
                if (cell % side > 0)
                    text += std::to_string(cell - 1) + "--" + std::to_string(cell) + '\n';
                if (cell >= side)
                    text += std::to_string(cell - side) + "--" + std::to_string(cell) + '\n';
            }
            const auto space = build(graphSpec(text + '}'));
            for (int first = 0; first < std::ssize(space->cells); ++first) {
                for (int second = 0; second < first; ++second) {
                    const double gap =
                        squaredDistance(space->cells[first].centre, space->cells[second].centre);
                    QVERIFY(gap > 0.001 && (gap < 4 || !areNeighbours(*space, first, second)));
                }
            }
        }
    }

    void masksLeaveOutWhatIsDarkOrClear()
    {
        savePicture(PNG_FORMAT_RGBA, 2,
                    {255, 255, 255, 255, 255, 255, 255, 0, 9, 9, 90, 255, 250, 220, 90, 255});
        QCOMPARE(presenceOf(*build({.mask = "mask.png"})), "#..#");
        QCOMPARE(presenceOf(*build({.width = 4, .mask = "mask.png"})), "##..##....##..##");
        savePicture(PNG_FORMAT_GRAY, 3, {255, 0, 200, 255, 255, 20});
        const auto hexes = build({.type = Type::Hex, .mask = "mask.png", .without = {0}});
        QCOMPARE(presenceOf(*hexes), "..###.");
        QCOMPARE(hexes->cells[3].neighbours, std::vector{4});
        QCOMPARE(hexes->blockCount, 3);

        saveFile(pathOf("mask.png"), readBytes(pathOf("mask.png")).substr(0, 50));
        QVERIFY(faultOf({.mask = "mask.png"}).startsWith("mask.png:0: this picture is damaged"));
    }

    void faultsAreLocated()
    {
        const auto says = [this](const SpaceSpec& spec, const char* place, const char* words) {
            const QString fault = faultOf(spec);
            QVERIFY2(fault.startsWith(place) && fault.contains(words),
                     qPrintable(words + (": " + fault)));
        };
        const char* here = "keep.layout.json:4:";
        says({Type::Grid, 0, 3}, here, "at least 1");
        says({Type::Hex, 100'000, 100'000}, here, "too large");
        says({.width = 2, .height = 2, .without = {4}}, here, "cell 4");
        says({.width = 1, .height = 1, .without = {0}}, here, "every cell");
        says({.width = 2, .height = 2, .blocks = 5}, here, "1 to 4");
        says({.width = 3, .height = 1, .without = {1}, .blocks = 1}, here, "2 pieces");
        says({.mask = "none.png"}, here, "none.png: cannot read");
        says(graphSpec("graph {\na -- \n;}"), "rooms:3:", "expected a name");
        says(graphSpec("graph {\n\"a }"), "rooms:2:", "never closed");
        says(graphSpec("graph " + std::string(5000, '{')), "rooms:1:", "nested");
        says(graphSpec("a,b"), "rooms:1:", "not a graph");
        says(graphSpec("{\"nodes\": [\"a\"],\n\"edges\": [[\"a\", \"z\"]]}"),
             "rooms:2:", "called z");
        says(graphSpec("<graphml>\n<node id='a'/>\n<edge source='a'/></graphml>"),
             "rooms:3:", "target");
        says(graphSpec("<graphml>\n<node></graphml>"), "rooms:2:", "well-formed");
    }

    void tmxHoldsTheTilesAndTheThings()
    {
        saveTmx(smallMap(build({Type::Grid, 4, 3})), pathOf("keep.tmx"));
        QXmlStreamReader xml(QByteArray::fromStdString(readBytes(pathOf("keep.tmx"))));
        QStringList objects;
        QString tiles;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QXmlStreamAttributes has = xml.attributes();
            if (xml.name() == u"object")
                objects << QString("%1 %2 %3,%4")
                               .arg(has.value("type"), has.value("name"), has.value("x"),
                                    has.value("y"));
            else if (xml.name() == u"data")
                tiles = xml.readElementText().remove('\n');
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(tiles, "1,1,1,3,1,2,1,3,1,1,1,0");
        for (const char* object : {"region <hall> & \"yard\" 0,0", "door  32,48", "lock red 96,48",
                                   "key red 48,48", "goal goal 112,16"})
            QVERIFY2(objects.contains(object), object);
        QCOMPARE(build({.mask = "keep-tiles.png"})->width, 64);
    }

    void tiledOpensEveryForm()
    {
        if (QStandardPaths::findExecutable("tmxrasterizer").isEmpty())
            QSKIP("Tiled is not installed");
        for (const SpaceSpec& spec : {SpaceSpec{Type::Grid, 4, 3},
                                      {Type::Hex, 4, 3},
                                      {Type::Voronoi, 4, 3},
                                      graphSpec("graph {a--b--c--d--e--f--g--h--i--j--k--a}")}) {
            const std::string name = "form" + std::to_string(static_cast<int>(spec.type));
            saveTmx(smallMap(build(spec)), pathOf(name + ".tmx"));
            QCOMPARE(QProcess::execute("tmxrasterizer", {pathOf(name + ".tmx").c_str(),
                                                         pathOf(name + ".png").c_str()}),
                     0);
            QVERIFY(build({.mask = name + ".png"})->width >= 96);
        }
    }
};

QTEST_GUILESS_MAIN(SpaceTest)
#include "space_test.moc"
