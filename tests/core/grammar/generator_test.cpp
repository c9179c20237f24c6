#include "base/files.h"
#include "generator/sample_line.h"
#include "generator/teach.h"
#include "grammar/file/grammar_file.h"
#include "grammar/mission_sample.h"
#include "grammars.h"

#include <QRegularExpression>
#include <QTest>

#include <algorithm>
#include <cmath>

using namespace oddsmith;
using namespace oddsmith::grammar;
using namespace oddsmith::grammar::testing;

namespace {

double shareOf(const Generator& generator, const std::string& letters)
{
    const std::vector<Sample> samples = samplesOf(generator, 4000);
    return static_cast<double>(std::ranges::count(samples, letters, lettersOf)) / 4000;
}

double metricOfGraph(const std::string& mission, const std::string& name)
{
    return metricOf(samplesOf(*open(grammarOf(mission, {})), 1).front(), name);
}

Failure failureOf(const Source& source)
{
    try {
        const GrammarGenerator generator(source, {});
    } catch (const Failure& failure) {
        return failure;
    }
    return {Ending::Usage, {}, phrase("no failure")};
}

/// The message, and the text of the line that it points at.
QString complaintOf(const Grammar& grammar)
{
    const Source source = sourceOf(grammar);
    const Diagnostic first = failureOf(source).diagnostics().front();
    return QString::fromStdString(first.message.text()) + " @ " +
           QString::fromStdString(source.text).split('\n').value(first.place.line - 1);
}

std::shared_ptr<const Generator> opener(const Source& source, const Monitor& monitor,
                                        const Generator* /*earlier*/)
{
    return std::make_shared<GrammarGenerator>(source, monitor);
}

} // namespace

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void eachMatchCountsWithItsRulesWeight()
    {
        Grammar grammar =
            grammarOf("A A B", {rule("a", "A:1", {"a:1"}), rule("b", "B:1", {"b:1", "c:1"})});
        grammar.applications = 1;
        grammar.rules[1].weight = 6;
        grammar.rules[1].rights[1].weight = 2;
        const auto generator = open(grammar);
        QVERIFY(std::abs(shareOf(*generator, "ABa") - 0.25) < 0.03);
        QVERIFY(std::abs(shareOf(*generator, "AAb") - 0.25) < 0.03);
        QVERIFY(std::abs(shareOf(*generator, "AAc") - 0.5) < 0.03);
    }

    void capsAndRecipesBoundTheApplications()
    {
        Grammar grammar = grammarOf("e", {rule("a", "e:1", {"e:1 a"}), rule("b", "e:1", {"e:1 b"}),
                                          rule("c", "a:1", {"c:1"})});
        grammar.rules[1].cap = 2;
        grammar.rules[1].groups = {"extras"};
        grammar.recipes = {{"plan", {{"a", 1, 3}, {"extras"}, {"c", 2, 2}}}};
        grammar.recipe = "plan";
        // With one a, the last step falls short, and the mission is begun again.
        const auto generator = open(grammar);
        QVERIFY(std::abs(shareOf(*generator, "bbcce") - 0.5) < 0.03);
        QCOMPARE(shareOf(*generator, "bbcce") + shareOf(*generator, "abbcce"), 1);

        grammar.recipes[0].steps[2] = {"c", 4, 4};
        QCOMPARE(failureOf(sourceOf(grammar)).ending(), Ending::OutOfBudget);
        QVERIFY(complaintOf(grammar).contains("step 3 of recipe 'plan'"));
    }

    void aChainMakesItsMissionAgain()
    {
        const auto generator = open(grammarOf(
            "e S | 0>1", {rule("grow", "*:1 S | 0>1", {"*:1 a S | 0>1 1>2", "*:1 g | 0>1"})}));
        for (const Sample& sample : samplesOf(*generator, 30)) {
            const auto& mission = dynamic_cast<const MissionSample&>(*sample.content);
            Derivation derivation(*generator->book());
            derivation.replay(mission.chain(), mission.chain().size(), {});
            QVERIFY(derivation.host().graph() == mission.graph());
            const Json line = Json::parse(sampleLine(sample, generator->metrics(), 1), {});
            QCOMPARE(line.at("steps").items().size(), mission.chain().size());
            QCOMPARE(line.at("graph").at("nodes").items().size(), mission.chain().size() + 1);
        }
    }

    void metricsFollowTheirDefinitions()
    {
        const std::string mission = "e k n l g a | 0>1 0>2 0>5 5>3 3>4 1>5 1~3";
        QCOMPARE(metricOfGraph(mission, "leniency"), 1 / 6.0);
        QCOMPARE(metricOfGraph(mission, "path_redundancy"), 1 / 6.0);
        QCOMPARE(metricOfGraph(mission, "mission_linearity"), 4 / 6.0);
        QCOMPARE(metricOfGraph(mission, "map_linearity"), 3 / 4.0);
        QCOMPARE(metricOfGraph(mission, "loops"), 1);
        QCOMPARE(metricOfGraph("e g | 0>1 1>0", "loops"), 0);
        QVERIFY(std::isnan(metricOfGraph("e g", "mission_linearity")));
    }

    void solvableTakesKeysBeforeLocks()
    {
        for (const char* mission : {"e l g a k | 0>1 1>2 0>3 3>4 4~1", "e k l g | 0>1 1>2 2>3",
                                    "e l g a k | 0>1 1>2 0>3 3>4", "e l g a | 0>1 1>2 0>3 3>2"})
            QVERIFY2(metricOfGraph(mission, "solvable") == 1, mission);
        for (const char* mission :
             {"e l g k | 0>1 1>2 1>3 3~1", "e k k l g | 0>1 1>3 2>3 3>4", "e l g | 0>1 1>2",
              "e k l l g | 0>1 0>2 2>3 3>4 1~2", "e k g | 0>1 1~2"})
            QVERIFY2(metricOfGraph(mission, "solvable") == 0, mission);
    }

    void mistakesLeadToTheirRule()
    {
        const auto with = [](const std::string& left, const std::string& right) {
            return grammarOf("S", {rule("Grow", left, {right})});
        };
        QVERIFY(
            complaintOf(with("S:1 S:1", "a")).contains("rule 'Grow', two nodes have the mark 1"));
        QVERIFY(
            complaintOf(with("S", "a | 0>7")).contains(QRegularExpression("Grow.*nowhere.*@.*7")));
        QVERIFY(complaintOf(with("S", "orc")).contains(QRegularExpression("Grow.*'orc'.*@.*orc")));
        QVERIFY(complaintOf(with("S", "*")).contains("no symbol to keep"));
        Grammar grammar = with("S", "a");
        grammar.recipes = {{"plan", {{"Grov"}}}};
        QVERIFY(complaintOf(grammar).contains("did you mean 'Grow'?"));
        grammar.rules[0].rights[0].weight = 0;
        QVERIFY(complaintOf(grammar).contains("every right side of rule 'Grow' has weight 0"));
    }

    void brokenJsonIsLocated()
    {
        const auto placeOf = [](const char* text) {
            const Place place = failureOf({"x.json", text}).diagnostics().front().place;
            return std::pair(place.line, place.column);
        };
        QCOMPARE(placeOf("{\"é\": 12,\n  \"b\": [1, 2 3]}"), std::pair(2, 14));
        QCOMPARE(placeOf("{\"kind\": \"grammar\",\n\"format\": 2}"), std::pair(2, 11));
        QCOMPARE(placeOf("{\"é\":1,\"é\":2}"), std::pair(1, 8));
        QVERIFY(QString(failureOf({"x.json", "{\"kind\": "}).what()).contains("cut short"));
        QVERIFY(QString(failureOf({"x.json", std::string(9999, '[')}).what()).contains("nested"));
    }

    void aRunawayStops()
    {
        const Grammar grammar = grammarOf("S", {rule("Again", "S:1", {"a:1 S | 0>1"})});
        QCOMPARE(failureOf(sourceOf(grammar)).ending(), Ending::OutOfBudget);
        QVERIFY(complaintOf(grammar).contains(QRegularExpression("500000 applications.*'Again'")));
    }

    void idleRulesAndSymbolsAreWarnedOf()
    {
        const auto warnings =
            open(grammarOf("S", {rule("a", "S", {"T"}), rule("Idle", "z", {"a"})}))->warnings();
        QCOMPARE(warnings.size(), 2U);
        QVERIFY(warnings[0].message.text().starts_with("rule 'Idle' never fired"));
        QVERIFY(warnings[1].message.text().starts_with("no rule rewrites the non-terminal 'T'"));
    }

    void savingKeepsEverything()
    {
        Grammar grammar = grammarOf("S", {rule("a \"b\"", "S:1", {"k:1 l | 0~1"})});
        grammar.rules[0].forbidden = {graph("*:1 a | 0>1")};
        grammar.rules[0].provenance.unknownFields = R"({"note":[12345678901234567890,null]})";
        grammar.axiom.nodes[0].position = {1.5, -2};
        grammar.alphabet[0].colour = 0x0a1b2c;
        grammar.recipes = {{"plan", {{"*", 1, 2}}}};
        grammar.training = {{{{"a \"b\"", {1}}}}};
        grammar.examples = {graph("k l")};
        QVERIFY(readGrammar(sourceOf(grammar)) == grammar);
    }

    void countingDependsOnWhichRulesApply()
    {
        Grammar grammar = grammarOf("S", {rule("start", "S", {"A", "A B"}),
                                          rule("a", "A", {"x", "y"}), rule("b", "B", {"z"})});
        grammar.applications = 2;
        const auto generator = open(grammar);
        std::vector<Sample> examples = samplesOf(*generator, 3000);
        std::erase_if(examples, [](const Sample& sample) {
            return lettersOf(sample) != "x" && lettersOf(sample) != "By";
        });
        const Lesson lesson = generator->learn(sourceOf(grammar), examples, {});
        const GrammarGenerator taught({"taught.grammar.json", lesson.text}, {});
        QVERIFY(std::abs(shareOf(taught, "x") - 2 / 3.0) < 0.04);
        QVERIFY(std::abs(shareOf(taught, "By") - 1 / 3.0) < 0.04);
        for (const auto& [rules, odds] : taught.book()->training)
            QVERIFY(std::ranges::min(odds) > 0);
    }

    void theExamplesAreWholeAndSolvable()
    {
        for (const char* name : {"dungeon-mission", "cyclic-dungeon", "quest"}) {
            const auto path =
                std::string(ODDSMITH_SOURCE_DIR "/resources/examples/") + name + ".grammar.json";
            const Source source{path, readText(path)};
            QCOMPARE(writeGrammar(readGrammar(source)), source.text);
            const GrammarGenerator generator(source, {});
            QVERIFY2(generator.warnings().empty(), name);
            for (const Sample& sample : samplesOf(generator, 500))
                QVERIFY2(metricOf(sample, "solvable") == 1, name);
            const Alphabet& alphabet = generator.book()->grammar.alphabet;
            for (std::size_t symbol = 0; symbol < alphabet.size(); ++symbol)
                QVERIFY(alphabet[symbol].terminal ||
                        generator.trial().missionsLeftWith[symbol] == 0);
        }
    }

    void thePublishedGrammarHasItsKnownMeans()
    {
        const auto source = publishedGrammar(ODDSMITH_SOURCE_DIR);
        if (!source)
            QSKIP("the outside test data is absent");
        const GrammarGenerator generator(sourceOf(readGrammar(*source)), {});
        const std::vector<Sample> samples = samplesOf(generator, 20'000);
        const std::map<std::string, double> known = {{"nodes", 27.47},
                                                     {"leniency", 0.381},
                                                     {"path_redundancy", 0.0651},
                                                     {"mission_linearity", 0.438},
                                                     {"map_linearity", 0.851}};
        for (const auto& [name, mean] : known) {
            double sum = 0;
            for (const Sample& sample : samples)
                sum += metricOf(sample, name);
            QVERIFY2(std::abs(sum / 20'000 / mean - 1) < 0.015,
                     (name + ' ' + formatNumber(sum / 20'000)).c_str());
        }
    }

    void thePublishedGrammarCanBeTaught()
    {
        const auto source = publishedGrammar(ODDSMITH_SOURCE_DIR);
        if (!source)
            QSKIP("the outside test data is absent");
        for (const char* text :
             {"leniency < 0.3", "leniency > 0.5", "path_redundancy < 0.04", "path_redundancy > 0.1",
              "mission_linearity < 0.4", "mission_linearity > 0.55"}) {
            const auto target =
                Expression::condition(text, opener(*source, {}, nullptr)->metrics());
            const Attainment once = teachToward(*source, opener, target, {.rounds = 1}, {}).after;
            const Attainment fully = teachToward(*source, opener, target, {}, {}).after;
            const std::string found =
                phrase("%1: %2, %3, %4", text, once.met, fully.met, fully.distinctGraphs.value())
                    .text();
            QVERIFY2(once.met >= 550 && fully.met >= 930 && fully.distinctGraphs >= 600U,
                     found.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(GeneratorTest)
#include "generator_test.moc"
