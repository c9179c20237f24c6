#include "referee.h"

#include "base/files.h"
#include "base/png_codec.h"
#include "catalog/catalog.h"
#include "generator/sample_line.h"
#include "level/checker.h"
#include "level/file/level_file.h"
#include "level/level_generator.h"
#include "level/level_sample.h"
#include "tiles/map/map_file.h"
#include "tiles/map/pixels.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace oddsmith;
using namespace oddsmith::level;
namespace fs = std::filesystem;

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void theExamplesCanBeFinished();
    void noLockCanBeWalkedAroundInALoop();
    void theCheckerRefusesWhatTheRefereeDoes();
    void aLockThatTakesASpareKeyMayHoldAKey();
    void aPlayerWalksTheRoute();
    void frozenStagesStayAndLaterOnesVary();
    void aConstraintOnAnyRegionReachesTheRooms();
    void retriesAreCounted();
    void knobsMoveTheLevels();
    void textStylesAndMazesFillRooms();
    void theCastIsAskedRoomByRoom();
    void tiledOpensTheExports();
    void ldtkHoldsThePictureAndTheLocks();
    void writesWhatItReads();
    void faultsNameTheirStage();
};

namespace {

const fs::path examples = fs::path(ODDSMITH_SOURCE_DIR) / "resources" / "examples";
const fs::path dungeonPath = examples / "dungeon" / "dungeon.level.json";

Level dungeon()
{
    return readLevel(readSource(dungeonPath));
}

/// The dungeon with empty rooms, which is quicker.
Level bare()
{
    Level level = dungeon();
    level.styles = {{"bare"}};
    level.rooms = {{"*", "bare"}};
    return level;
}

Source sourceOf(const Level& level)
{
    return {dungeonPath.parent_path() / "test.level.json", writeLevel(level), {}};
}

Sample drawn(const Generator& generator, int seed)
{
    Random random(seed);
    return generator.sampler()->draw(random, {});
}

Sample drawn(const Level& level, int seed = 1)
{
    return drawn(*openGenerator(sourceOf(level), {}), seed);
}

const LevelSample& levelOf(const Sample& sample)
{
    return dynamic_cast<const LevelSample&>(*sample.content);
}

std::string complaintOf(const Content& content)
{
    return Referee(Json::parse(contentJson(content), {})).complaint();
}

double metricOf(const Generator& generator, const Sample& sample, const std::string& name)
{
    const std::vector<Metric>& all = generator.metrics();
    return sample.metrics.at(std::ranges::find(all, name, &Metric::name) - all.begin());
}

/// A tree with a few keys, and a few more ways in any direction.
Mission randomMission(Random& random)
{
    constexpr int count = 9;
    Mission mission;
    const auto join = [&](std::size_t from, std::size_t to, const std::string& type) {
        mission.edges.push_back({std::to_string(from), std::to_string(to), type});
    };
    for (int node = 0; node < count; ++node) {
        mission.nodes.push_back({std::to_string(node), node == 0 ? "entrance" : "cave"});
        if (node > 0)
            join(random.below(node), node, "");
        if (node > 2 && random.chance(0.5))
            join(1 + random.below(node - 1), node, "unlocks");
    }
    mission.nodes.back().symbol = "goal";
    join(random.below(count), random.below(count), "");
    join(random.below(count), random.below(count), "");
    return mission;
}

bool run(const char* program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, QStringList{"-platform", "offscreen"} + arguments);
    return process.waitForFinished() && process.exitCode() == 0;
}

/// In any channel of any pixel.
int greatestDifference(const Image& first, const Image& second)
{
    int greatest = first.width == second.width && first.height == second.height ? 0 : 255;
    for (std::size_t pixel = 0; pixel < first.pixels.size() && greatest < 255; ++pixel) {
        for (const unsigned shift : {0U, 8U, 16U, 24U})
            greatest = std::max(greatest,
                                std::abs(static_cast<int>(first.pixels[pixel] >> shift & 255U) -
                                         static_cast<int>(second.pixels[pixel] >> shift & 255U)));
    }
    return greatest;
}

Image pictureIn(const fs::path& path)
{
    return decodePng(readBytes(path), path.string());
}

/// Answers any request with a goblin who owns a hat and loves a stranger.
class Pair : public Generator, public Sampler, public Content {
public:
    explicit Pair(std::string request) : mRequest(std::move(request)) {}

    [[nodiscard]] const std::vector<Metric>& metrics() const override { return mMetrics; }
    [[nodiscard]] Method method() const override { return {}; }
    [[nodiscard]] std::unique_ptr<Sampler> sampler() const override
    {
        return std::make_unique<Pair>(mRequest);
    }
    Sample draw(Random& /*random*/, const Monitor& /*monitor*/) override
    {
        return {.content = std::make_shared<Pair>(mRequest)};
    }
    void write(std::string& /*line*/) const override {}
    [[nodiscard]] std::uint64_t hash() const override { return 0; }
    [[nodiscard]] Figure figure() const override
    {
        const Cast cast{{{"Nib", mRequest, "goblin"},
                         {.name = "hat", .owner = 0},
                         {"Vex", mRequest, "stranger"}},
                        {{"loves", 0, 2}}};
        return CastFigure{std::make_shared<const Cast>(cast)};
    }

private:
    std::string mRequest;
    std::vector<Metric> mMetrics;
};

} // namespace

void GeneratorTest::theExamplesCanBeFinished()
{
    for (const fs::path& path : {dungeonPath, examples / "overworld" / "overworld.level.json"}) {
        const auto generator = openGenerator(readSource(path), {});
        QVERIFY(generator->warnings().empty());
        const auto sampler = generator->sampler();
        for (int seed = 0; seed < 4; ++seed) {
            Random random(seed);
            const Sample sample = sampler->draw(random, {});
            QCOMPARE(complaintOf(*sample.content), "");
            QCOMPARE(sample.content->hash(), drawn(*generator, seed).content->hash());
            QVERIFY(path != dungeonPath || (metricOf(*generator, sample, "rooms") >= 20 &&
                                            metricOf(*generator, sample, "locks") >= 3));
            const Built& built = levelOf(sample).built();
            for (int cell = 0; cell < built.field.grid.size(); ++cell) {
                bool walkable = false;
                for (const tiles::TileLayer& layer : built.map.layers) {
                    if (const std::string* value =
                            tiles::cellProperty(built.map, layer.cells[cell], "walkable"))
                        walkable = *value == "true";
                }
                QCOMPARE(built.field.walkable[cell], walkable);
            }
        }
    }
}

void GeneratorTest::noLockCanBeWalkedAroundInALoop()
{
    Level level = bare();
    Random random(1);
    int made = 0;
    for (int trial = 0; trial < 60; ++trial) {
        level.frozen.mission = randomMission(random);
        try {
            const Sample sample = drawn(level);
            QCOMPARE(complaintOf(*sample.content), "");
            QCOMPARE(levelOf(sample).built().retriesOf(Stage::Tiles), 0);
            ++made;
        } catch (const Failure& failure) {
            QVERIFY2(failure.diagnostics()[0].message.text().starts_with("in the layout stage"),
                     failure.what());
        }
    }
    QVERIFY(made >= 50);
}

void GeneratorTest::theCheckerRefusesWhatTheRefereeDoes()
{
    Level level = bare();
    Random random(2);
    int refused = 0;
    int passed = 0;
    for (int trial = 0; trial < 6; ++trial) {
        level.frozen.mission = randomMission(random);
        const Sample sample = drawn(level);
        const Built& whole = levelOf(sample).built();
        const Quest quest = std::get<Quest>(questOf(whole.mission.mission, whole.mission.alphabet));
        for (int damage = 0; damage < 60; ++damage) {
            Built built = whole;
            Playfield& field = built.field;
            Object& object = field.objects[random.below(field.objects.size())];
            const auto cell = static_cast<int>(random.below(field.grid.size() - 2) + 1);
            const bool isHarmless = damage % 3 == 2 && field.rooms[cell] == noRoom;
            if (damage % 3 == 0)
                object.keys.clear();
            else if (damage % 3 == 1)
                field.walkable[object.cell + 1] = !field.walkable[object.cell + 1];
            else
                field.walkable[cell] = false;
            const bool flawed = inspect(field, quest).flaw.has_value();
            QVERIFY(flawed || complaintOf(LevelSample(built)).empty());
            QVERIFY(!flawed || !isHarmless);
            ++(flawed ? refused : passed);
        }
    }
    QVERIFY(refused > 30 && passed > 30);
}

void GeneratorTest::aLockThatTakesASpareKeyMayHoldAKey()
{
    Level level = bare();
    level.frozen.mission =
        Mission{{{"0", "entrance"}, {"1", "key"}, {"2", "lock"}, {"3", "gate"}, {"4", "goal"}},
                {{"0", "1"}, {"0", "2"}, {"0", "3"}, {"3", "4"}, {"2", "3", "unlocks"}}};
    const Sample sample = drawn(level);
    const std::vector<Object>& objects = levelOf(sample).built().field.objects;
    QVERIFY(std::ranges::count(objects, Object::Type::Key, &Object::type) == 2);
}

void GeneratorTest::aPlayerWalksTheRoute()
{
    const Sample sample = drawn(bare());
    const Built& built = levelOf(sample).built();
    const Playfield& field = built.field;
    Player player = playerAtStart(field);
    for (std::size_t next = 1; next < built.route.size(); ++next) {
        const Direction way = *std::ranges::find_if(directions, [&](Direction each) {
            return field.grid.beside(player.cell, each) == built.route[next];
        });
        Player keyless{.cell = player.cell};
        if (step(field, player, way).event == Step::Event::Unlocked)
            QVERIFY(step(field, keyless, way).event == Step::Event::Locked && keyless.steps == 0);
        QCOMPARE(player.cell, built.route[next]);
    }
    QVERIFY(player.finished && !player.opened.empty());
    QCOMPARE(player.steps, sample.metrics.front());
    for (int tries = 0; tries < field.grid.width; ++tries)
        step(field, player, Direction::West);
    QVERIFY(field.walkable[player.cell]);
}

void GeneratorTest::frozenStagesStayAndLaterOnesVary()
{
    const Sample first = drawn(dungeon());
    const Built& before = levelOf(first).built();
    for (const Stage stage : stages) {
        Level level = dungeon();
        level.frozen = levelOf(first).frozenThrough(stage);
        const Sample again = drawn(level, 2);
        const Built& after = levelOf(again).built();
        QVERIFY(after.mission.mission == before.mission.mission &&
                after.missionMetrics == before.missionMetrics);
        QCOMPARE(after.plan == before.plan, stage >= Stage::Layout);
        QCOMPARE(after.map.layers == before.map.layers, stage >= Stage::Tiles);
        QCOMPARE(after.castSeed == before.castSeed, stage == Stage::Cast);
        QVERIFY(stage != Stage::Cast || again.content->hash() == first.content->hash());
    }
}

void GeneratorTest::aConstraintOnAnyRegionReachesTheRooms()
{
    const QTemporaryDir folder;
    Level level = bare();
    level.layout.file = folder.filePath("plot.layout.json").toStdString();
    saveFile(level.layout.file,
             R"({"kind": "layout", "format": 1, "contact": "walls", "removal": true,
        "space": {"type": "grid", "width": 14, "height": 14}, "regions": [{"name": "*", "size": [1, 3]}],
        "constraints": [{"type": "pin", "region": "*", "cells": [[5, 0]]}]})");
    for (const int seed : {1, 2, 3}) {
        const Sample sample = drawn(level, seed);
        QCOMPARE(std::ranges::count(levelOf(sample).built().plan.rooms.front(), 5), 1);
    }
}

void GeneratorTest::retriesAreCounted()
{
    Level level = bare();
    level.require = "nodes <= 22";
    const auto generator = openGenerator(sourceOf(level), {});
    double retries = 0;
    for (int seed = 0; seed < 5; ++seed) {
        const Sample sample = drawn(*generator, seed);
        QVERIFY(metricOf(*generator, sample, "rooms") <= 22);
        QCOMPARE(metricOf(*generator, sample, "retries_mission"),
                 levelOf(sample).built().retriesOf(Stage::Mission));
        retries += metricOf(*generator, sample, "retries_mission");
    }
    QVERIFY(retries > 0);
}

void GeneratorTest::knobsMoveTheLevels()
{
    Level level = bare();
    level.require.clear();
    const auto generator = openGenerator(sourceOf(level), {});
    std::vector<Knob> knobs = generator->knobs();
    for (Knob& knob : knobs)
        knob.value = knob.name == "mission.weight.Cave" ? 1000 : knob.least;
    const auto tuned =
        openGenerator({sourceOf(level).path, generator->withKnobs(sourceOf(level), knobs), {}}, {});
    for (std::size_t knob = 0; knob < knobs.size(); ++knob)
        QCOMPARE(tuned->knobs().at(knob).value, knobs[knob].value);
    const Sample sample = drawn(*tuned, 1);
    const auto& nodes = levelOf(sample).built().mission.mission.nodes;
    QVERIFY(metricOf(*tuned, sample, "locks") <= 3);
    QVERIFY(std::ranges::count(nodes, "cave", &Mission::Node::symbol) >= 4);
}

void GeneratorTest::textStylesAndMazesFillRooms()
{
    const QTemporaryDir scratch;
    const fs::path text = fs::path(scratch.path().toStdString()) / "pillars.txt";
    saveFile(text, ".......\n.......\n..I....\n.......\n....x..\n.......\n.......\n");
    Level level = bare();
    level.styles = {{"text", {text.string(), {{"pattern", "2"}}}, {{"I", "pillar"}}},
                    {"maze", {"../perfect-maze.pl"}}};
    level.rooms = {{"*", "text"}, {"boss", "maze"}};
    const Sample sample = drawn(level);
    QCOMPARE(complaintOf(*sample.content), "");
    const Built& built = levelOf(sample).built();
    std::map<std::string, int> blocked;
    for (int cell = 0; cell < built.field.grid.size(); ++cell) {
        if (const int room = built.field.rooms[cell]; room != noRoom && !built.field.walkable[cell])
            ++blocked[built.rooms[room].style + ' ' +
                      tiles::cellName(built.map, built.map.layers[2].cells[cell])];
    }
    QCOMPARE(blocked.size(), 3U);
    QVERIFY(blocked["text pillar"] > 0 && blocked["text block"] > 0 && blocked["maze block"] > 30);
}

void GeneratorTest::theCastIsAskedRoomByRoom()
{
    Level level = bare();
    level.cast.file = "cast/names.txt";
    level.rooms = {{"*", "bare"}, {"key", "bare", "a couple"}};
    const auto open = [](const Source& source,
                         const Monitor& monitor) -> std::shared_ptr<const Generator> {
        if (source.settings.contains("imagine"))
            return std::make_shared<Pair>(source.settings.at("imagine"));
        return openGenerator(source, monitor);
    };
    const Sample sample = drawn(LevelGenerator(sourceOf(level), {readSource, open}, {}), 1);
    const Built& built = levelOf(sample).built();
    const std::vector<Mission::Node>& nodes = built.mission.mission.nodes;
    std::set<int> cells;
    for (const Object& object : built.field.objects) {
        QVERIFY(cells.insert(object.cell).second && built.field.walkable[object.cell]);
        if (object.type != Object::Type::Inhabitant)
            continue;
        QCOMPARE(nodes[built.field.rooms[object.cell]].symbol, "key");
        QCOMPARE(std::ranges::count(built.rooms[object.room].members, object.member), 1);
        QCOMPARE(built.cast.members[object.member].text, "a couple");
        QCOMPARE(tiles::cellName(built.map, object.tile),
                 object.name == "Nib" ? "goblin" : "inhabitant");
    }
    const auto couples = static_cast<int>(std::ranges::count(nodes, "key", &Mission::Node::symbol));
    QCOMPARE(std::ranges::count(built.field.objects, Object::Type::Inhabitant, &Object::type),
             2 * couples);
    QCOMPARE(built.cast.relations.back().object, 3 * couples - 1);
    QCOMPARE(built.cast.members[3 * couples - 2].owner.value_or(-1), 3 * couples - 3);
}

void GeneratorTest::tiledOpensTheExports()
{
    if (QStandardPaths::findExecutable("tiled").isEmpty())
        QSKIP("Tiled is not installed");
    const QTemporaryDir scratch;
    const fs::path folder = scratch.path().toStdString();
    qputenv("XDG_CONFIG_HOME", folder.c_str());
    const Sample sample = drawn(dungeon());
    const Built& built = levelOf(sample).built();
    sample.content->save(folder / "ours.png", ".png");
    for (const std::string extension : {".tmx", ".tmj"}) {
        const fs::path path = folder / ("level" + extension);
        sample.content->save(path, extension);
        QVERIFY(run("tmxrasterizer",
                    {"--no-smoothing", path.c_str(), (folder / "theirs.png").c_str()}));
        QVERIFY(greatestDifference(pictureIn(folder / "ours.png"),
                                   pictureIn(folder / "theirs.png")) <= 6);
        QVERIFY(
            run("tiled", {"--export-map", "json", path.c_str(), (folder / "theirs.tmj").c_str()}));
        QVERIFY(tiles::readMap(folder / "theirs.tmj").layers == built.map.layers);
        const Json seen =
            Json::parse(readText(folder / "theirs.tmj"), {}).at("layers").items().back();
        QCOMPARE(seen.at("objects").items().size(), built.field.objects.size());
        for (const Json& object : seen.at("objects").items()) {
            const Object& ours = built.field.objects.at(object.at("id").whole() - 1);
            QCOMPARE(object.textAt("type") + object.textAt("class"), typeName(ours.type));
            QCOMPARE(
                built.field.grid.at(object.at("x").whole() / 16, object.at("y").whole() / 16 - 1),
                ours.cell);
            if (!ours.keys.empty())
                QCOMPARE(std::stoi(object.at("properties").items().front().textAt("value")),
                         ours.keys.front());
        }
    }
}

void GeneratorTest::ldtkHoldsThePictureAndTheLocks()
{
    const QTemporaryDir scratch;
    const fs::path folder = scratch.path().toStdString();
    const Sample sample = drawn(dungeon());
    sample.content->save(folder / "level.ldtk", ".ldtk");
    const Json project = Json::parse(readText(folder / "level.ldtk"), {});
    const Image sheet =
        pictureIn(folder / project.at("defs").at("tilesets").items().at(0).textAt("relPath"));
    const Json& level = project.at("levels").items().at(0);
    Image picture = tiles::filledImage(level.at("pxWid").whole(), level.at("pxHei").whole());
    const auto stamp = [&](const Json& left, const Json& top, const Json& placed) {
        const Json::Array& at = placed.at("px").items();
        tiles::drawOver(picture, tiles::cropped(sheet, left.whole(), top.whole(), 16, 16),
                        at[0].whole(), at[1].whole());
    };
    const Json::Array& layers = level.at("layerInstances").items();
    for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
        for (const Json& tile : layer->at("gridTiles").items())
            stamp(tile.at("src").items()[0], tile.at("src").items()[1], tile);
    }
    std::map<std::string, std::string> types;
    for (const Json& entity : layers.front().at("entityInstances").items()) {
        stamp(entity.at("__tile").at("x"), entity.at("__tile").at("y"), entity);
        types[entity.textAt("iid")] = entity.textAt("__identifier");
        if (entity.textAt("__identifier") == "lock")
            QCOMPARE(types.at(entity.at("fieldInstances")
                                  .items()
                                  .back()
                                  .at("__value")
                                  .items()
                                  .at(0)
                                  .textAt("entityIid")),
                     "key");
    }
    QCOMPARE(types.size(), levelOf(sample).built().field.objects.size());
    QVERIFY(greatestDifference(picture, *std::get<ImageFigure>(sample.content->figure()).image) <=
            6);
}

void GeneratorTest::writesWhatItReads()
{
    Level level = dungeon();
    level.frozen = levelOf(drawn(bare())).frozenThrough(Stage::Cast);
    level.layout.settings = {{"width", "12"}, {"odd", "007"}, {"flag", "true"}};
    level.provenance.unknownFields = level.rooms[0].provenance.unknownFields =
        level.styles[0].source.provenance.unknownFields = Json::object({{"note", 1}}).compact();
    QVERIFY(readLevel(sourceOf(level)) == level);
}

void GeneratorTest::faultsNameTheirStage()
{
    const auto refuses = [](Ending ending, const char* stage, const char* words, const auto& edit) {
        Level level = bare();
        edit(level);
        QString told = "a level was made";
        try {
            drawn(level);
        } catch (const Failure& failure) {
            told = (failure.ending() == ending ? "" : "another ending: ") +
                   QString::fromStdString(failure.diagnostics().front().message.text());
        }
        QVERIFY2(told.startsWith(QString("in the %1 stage").arg(stage)) && told.contains(words),
                 qPrintable(words + (" / " + told)));
    };
    using enum Ending;
    refuses(Fault, "mission", "missing", [](Level& level) { level.mission.file.clear(); });
    refuses(Fault, "mission", "gone.grammar.json",
            [](Level& level) { level.mission.file = "gone.grammar.json"; });
    refuses(Fault, "mission", "circular",
            [](Level& level) { level.mission.file = "./test.level.json"; });
    refuses(Fault, "mission", "must be a mission grammar",
            [](Level& level) { level.mission.file = "../maze.pl"; });
    refuses(Fault, "mission", "nodez", [](Level& level) { level.require = "nodez > 1"; });
    refuses(OutOfBudget, "mission", "nodes > 99",
            [](Level& level) { level.require = "nodes > 99"; });
    refuses(Fault, "layout", "must be a layout",
            [](Level& level) { level.layout.file = "../maze.pl"; });
    refuses(Impossible, "layout", "cells", [](Level& level) {
        level.layout.settings = {{"width", "2"}};
    });
    refuses(OutOfBudget, "layout", "cells", [](Level& level) {
        level.layout.settings = {{"width", "5"}, {"height", "5"}};
    });
    refuses(Fault, "layout", "not frozen", [](Level& level) {
        level.frozen.layout = FloorPlan{1, 1};
    });
    refuses(Fault, "tiles", "'goal' has no room style",
            [](Level& level) { level.rooms[0].symbol = "entrance"; });
    refuses(Fault, "tiles", "none called 'gone'",
            [](Level& level) { level.rooms[0].style = "gone"; });
    refuses(Fault, "tiles", "circular",
            [](Level& level) { level.styles[0].source.file = "test.level.json"; });
    refuses(Fault, "tiles", "must be Tiled's",
            [](Level& level) { level.styles[0].source.file = "../trained/island.tiles.json"; });
    refuses(Fault, "tiles", "did you mean 'floor'",
            [](Level& level) { level.looks["floor"] = "flor"; });
    refuses(Fault, "tiles", "walkable", [](Level& level) { level.looks["wall"] = "planks"; });
    refuses(Fault, "tiles", "draws a maze",
            [](Level& level) { level.styles[0].source.file = "../loot-table.pl"; });
    refuses(OutOfBudget, "tiles", "cannot fill a room", [](Level& level) {
        level.styles[0].source = {"../maze.pl", {{"size", "6"}}};
    });
    refuses(Fault, "cast", "missing", [](Level& level) {
        level.cast = {};
        level.rooms[0].imagine = "a cat";
    });

    Level borrower = bare();
    borrower.mission.file = borrower.layout.file = "dungeon.level.json";
    QCOMPARE(drawn(borrower).content->hash(), drawn(bare()).content->hash());
}

QTEST_GUILESS_MAIN(GeneratorTest)
#include "generator_test.moc"
