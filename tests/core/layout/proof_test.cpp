#include "base/clash.h"
#include "layout/asp/asp.h"
#include "layout/proof/proof.h"
#include "layout/search/search.h"
#include "tiny_problems.h"

#include <QTest>

#include <set>

using namespace oddsmith;
using namespace oddsmith::layout;
using namespace oddsmith::layout::tiny;

namespace {

constexpr int plenty = 200'000;
using Verdict = AspResult::Verdict;

struct Case {
    Problem problem;
    std::vector<Assignment> solutions;
};

Problem chain(int width, int height, int length)
{
    Problem problem = onGrid(width, height, length);
    for (int region = 1; region < length; ++region)
        demand(problem, Border{region - 1, region, 1});
    return problem;
}

void forbidOtherContacts(Problem& problem)
{
    OnlyContacts contacts;
    for (const Demand& each : problem.demands) {
        if (const auto* border = std::get_if<Border>(&each.what))
            contacts.allowed.emplace_back(std::minmax(border->first, border->second));
    }
    demand(problem, contacts);
}

Shape ring(int region, int length)
{
    Shape shape{region, length, {}};
    for (int cell = 0; cell < length; ++cell)
        shape.edges.emplace_back(cell, (cell + 1) % length);
    return shape;
}

Problem dungeon()
{
    Problem problem = onGrid(6, 6, 9);
    for (const int hall : {0, 1})
        demand(problem, ring(hall, 4));
    for (int region = 2; region < 9; ++region)
        demand(problem, region < 5 ? Size{region, 1, 1} : Size{region, 3, 6});
    for (const auto& [first, second] : std::vector<std::pair<int, int>>{
             {0, 5}, {5, 2}, {5, 6}, {6, 3}, {3, 7}, {7, 5}, {7, 8}, {8, 4}, {8, 1}})
        demand(problem, Border{first, second, 1});
    forbidOtherContacts(problem);
    return problem;
}

/// Adds demands to a large, easy problem, and says whether a cheap proof blames just those.
bool blames(const std::vector<What>& culprits, const char* words)
{
    Problem problem = chain(64, 64, 200);
    problem.regions.emplace_back("unlinked");
    Demands expected;
    for (const What& culprit : culprits)
        expected.push_back(demand(problem, culprit));
    const auto refutation = refuteCheaply(problem, {});
    if (!refutation)
        return false;
    const std::string reason = refutation->reason.text();
    if (refutation->demands == expected && reason.find(words) != std::string::npos)
        return true;
    qWarning() << reason.c_str() << refutation->demands;
    return false;
}

std::string faultOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Failure& failure) {
        return failure.what();
    }
    return {};
}

} // namespace

#define NEED_CLINGO()                                                                              \
    if (!clingoIsInstalled())                                                                      \
    QSKIP("clingo is not installed")

class ProofTest : public QObject {
    Q_OBJECT

    std::vector<Case> mCases;

private slots:
    void initTestCase()
    {
        Random random(1);
        int solvable = 0;
        for (int trial = 0; trial < 1500; ++trial) {
            Problem problem = randomProblem(random);
            std::vector<Assignment> solutions = solutionsOf(problem);
            solvable += solutions.empty() ? 0 : 1;
            mCases.push_back({std::move(problem), std::move(solutions)});
        }
        QVERIFY(solvable > 400 && solvable < 1100);
    }

    void decisionsAgreeWithBruteForceAndClashesAreMinimal()
    {
        Random random(2);
        for (const auto& [problem, solutions] : mCases) {
            const Decision decision = decide(problem, random, plenty, {});
            if (!solutions.empty()) {
                QVERIFY(std::holds_alternative<Assignment>(decision));
                QVERIFY(isValid(problem, std::get<Assignment>(decision)));
                continue;
            }
            const auto* refutation = std::get_if<Refutation>(&decision);
            QVERIFY(refutation && refutation->minimal);
            QVERIFY(!isSolvable(problem, refutation->demands));
            for (const int dropped : refutation->demands) {
                Demands rest = refutation->demands;
                std::erase(rest, dropped);
                QVERIFY(isSolvable(problem, rest));
            }
        }
    }

    void cheapAndLocalProofsAreSound()
    {
        int impossible = 0;
        int cheap = 0;
        for (const auto& [problem, solutions] : mCases) {
            impossible += solutions.empty() ? 1 : 0;
            if (const auto refutation = refuteCheaply(problem, {})) {
                ++cheap;
                QVERIFY2(!isSolvable(problem, refutation->demands),
                         refutation->reason.text().c_str());
            }
            if (const auto refutation = refuteLocally(problem, plenty, {}))
                QVERIFY(!isSolvable(problem, refutation->demands));
        }
        QVERIFY(cheap > impossible / 2);
    }

    void proofsSpareLargeProblemsThatAreBuiltRoundASolution()
    {
        Random random(3);
        for (int trial = 0; trial < 40; ++trial) {
            const Problem problem = plantedProblem(random);
            QVERIFY(!refuteCheaply(problem, {}));
            QVERIFY(!refuteLocally(problem, trial < 2 ? 3000 : 200, {}));
        }
    }

    void cheapProofsNameTheirCulprits()
    {
        QVERIFY(!refuteCheaply(chain(64, 64, 200), {}));
        QVERIFY(blames({Size{3, 5, 9}, Size{3, 1, 4}}, "at least 5"));
        QVERIFY(blames({Size{3, 2000}, Size{90, 2000}}, "only 4096"));
        QVERIFY(blames({Holds{3, {7}}, Holds{9, {7}}}, "same cell"));
        QVERIFY(blames({Holds{3, {7}}, Together{{7, 9}}, Holds{9, {9}}}, "same cell"));
        QVERIFY(blames({Holds{3, {7}}, Holds{9, {8}}, Border{3, 9, 0, 0}}, "side by side"));
        QVERIFY(blames({Holds{3, {0, 9}}, Size{3, 1, 9}}, "too far apart"));
        QVERIFY(blames({ring(4, 9)}, "odd"));
        QVERIFY(blames({Shape{4, 5, {{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}}}}, "joined"));
        QVERIFY(blames({Size{0, 1, 2}, Border{0, 9, 7}}, "room for 6"));
        QVERIFY(blames({Holds{200, {0}}, Size{200, 2}, Holds{9, {1, 64, 65}, true}}, "shut in"));
        QVERIFY(blames({Quota{3, std::vector<int>(4096, -1)}}, "quota"));
        std::vector<What> utilities;
        for (int pair = 0; pair < 9; ++pair)
            utilities.emplace_back(Border{10 * (pair / 3), 100 + 10 * (pair % 3), 1});
        Problem crossing = onGrid(64, 64, 200);
        demand(crossing, Border{0, 1, 1});
        for (const What& link : utilities)
            demand(crossing, link);
        QCOMPARE(refuteCheaply(crossing, {}).value().demands, Demands({1, 2, 3, 4, 5, 6, 7, 8, 9}));

        // A tunnel between two far cells lets one link pass under another.
        crossing.board.square = false;
        crossing.board.neighbours[650].push_back(3000);
        crossing.board.neighbours[3000].push_back(650);
        QVERIFY(!refuteCheaply(crossing, {}));
    }

    void aChainOfLinksReachesOnlySoFar()
    {
        for (const int far : {5, 6}) {
            Problem problem = chain(64, 64, 3);
            for (int region = 0; region < 3; ++region)
                demand(problem, Size{region, 1, 2});
            demand(problem, Holds{0, {0}});
            demand(problem, Holds{2, {far}});
            QCOMPARE(refuteCheaply(problem, {}).has_value(), far == 6);
        }
    }

    void refutesCrowdedBoards()
    {
        Problem loop = chain(3, 3, 9);
        demand(loop, Border{0, 8, 1});
        for (Problem problem : {chain(3, 3, 8), loop}) {
            forbidOtherContacts(problem);
            Random random(4);
            const Decision decision = decide(problem, random, plenty, {});
            QVERIFY(std::holds_alternative<Refutation>(decision));
            QVERIFY(std::get<Refutation>(decision).minimal);
        }
    }

    void refutesALocalClashOnALargeBoard()
    {
        // Two squares that are pinned on either side of the corner both need the cell between them.
        Problem problem = chain(64, 64, 200);
        const Demands culprits = {demand(problem, ring(50, 4)), demand(problem, Holds{50, {1}}),
                                  demand(problem, ring(90, 4)), demand(problem, Holds{90, {64}})};
        Random random(5);
        const Decision decision = decide(problem, random, plenty, {});
        QVERIFY(std::holds_alternative<Refutation>(decision));
        QCOMPARE(std::get<Refutation>(decision).demands, culprits);
    }

    void solvesADungeonInManyWays()
    {
        const Problem problem = dungeon();
        std::set<Assignment> seen;
        for (int seed = 0; seed < 4; ++seed) {
            Random random(seed);
            const Decision decision = decide(problem, random, plenty, {});
            QVERIFY(std::holds_alternative<Assignment>(decision));
            QVERIFY(isValid(problem, std::get<Assignment>(decision)));
            seen.insert(std::get<Assignment>(decision));
        }
        QVERIFY(seen.size() == 4);
        Random again(0);
        QVERIFY(seen.contains(std::get<Assignment>(decide(problem, again, plenty, {}))));
    }

    void runningOutIsNoProof()
    {
        Random random(6);
        QVERIFY(std::holds_alternative<std::monostate>(decide(dungeon(), random, 1, {})));
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Failure, decide(dungeon(), random, plenty, {source.get_token()}));
    }

    void searchFindsOnlySolutionsAndMissesFew()
    {
        Random random(7);
        int solvable = 0;
        int found = 0;
        int repaired = 0;
        for (const auto& [problem, solutions] : mCases) {
            if (refuteCheaply(problem, {}))
                continue;
            Search search(problem);
            const std::size_t moves = search.usualMoves() / (solutions.empty() ? 8 : 1);
            const auto fresh = search.find(random, moves, {});
            QVERIFY(!fresh || isValid(problem, *fresh));
            const auto mended = search.repair(randomAssignment(problem, random), random, moves, {});
            QVERIFY(!mended || isValid(problem, *mended));
            if (solutions.empty())
                continue;
            ++solvable;
            found += fresh ? 1 : 0;
            repaired += mended ? 1 : 0;
            const Assignment& start = solutions[random.below(solutions.size())];
            const Assignment better = search.improve(start, random, {});
            QVERIFY(isValid(problem, better));
            QVERIFY(costsOf(problem, better) <= costsOf(problem, start));
        }
        qInfo() << "of" << solvable << "found" << found << "and repaired" << repaired;
        QVERIFY(found >= solvable * 95 / 100);
        QVERIFY(repaired >= solvable * 75 / 100);
    }

    void clingoAgreesWithBruteForce()
    {
        NEED_CLINGO();
        Random random(8);
        for (const auto& [problem, solutions] : std::span(mCases).first(200)) {
            const AspResult result = solveWithClingo(problem, {}, random, plenty, {});
            QVERIFY(result.verdict == (solutions.empty() ? Verdict::Impossible : Verdict::Solved));
            QVERIFY(solutions.empty() || isValid(problem, result.assignment));
            for (const Assignment& other : solutions)
                QVERIFY(costsOf(problem, result.assignment) <= costsOf(problem, other));
        }
    }

    void rulesSpeakOfTheDesignersNamesAndNumbers()
    {
        NEED_CLINGO();
        Problem problem = onGrid(4, 1, 4);
        problem.regions = {"boss", "Great \"Hall\" \\", "not", "a\n). :- node(_). %"};
        demand(problem, AllUsed{});
        problem.demands.back().words = verbatim("*\n:- node(_).");
        const AspRules rules = {"belongs(40,boss). :- not belongs(7,\"Great \\\"Hall\\\" \\\\\").\n"
                                ":- belongs(C,\"not\"), belongs(D,boss), not edge(C,D).\n"
                                "#show node/1. % the end",
                                {},
                                {7, 20, 30, 40}};
        Random random(9);
        const Assignment only = {1, 3, 2, 0};
        QCOMPARE(solveWithClingo(problem, rules, random, plenty, {}).assignment, only);
        QVERIFY(obeysRules(problem, rules, only, {}));
        QVERIFY(!obeysRules(problem, rules, {1, 2, 3, 0}, {}));
        QVERIFY(!obeysRules(problem, rules, {1, 0, 2, 3}, {}));
        QVERIFY(aspProgram(problem, rules).ends_with(rules.text + '\n'));
    }

    void clingoVariesAndTellsWhenItRunsOut()
    {
        NEED_CLINGO();
        std::set<Assignment> seen;
        Random random(10);
        for (int trial = 0; trial < 10; ++trial)
            seen.insert(solveWithClingo(chain(4, 4, 3), {}, random, plenty, {}).assignment);
        QVERIFY(seen.size() >= 8);
        QVERIFY(solveWithClingo(dungeon(), {}, random, 1, {}).verdict == Verdict::OutOfBudget);
        QVERIFY(isValid(dungeon(), solveWithClingo(dungeon(), {}, random, plenty, {}).assignment));

        Monitor brief;
        brief.deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
        const std::string fault = faultOf(
            [&] { solveWithClingo(dungeon(), {"p(0). p(N+1) :- p(N)."}, random, 1, brief); });
        QVERIFY(fault.starts_with("time ran out"));
    }

    void mistakesInRulesNameTheirLine()
    {
        NEED_CLINGO();
        const auto check = [](const char* text) {
            return faultOf([&] { obeysRules(onGrid(2, 1, 1), {text}, {0, 0}, {}); });
        };
        QVERIFY(check("a.\nb :- , c.\nd.").starts_with("line 2 of the ASP rules: syntax error"));
        QVERIFY(check("a.\nb\n\n").starts_with("line 2 "));
        QCOMPARE(check("a.\n\np(X) :- a."),
                 std::string("line 3 of the ASP rules: unsafe variables; 'X' is unsafe"));
    }

    void saysWhenClingoIsAbsent()
    {
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", "");
        const std::string fault = faultOf([] { obeysRules(onGrid(1, 1, 1), {"a."}, {0}, {}); });
        qputenv("PATH", path);
        QVERIFY(fault.find("not installed") != std::string::npos);
    }

    void refusesRulesThatRunCodeOrReadFiles()
    {
        for (const std::string text :
             {"#script (python)\n#end.", "#script(lua) #end.", "# script (lua)",
              "#include \"a.lp\".", "%* a *% #include <incmode>.", "a(\"%\"). #include \"b\".",
              "a(\"\\\\\"). p(@f(1)).", "p(@ %* a *% f).", "p(@\n_f()).", "%* %* *% *% p(@f).",
              "a(\"\\q). p(@f). b(\")."}) {
            QVERIFY2(faultOf([&] { screenRules({"a.\n" + text}); }).starts_with("line 2 "),
                     text.c_str());
        }
        for (const char* text : {"#minimize { 1@2,C : node(C) }.", ":~ p(P). [1@P]", "a(\"b@c\").",
                                 "% b@c", "%* b@c\n *% a.", "@", "%*", "\"\\", "#"})
            QCOMPARE(faultOf([&] { screenRules({text}); }), std::string());
    }
};

QTEST_APPLESS_MAIN(ProofTest)
#include "proof_test.moc"
