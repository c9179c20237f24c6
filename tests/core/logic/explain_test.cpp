#include "base/clash.h"
#include "logic/explain/reason_rows.h"
#include "logic/explain/sample_atoms.h"
#include "programs.h"

#include <QTest>

#include <algorithm>
#include <bit>
#include <random>

using namespace oddsmith;
using namespace oddsmith::logic;
using namespace oddsmith::logic::testing;

namespace {

using Lines = std::vector<int>;
using Atoms = std::set<std::string>;

/// Lines 1 to 7. What follows it starts at line 8.
const std::string grid = R"(param(size, 3).
cell(C) :- param(size, N), Last is N*N, between(1, Last, C).
beside(A, B) :- param(size, N), cell(A), A mod N =\= 0, B is A+1.
beside(A, B) :- param(size, N), cell(A), B is A+N, B =< N*N.
0.5::open(A, B) :- beside(A, B).
door(A, B) :- open(A, B). door(A, B) :- open(B, A).
query(open(_, _)).
)";
const std::string fromRoot = "reached(1). reached(B) :- reached(A), door(A, B).\n";

Lines linesOf(const Failure& failure, Severity severity = Severity::Error)
{
    Lines lines;
    for (const Diagnostic& diagnostic : failure.diagnostics()) {
        if (diagnostic.severity == severity)
            lines.push_back(diagnostic.place.line);
    }
    return lines;
}

/// Whether some world, as a set of demands that it meets, meets all of these.
bool possible(const std::vector<unsigned>& worlds, unsigned demands)
{
    return std::ranges::any_of(worlds, [&](unsigned met) { return (met & demands) == demands; });
}

/// 0 if there is no clash.
int fewestThatClash(const std::vector<unsigned>& worlds, int demandCount)
{
    int fewest = 0;
    for (unsigned demands = 1; demands < 1U << demandCount; ++demands) {
        if (!possible(worlds, demands) && (fewest == 0 || std::popcount(demands) < fewest))
            fewest = std::popcount(demands);
    }
    return fewest;
}

unsigned maskOf(const std::vector<int>& numbers, int first = 0)
{
    unsigned mask = 0;
    for (const int number : numbers)
        mask |= 1U << (number - first);
    return mask;
}

/// Five coins, five rules over them and each other, and lines of evidence.
struct RandomProgram {
    static constexpr int coins = 5;
    static constexpr int atoms = 10;
    static constexpr int firstEvidence = atoms + 1;

    struct Signed {
        int atom;
        bool wanted;
        [[nodiscard]] std::string text() const
        {
            return (wanted ? "a" : "\\+a") + std::to_string(atom);
        }
    };

    RandomProgram(std::mt19937& random, int evidenceCount)
    {
        const auto pick = [&](int from, int to) {
            return Signed{from + static_cast<int>(random() % (to - from)), random() % 2 == 0};
        };
        for (int atom = 0; atom < atoms; ++atom) {
            const std::string name = "a" + std::to_string(atom);
            if (atom < coins) {
                text += "0.5::" + name + ". query(" + name + ").\n";
                continue;
            }
            const auto& body = bodies.emplace_back(
                std::array{pick(0, atom), pick(0, atom), pick(0, atom), pick(0, atom)});
            text += name + " :- " + body[0].text() + ", " + body[1].text() + " ; " +
                    body[2].text() + ", " + body[3].text() + ".\n";
        }
        for (int line = 0; line < evidenceCount; ++line)
            text += "evidence(" + evidence.emplace_back(pick(2, atoms)).text() + ").\n";
    }

    [[nodiscard]] std::vector<bool> truths(unsigned tosses) const
    {
        std::vector<bool> truth(coins);
        for (int coin = 0; coin < coins; ++coin)
            truth[coin] = (tosses >> coin & 1U) != 0;
        for (const auto& body : bodies) {
            const auto met = [&](int at) { return truth[body[at].atom] == body[at].wanted; };
            truth.push_back((met(0) && met(1)) || (met(2) && met(3)));
        }
        return truth;
    }

    [[nodiscard]] std::vector<unsigned> evidenceMetByEachWorld() const
    {
        std::vector<unsigned> worlds(1U << coins);
        for (unsigned tosses = 0; tosses < worlds.size(); ++tosses) {
            const std::vector<bool> truth = truths(tosses);
            for (std::size_t line = 0; line < evidence.size(); ++line)
                worlds[tosses] |= (truth[evidence[line].atom] == evidence[line].wanted ? 1U : 0U)
                                  << line;
        }
        return worlds;
    }

    std::string text;
    std::vector<std::array<Signed, 4>> bodies;
    std::vector<Signed> evidence;
};

std::vector<ReasonRow> why(const LogicGenerator& generator, const Sample& sample,
                           const std::string& goal, Unfolding unfolding = {})
{
    Explanation explanation(generator.model(), generator.worldOf(sample, {}), {});
    return unfold(explanation, explanation.ask(goal), unfolding);
}

std::string whyText(const std::string& program, const std::string& goal)
{
    const auto generator = open(program);
    return reasonsText(why(*generator, samplesOf(*generator, 1).front(), goal));
}

Atoms tossesIn(const std::vector<ReasonRow>& rows, bool won)
{
    Atoms tosses;
    for (const ReasonRow& row : rows) {
        if (row.reason.kind == Reason::Kind::Toss && row.reason.holds == won)
            tosses.insert(row.reason.goal);
    }
    return tosses;
}

/// The fewest passages from cell 1 to each cell of the grid that is reached.
std::map<int, std::size_t> distances(const std::function<bool(const std::string&)>& isOpen)
{
    std::map<int, std::size_t> found = {{1, 0}};
    std::vector<int> queue = {1};
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const int cell = queue[next];
        for (int other = 1; other <= 9; ++other) {
            const auto [low, high] = std::minmax(cell, other);
            const bool beside = high - low == 3 || (high - low == 1 && low % 3 != 0);
            if (beside &&
                isOpen("open(" + std::to_string(low) + "," + std::to_string(high) + ")") &&
                found.emplace(other, found[cell] + 1).second)
                queue.push_back(other);
        }
    }
    return found;
}

} // namespace

class ExplainTest : public QObject {
    Q_OBJECT

private slots:
    void shrinkingAgreesWithBruteForce()
    {
        constexpr int count = 9;
        std::mt19937 random(1);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<unsigned> worlds(1 + random() % 40);
            std::ranges::generate(worlds, [&] { return random() % ((1U << count) - 1); });
            const ClashTest test = [&](const Demands& some) {
                return !possible(worlds, maskOf(some));
            };

            const Clash clash = minimalClash(allDemands(count), test);
            QVERIFY(clash.minimal && !possible(worlds, maskOf(clash.demands)));
            for (const int dropped : clash.demands)
                QVERIFY(possible(worlds, maskOf(clash.demands) & ~(1U << dropped)));

            const Demands smallest =
                smallerClash(allDemands(count), clash.demands.size(), test).value_or(clash.demands);
            QVERIFY(!possible(worlds, maskOf(smallest)));
            QCOMPARE(std::ssize(smallest), fewestThatClash(worlds, count));
        }
    }

    void aTestWithNoAnswerKeepsItsDemand()
    {
        const ClashTest silent = [](const Demands&) { return std::nullopt; };
        const Clash clash = minimalClash(allDemands(3), silent);
        QCOMPARE(clash.demands, allDemands(3));
        QVERIFY(!clash.minimal);
        QVERIFY(!smallerClash(allDemands(3), 3, silent));
    }

    void theFewestLinesAreBlamed()
    {
        std::mt19937 random(2);
        std::set<int> sizes;
        for (int trial = 0; trial < 400; ++trial) {
            const int count = 3 + trial % 5;
            const RandomProgram program(random, count);
            const std::vector<unsigned> worlds = program.evidenceMetByEachWorld();
            const int fewest = fewestThatClash(worlds, count);
            const Failure failure = failureOf(program.text);
            QCOMPARE(failure.ending() == Ending::Impossible, fewest > 0);
            sizes.insert(fewest);
            if (fewest == 0)
                continue;
            const Lines lines = linesOf(failure);
            QVERIFY2(std::ssize(lines) == fewest, program.text.c_str());
            QVERIFY(!possible(worlds, maskOf(lines, RandomProgram::firstEvidence)));
        }
        QVERIFY(sizes.contains(1) && sizes.contains(3));
    }

    void aWalledInCornerOfALargeMaze()
    {
        const Failure failure = failureOf(grid + fromRoot +
                                              "evidence(reached(C)) :- cell(C).\n"
                                              "evidence(open(1, 2), false).\n"
                                              "evidence(open(1599, 1600), false).\n"
                                              "evidence(open(50, 51)).\n"
                                              "evidence(\\+open(1560, 1600)).\n",
                                          {{"size", "40"}});
        QCOMPARE(failure.ending(), Ending::Impossible);
        QCOMPARE(linesOf(failure), (Lines{9, 11, 13}));
        QCOMPARE(failure.diagnostics().size(), 3U);
        QCOMPARE(failure.what(), "impossible evidence: reached(1600) must hold, which clashes "
                                 "with lines 11 and 13");
    }

    void aCertainProbabilityIsNamed()
    {
        const Failure failure = failureOf("1.0::b.\n0.0::a.\nc :- a, b.\nevidence(c).");
        QCOMPARE(linesOf(failure), Lines{4});
        QCOMPARE(linesOf(failure, Severity::Note), Lines{2});
    }

    void aFruitlessSearchNamesTheHardLine()
    {
        const Failure failure = failureOf(grid + fromRoot +
                                              "evidence(reached(C)) :- cell(C).\n"
                                              "evidence(count_between(0, 200, open(_, _))).\n",
                                          {{"size", "16"}});
        QCOMPARE(failure.ending(), Ending::OutOfBudget);
        QCOMPARE(failure.diagnostics().front().place.file, "test.pl");
        QCOMPARE(linesOf(failure, Severity::Note), Lines{10});
    }

    void runningOutOfTimeNamesTheFile()
    {
        try {
            openProgram({"late.pl", grid, {}},
                        {.deadline = std::chrono::steady_clock::time_point()});
            QFAIL("it opened");
        } catch (const Failure& failure) {
            QCOMPARE(failure.ending(), Ending::OutOfBudget);
            QCOMPARE(failure.diagnostics().front().place.file, "late.pl");
        }
    }

    /// Whatever the other coins do, those that the tree shows must settle the atom.
    void theTossesShownSettleTheAtom()
    {
        std::mt19937 random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const RandomProgram program(random, 0);
            const auto generator = open(program.text);
            const Sample sample = samplesOf(*generator, 1 + trial % 7).back();
            const auto rows = why(*generator, sample, "a9", {.routine = true});
            const auto coinsOf = [](const Atoms& names) {
                std::vector<int> coins;
                for (const std::string& name : names)
                    coins.push_back(name.back() - '0');
                return maskOf(coins);
            };
            const unsigned won = coinsOf(tossesIn(rows, true));
            const unsigned shown = won | coinsOf(tossesIn(rows, false));
            QCOMPARE(coinsOf(atomsOf(sample)) & shown, won);
            for (unsigned tosses = 0; tosses < 1U << RandomProgram::coins; ++tosses) {
                if ((tosses & shown) == won)
                    QVERIFY2(program.truths(tosses).back() == rows.front().reason.holds,
                             (program.text + reasonsText(rows)).c_str());
            }
        }
    }

    void reachIsAShortestPathOrACut_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("goal");
        const QString base = "path(A, B) :- door(A, B). path(A, C) :- ";
        QTest::newRow("root") << fromRoot.c_str() << "reached(9)";
        QTest::newRow("left") << base + "path(A, B), door(B, C)."
                              << "path(1, 9)";
        QTest::newRow("right") << base + "door(A, B), path(B, C)."
                               << "path(1, 9)";
        QTest::newRow("double") << base + "path(A, B), path(B, C)."
                                << "path(1, 9)";
    }

    void reachIsAShortestPathOrACut()
    {
        QFETCH(const QString, rules);
        QFETCH(const QString, goal);
        const auto generator = open(grid + rules.toStdString());
        std::set<bool> seen;
        for (const Sample& sample : samplesOf(*generator, 40)) {
            const Atoms passages = atomsOf(sample);
            const auto truth = distances([&](const auto& each) { return passages.contains(each); });
            const auto rows = why(*generator, sample, goal.toStdString());
            const Atoms won = tossesIn(rows, true);
            const Atoms lost = tossesIn(rows, false);
            seen.insert(truth.contains(9));
            QCOMPARE(rows.front().reason.holds, truth.contains(9));
            if (truth.contains(9)) {
                QVERIFY(std::ranges::includes(passages, won));
                QCOMPARE(won.size(), truth.at(9));
                QVERIFY(
                    distances([&](const auto& each) { return won.contains(each); }).contains(9));
            } else {
                QVERIFY(std::ranges::none_of(lost,
                                             [&](auto& each) { return passages.contains(each); }));
                QVERIFY(
                    !distances([&](const auto& each) { return !lost.contains(each); }).contains(9));
            }
        }
        QCOMPARE(seen.size(), 2U);
    }

    void rowsNameTheirGroundsAndLines()
    {
        const std::string program = "0.3::key; 0.7::trap.\n"
                                    "room(hall).\n"
                                    "safe(R) :- room(R), \\+ trap.\n"
                                    "evidence(trap).\n";
        QCOMPARE(whyText(program, "safe(hall)").c_str(),
                 "✗ safe(hall)  does not hold  [test.pl:3]\n"
                 "  ✗ \\+trap  what it denies holds  [test.pl:3]\n"
                 "    ✓ trap  won its toss, as line 4 demands  [test.pl:1]\n");
        QCOMPARE(whyText(program, "key").c_str(),
                 "✗ key  lost a toss of probability 0.3, to trap  [test.pl:1]\n");
        QCOMPARE(whyText(program, "room(X)").c_str(), "✓ room(hall)  a fact  [test.pl:2]\n");
        QCOMPARE(whyText(program, "room(attic)").c_str(),
                 "✗ room(attic)  no fact or rule gives it\n");
    }

    void aNegativeHeadIsShownAsABlock()
    {
        QCOMPARE(whyText("wet(road).\n\\+wet(X) :- roofed(X).\nroofed(road).", "wet(road)").c_str(),
                 "✗ wet(road)  holds in no world\n"
                 "  ✗ \\+blocked(wet(road))  what it denies holds\n"
                 "    ✓ blocked(wet(road))  by a rule  [test.pl:2]\n"
                 "      ✓ roofed(road)  a fact  [test.pl:3]\n");
    }

    void aCountListsWhatItCounted()
    {
        const auto generator = open(grid + "airy :- count_between(7, 12, open(_, _)).");
        for (const Sample& sample : samplesOf(*generator, 10)) {
            const auto rows = why(*generator, sample, "airy");
            QCOMPARE(rows.front().reason.holds, atomsOf(sample).size() >= 7);
            QCOMPARE(tossesIn(rows, true), atomsOf(sample));
        }
    }

    void aBadQuestionLeavesTheNextUnharmed()
    {
        const auto generator = open("a :- b. b :- a. c.");
        Explanation explanation(generator->model(), {}, {});
        const Reason circle = explanation.ask("a");
        for (const char* goal : {"", "c(", "42", "X", "unheard(1)"}) {
            try {
                explanation.ask(goal);
                QFAIL(goal);
            } catch (const Failure& failure) {
                QCOMPARE(failure.ending(), Ending::Usage);
            }
        }
        QVERIFY(explanation.ask("c.").holds);
        QCOMPARE(unfold(explanation, circle).back().reason.kind, Reason::Kind::Cycle);
    }

    void offeredAtomsAreMarkedAsInTheSample()
    {
        const auto generator = open(grid + fromRoot + "evidence(reached(9), false).");
        const Sample sample = samplesOf(*generator, 1).front();
        const auto offered = atomsToAskAbout(*generator, sample);
        QCOMPARE(offered.size(), 13U);
        for (const SampleAtom& atom : offered)
            QCOMPARE(atom.holds, atomsOf(sample).contains(atom.name));
    }
};

QTEST_APPLESS_MAIN(ExplainTest)
#include "explain_test.moc"
