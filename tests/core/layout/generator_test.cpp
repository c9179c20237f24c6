#include "base/files.h"
#include "generator/sample_line.h"
#include "layout/asp/asp.h"
#include "layout/file/layout_file.h"
#include "layout/layout_generator.h"
#include "layout/layout_sample.h"
#include "layout/metrics.h"
#include "layout/solve/assembly.h"
#include "layout/verify.h"
#include "layout/walk.h"

#include <QTest>

#include <algorithm>
#include <set>

using namespace oddsmith;
using namespace oddsmith::layout;

namespace {

/// The fields use ' for ", and start on line 2.
Source sourceOf(int width, int height, const std::string& fields, const std::string& space = "")
{
    std::string text = "{'kind': 'layout', 'format': 1, 'space': {'type': 'grid', 'width': " +
                       std::to_string(width) + ", 'height': " + std::to_string(height) + space +
                       "},\n" + fields + "}";
    std::ranges::replace(text, '\'', '"');
    return {"test.layout.json", text};
}

Outcome outcomeOf(const Layout& layout, std::uint64_t seed = 1, const SolveOptions& options = {})
{
    Random random(seed);
    return solve(Blueprint(layout, "test.layout.json", {}), random, {}, options);
}

MapPointer mapOf(const Layout& layout, std::uint64_t seed = 1, const SolveOptions& options = {})
{
    const Outcome outcome = outcomeOf(layout, seed, options);
    if (const auto* impasse = std::get_if<Impasse>(&outcome))
        throw impasse->failure();
    return std::get<MapPointer>(outcome);
}

const std::vector<int>& cellsOf(const MapPointer& map, const std::string& name)
{
    return std::ranges::find(map->regions, name, &RegionMap::Region::name)->cells;
}

Failure failureOf(const Source& source, const Monitor& monitor = {})
{
    try {
        const LayoutGenerator generator(source, monitor);
        Random random(1);
        generator.sampler()->draw(random, monitor);
    } catch (const Failure& failure) {
        return failure;
    }
    return {Ending::Cancelled, {}, phrase("no failure")};
}

bool says(const Diagnostic& diagnostic, const QString& words)
{
    return QString::fromStdString(diagnostic.message.text()).contains(words);
}

const char* const everything = R"('title': 'All', 'mood': {'dark': true}, 'start': 'a',
'contact': 'walls', 'removal': true, 'compactness': 0.8,
'properties': [{'name': 'wood', 'colour': '#00aa00', 'cells': ['######', '######', '#.....']}],
'regions': [
 {'name': 'a', 'size': [6, null], 'keys': ['k'], 'at': [1, 2], 'note': 1, 'inside': {
   'regions': ['x', {'name': 'y', 'size': 2}], 'links': [['x', 'y']],
   'constraints': [{'type': 'pin', 'region': 'y', 'cells': [[0, 0]]}]}},
 {'name': 'b', 'shape': [[0, 1], [1, 2]], 'icon': 'key'}, 'c', 'd'],
'links': [['a', 'b'], {'between': ['b', 'c'], 'lock': 'k', 'creak': 3}, ['c', 'd']],
'constraints': [
 {'type': 'quota', 'region': 'a', 'property': 'wood', 'share': [0.6, 0.9]},
 {'type': 'apart', 'between': ['a', 'd']}, {'type': 'border', 'length': [1, 2]},
 {'type': 'together', 'cells': [35, 34]}, {'type': 'smallest', 'region': 'c', 'priority': 2}],
'groups': {'regions': [{'name': 'west', 'size': 2}, 'east'], 'links': [['west', 'east']],
 'constraints': [{'type': 'pin', 'region': 'west', 'cells': ['a']}]})";

/// Three regions on six cells, with a few demands of every sort.
Layout randomLayout(Random& random)
{
    using Type = Constraint::Type;
    const auto below = [&](int count) { return static_cast<int>(random.below(count)); };
    Layout layout = readLayout(sourceOf(3, 2, "'regions': ['a', 'b', 'c']"));
    layout.properties.push_back({.name = "wood", .cells = {0, 1, 4}});
    Plan& plan = layout.plan;
    plan.removal = random.chance(0.6);
    plan.contact = random.chance(0.5) ? Plan::Contact::Exact : Plan::Contact::Walls;
    for (int index = 0; index < 3; ++index) {
        Region& region = plan.regions[index];
        const std::string& next = plan.regions[(index + 1) % 3].name;
        if (random.chance(0.6))
            plan.links.push_back({region.name, next});
        if (random.chance(0.3))
            region.size = Bounds{1 + below(2), 2 + below(2)};
        if (random.chance(0.1))
            region.shape = {{0, 1}, {1, 2}};
        if (random.chance(0.7))
            plan.constraints.push_back({.type = static_cast<Type>(below(10)),
                                        .region = region.name,
                                        .other = next,
                                        .cells = {below(6), below(6)},
                                        .bounds = {below(3), 2},
                                        .property = "wood",
                                        .leastShare = 0.17 * below(4),
                                        .mostShare = 0.66 + 0.17 * below(3) - 1e-3});
    }
    return layout;
}

bool solvableByBruteForce(const Layout& layout)
{
    const auto space = Blueprint(layout, {}, {}).space();
    for (int code = 0; code < 4096; ++code) {
        CellLists regions(4);
        for (int cell = 0; cell < 6; ++cell)
            regions[(code >> (2 * cell)) % 4].push_back(cell);
        regions.pop_back();
        if (std::ranges::none_of(regions, &std::vector<int>::empty) &&
            !flawIn(assemble(layout, space, {{{}, regions}}), layout))
            return true;
    }
    return false;
}

} // namespace

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void aFileSurvivesBeingWritten()
    {
        Layout layout = readLayout(sourceOf(6, 6, everything, ", 'without': [[5, 0]]"));
        layout.plan.rules = "% one\n:- two.\n";
        const std::string text = writeLayout(layout);
        QVERIFY(readLayout({"again.json", text}) == layout);
        for (const char* kept : {"mood", "note", "creak", "\"#.....\"", "[\"a\", \"b\"]"})
            QVERIFY2(text.find(kept) != std::string::npos, kept);
    }

    void cellsKeepTheirPlacesOnAnotherGrid()
    {
        const Layout layout = readLayout(
            sourceOf(4, 4,
                     "'regions': ['a'], 'constraints': [{'type': 'pin', 'region': 'a', 'cells': "
                     "[[1, 2], [5, 0]]}]"));
        QVERIFY(writeLayout(layout).find("[[1, 2], [5, 0]]") != std::string::npos);
        QCOMPARE(withSettings(layout, {{"width", "6"}}).plan.constraints[0].cells,
                 (std::vector{13, 5}));
        QVERIFY_THROWS_EXCEPTION(Failure, withSettings(layout, {{"width", "0"}}));
        QVERIFY_THROWS_EXCEPTION(Failure, withSettings(layout, {{"depth", "3"}}));
    }

    void mistakesAreLocated_data()
    {
        QTest::addColumn<QString>("fields");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* words, const QString& fields) {
            QTest::newRow(words) << fields << QString(words);
        };
        const QString two = "'regions': ['hall', 'boss'], ";
        const QString pin = two + "'constraints': [\n{'type': 'pin', 'region': 'boss', 'cells': ";
        row("did you mean 'boss'", two + "'links': [\n['hall', 'bos']]");
        row("linked to itself", two + "'links': [\n['hall', 'hall']]");
        row("no region has the key",
            two + "'links': [\n{'between': ['hall', 'boss'], 'lock': 'k'}]");
        row("no region 'exit'", two + "\n'goal': 'exit'");
        row("[4, 0] is off the grid", pin + "[[4, 0]]}]");
        row("16 is off the grid", pin + "[16]}]");
        row("painted out", pin + "[5]}]");
        row("reversed", "'regions': [\n{'name': 'a', 'size': [5, 2]}]");
        row("already a region", "'regions': ['a',\n'a']");
        row("the most is 16", "'regions': [\n{'name': 'a', 'shape': [[0, 16]]}]");
        row("two different cells", "'regions': [\n{'name': 'a', 'shape': [[1, 1]]}]");
        row("no property", two + "'constraints': [\n{'type': 'quota', 'region': 'boss', "
                                 "'property': 'ice', 'share': [0, 1]}]");
    }

    void mistakesAreLocated()
    {
        QFETCH(QString, fields);
        QFETCH(QString, words);
        const Failure failure = failureOf(sourceOf(4, 4, fields.toStdString(), ", 'without': [5]"));
        QCOMPARE(failure.ending(), Ending::Fault);
        QVERIFY2(says(failure.diagnostics().front(), words), failure.what());
        QCOMPARE(failure.diagnostics().front().place.line, 3);
    }

    void aKeyBehindItsLockIsWarnedOf()
    {
        const auto warnings = [](const std::string& regions) {
            const std::string links = "'links': [{'between': ['a', 'b'], 'lock': 'k'}]";
            return LayoutGenerator(sourceOf(3, 3, regions + links), {}).warnings();
        };
        QVERIFY(warnings("'regions': [{'name': 'a', 'keys': ['k']}, 'b'],").empty());
        QVERIFY(says(warnings("'regions': ['a', {'name': 'b', 'keys': ['k']}],").at(0), "key 'k'"));
        QVERIFY(says(warnings("'regions': [{'name': 'a', 'keys': ['k'], 'sise': 2}, 'b'],").at(0),
                     "slip for \"size\""));
    }

    void verdictsAgreeWithBruteForce()
    {
        Random random(7);
        int impossible = 0;
        for (int trial = 0; trial < 80; ++trial) {
            Layout layout = randomLayout(random);
            Outcome outcome = outcomeOf(layout);
            QVERIFY2(std::holds_alternative<MapPointer>(outcome) == solvableByBruteForce(layout),
                     writeLayout(layout).c_str());
            impossible += std::holds_alternative<Impasse>(outcome) ? 1 : 0;
            for (int step = 0; std::holds_alternative<Impasse>(outcome); ++step) {
                QVERIFY(step < 15);
                layout = relaxed(layout, std::get<Impasse>(outcome).culprits.at(0));
                outcome = outcomeOf(layout);
            }
        }
        QVERIFY(impossible > 15 && impossible < 65);
    }

    void theVerifierSeesEachFlaw()
    {
        const std::string three = "'regions': ['a', 'b', 'c'], 'links': [['a', 'b'], ['b', 'c']]";
        const auto flawed = [&](const std::string& more, const CellLists& regions) {
            const Layout layout = readLayout(sourceOf(3, 2, three + more));
            return flawIn(assemble(layout, Blueprint(layout, {}, {}).space(), {{{}, regions}}),
                          layout)
                .has_value();
        };
        const CellLists columns{{0, 3}, {1, 4}, {2, 5}};
        QVERIFY(!flawed("", columns));
        QVERIFY(flawed("", {{0}, {1, 4}, {2, 5}}));
        QVERIFY(!flawed(", 'removal': true", {{0}, {1, 4}, {2, 5}}));
        QVERIFY(flawed("", {{0, 3, 4}, {1}, {2, 5}}));
        QVERIFY(!flawed(", 'contact': 'walls'", {{0, 3, 4}, {1}, {2, 5}}));
        QVERIFY(flawed(", 'contact': 'walls'", {{0, 5}, {1, 3, 4}, {2}}));
        QVERIFY(flawed(", 'contact': 'walls'", {{1, 4}, {0, 3}, {2, 5}}));
        for (const std::string constraint :
             {"'pin', 'region': 'a', 'cells': [1]", "'area', 'region': 'a', 'cells': [0]",
              "'together', 'cells': [0, 1]", "'apart', 'between': ['a', 'b']",
              "'border', 'length': 1"})
            QVERIFY(flawed(", 'constraints': [{'type': " + constraint + "}]", columns));
    }

    void nestedPlansAndGroupsAreSolved()
    {
        const Layout layout = readLayout(sourceOf(6, 6, everything));
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const MapPointer map = mapOf(layout, seed);
            QVERIFY(std::ranges::includes(cellsOf(map, "a"), cellsOf(map, "a/x")));
            QVERIFY(std::ranges::includes(cellsOf(map, "west"), cellsOf(map, "b")));
            QCOMPARE(cellsOf(map, "a/y").front(), 0);
            const auto size = static_cast<double>(cellsOf(map, "a").size());
            const auto wood = static_cast<double>(
                std::ranges::count_if(cellsOf(map, "a"), [](int cell) { return cell <= 12; }));
            QVERIFY(wood / size >= 0.6 && wood / size <= 0.9);
            QCOMPARE(map->doors.size(), 4U);
            const std::string line = contentJson(LayoutSample(map));
            QVERIFY(line.find(R"("groups":{"west":["a","b"],"east":["c","d"]})") != line.npos);
        }
    }

    void quotasWeighTheCellsOfBlocks()
    {
        const Layout layout = readLayout(sourceOf(8, 8, R"('removal': true,
            'properties': [{'name': 'wood', 'cells': ['###', '###', '###', '###', '###']}],
            'regions': [{'name': 'a', 'size': 3}, 'b'], 'links': [['a', 'b']], 'constraints':
            [{'type': 'quota', 'region': 'a', 'property': 'wood', 'share': [0.4, 0.6]}])",
                                                  ", 'blocks': 16"));
        const MapPointer map = mapOf(layout);
        const std::vector<int>& cells = cellsOf(map, "a");
        const auto wood =
            std::ranges::count_if(cells, [](int cell) { return cell % 8 < 3 && cell / 8 < 5; });
        QVERIFY(cells.size() > 3);
        QVERIFY(10 * wood >= 4 * std::ssize(cells) && 10 * wood <= 6 * std::ssize(cells));
    }

    void anInnerClashIsImpossibleOnlyWhenProved()
    {
        const std::string square = R"('removal': true, 'regions': [{'name': 'a', 'inside':
            {'regions': [{'name': 'x', 'shape': [[0, 1], [1, 2], [2, 3], [3, 0]]}]}}])";
        QCOMPARE(cellsOf(mapOf(readLayout(sourceOf(4, 4, square))), "a/x").size(), 4U);

        const Layout fixed = readLayout(sourceOf(
            4, 4,
            square + ", 'constraints': [{'type': 'area', 'region': 'a', 'cells': ['####']}]"));
        const Impasse impasse = std::get<Impasse>(outcomeOf(fixed));
        QCOMPARE(impasse.culprits.front().plan.regions, std::vector{0});
        QCOMPARE(impasse.culprits.back().cells, (std::vector{0, 1, 2, 3}));
        for (const Culprit& culprit : impasse.culprits)
            QVERIFY(std::holds_alternative<MapPointer>(outcomeOf(relaxed(fixed, culprit))));

        // No one proof sees both the outer pins and the inner shape.
        const Failure unproved = failureOf(sourceOf(
            4, 4, square + ", 'constraints': [{'type': 'pin', 'region': 'a', 'cells': [0, 2]}]"));
        QCOMPARE(unproved.ending(), Ending::OutOfBudget);
    }

    void unlinkedRegionsCannotFillASpace()
    {
        const Failure failure = failureOf(sourceOf(30, 30, "'regions': ['a', 'b']"));
        QCOMPARE(failure.ending(), Ending::Impossible);
        QCOMPARE(failure.diagnostics().size(), 3U);
    }

    void aRelaxedLinkMayStillTouch()
    {
        const Layout ring = readLayout(sourceOf(
            3, 1, "'regions': ['a', 'b', 'c'], 'links': [['a', 'b'], ['b', 'c'], ['c', 'a']]"));
        const Culprit link = std::get<Impasse>(outcomeOf(ring)).culprits.at(0);
        QCOMPARE(link.links.size(), 1U);
        const Plan plan = relaxed(ring, link).plan;
        QCOMPARE(plan.links.size(), 2U);
        QCOMPARE(plan.constraints.at(0).type, Constraint::Type::Free);
    }

    void aMovedPinLeavesTheRestAlone()
    {
        Layout layout = readLayout(sourceOf(24, 24, "'removal': true, 'regions': []"));
        for (int index = 0; index < 30; ++index) {
            layout.plan.regions.push_back({"r" + std::to_string(index), Bounds{4, 12}});
            if (index > 0)
                layout.plan.links.push_back(
                    {layout.plan.regions.back().name, "r" + std::to_string((index - 1) / 2)});
        }
        const MapPointer before = mapOf(layout);
        QCOMPARE(LayoutSample(mapOf(layout, 2, {before})).hash(), LayoutSample(before).hash());

        const int corner = cellsOf(before, "r29").front();
        layout.plan.constraints.push_back(
            {.region = "r29", .cells = {corner >= 24 ? corner - 24 : corner}});
        std::ranges::reverse(layout.plan.regions);
        const MapPointer after = mapOf(layout, 3, {before});
        QVERIFY(std::ranges::count_if(before->regions, [&](const RegionMap::Region& region) {
                    return cellsOf(after, region.name) == region.cells;
                }) >= 24);
    }

    void aimsGoByPriorityAndAreHeardOf()
    {
        const Layout layout = readLayout(sourceOf(4, 4, R"('regions': ['a', 'b'],
            'links': [['a', 'b']], 'constraints': [{'type': 'largest', 'region': 'a'},
            {'type': 'largest', 'region': 'b', 'priority': 1}])"));
        std::vector<std::size_t> sizes;
        const MapPointer map = mapOf(layout, 1, {.onBetter = [&](const MapPointer& better) {
                                         sizes.push_back(cellsOf(better, "b").size());
                                     }});
        QCOMPARE(cellsOf(map, "b").size(), 15U);
        QVERIFY(sizes.size() > 1 && std::ranges::is_sorted(sizes));
        QCOMPARE(LayoutSample(map).hash(), LayoutSample(mapOf(layout)).hash());
    }

    void theWalkFetchesKeys()
    {
        const Layout layout = readLayout(sourceOf(5, 1, R"('start': 'b',
            'regions': [{'name': 'a', 'size': 1, 'keys': ['k']}, {'name': 'b', 'size': 3}, 'c'],
            'links': [['a', 'b'], {'between': ['b', 'c'], 'lock': 'k'}])"));
        RegionMap map = *mapOf(layout);
        const std::vector<double> metrics = measure(map);
        QCOMPARE(metrics[0], (1 + 0.6 + 1) / 3);
        QCOMPARE(metrics[1], std::sqrt(8.0) / 5);
        QCOMPARE(std::vector(metrics.begin() + 2, metrics.end()), (std::vector{6.0, 1.0, 1.0}));

        for (int extra = 0; extra < 30; ++extra) // Too many keys to try every order.
            map.doors.insert(map.doors.begin(), {0, 1, std::to_string(extra)});
        QCOMPARE(walkOf(map).value_or(0), 6);
        map.regions[0].keys.clear();
        QVERIFY(!walkOf(map));
    }

    void samplesRepeatAndVary()
    {
        const LayoutGenerator generator(sourceOf(6, 6, everything), {});
        const auto sampler = generator.sampler();
        std::set<std::uint64_t> hashes;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random one(seed);
            Random other(seed);
            const Sample sample = sampler->draw(one, {});
            QCOMPARE(sample.guarantee, Guarantee::Valid);
            QCOMPARE(sample.content->hash(), generator.sampler()->draw(other, {}).content->hash());
            hashes.insert(sample.content->hash());
        }
        QVERIFY(hashes.size() >= 18);
    }

    void theExamplesCanBeWalked()
    {
        int count = 0;
        for (const auto& file :
             std::filesystem::directory_iterator(ODDSMITH_SOURCE_DIR "/resources/examples")) {
            if (!file.path().string().ends_with(".layout.json"))
                continue;
            const LayoutGenerator generator({file.path(), readText(file.path())}, {});
            QVERIFY(generator.warnings().empty());
            QVERIFY(walkOf(*mapOf(generator.blueprint().layout())).has_value());
            ++count;
        }
        QVERIFY(count >= 3);
    }

    void runningOutOfTimeIsNotImpossible()
    {
        const Monitor late{.deadline = std::chrono::steady_clock::time_point()};
        QCOMPARE(failureOf(sourceOf(6, 6, everything), late).ending(), Ending::OutOfBudget);
    }

    void rulesAreObeyed()
    {
        const std::string two = "'regions': ['a', 'b'], 'links': [['a', 'b']], ";
        const Source clashing = sourceOf(3, 3, two + R"('rules': ':- belongs(4, _).')");
        QVERIFY(aspOf(clashing, {}).find(":- belongs(4, _).") != std::string::npos);
        if (!clingoIsInstalled())
            QSKIP("clingo is not installed");
        const Failure failure = failureOf(clashing);
        QCOMPARE(failure.ending(), Ending::Impossible);
        QVERIFY(says(failure.diagnostics().at(1), "every cell is used"));

        const MapPointer map = mapOf(
            readLayout(sourceOf(3, 3, two + "'removal': true, 'rules': ':- belongs(C, _), C < 7.'",
                                ", 'without': [0]")));
        QCOMPARE(cellsOf(map, "a").front() + cellsOf(map, "b").front(), 15);
    }
};

QTEST_APPLESS_MAIN(GeneratorTest)
#include "generator_test.moc"
