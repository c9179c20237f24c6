#include "generator/steering.h"
#include "logic/infer/large/large_inference.h"
#include "logic/model/model.h"
#include "random_graph.h"

#include <QTest>

#include <algorithm>
#include <cmath>

using namespace oddsmith;
using namespace oddsmith::logic;
using namespace oddsmith::logic::testing;

namespace {

using LargeMethod = decltype(&inferByParts);

/// A small program that is made to take a method meant for large ones, so that it can be checked.
class Forced {
public:
    Forced(const std::string& text, LargeMethod inferBy)
        : mModel(buildModel({"test.pl", text}, {})),
          mInference(
              inferBy({std::make_shared<Parts>(
                          std::make_shared<Conditions>(condition(mModel.problem)), Monitor{})},
                      {}))
    {
    }

    [[nodiscard]] std::string method() const { return mInference->method().name.text(); }

    [[nodiscard]] std::vector<std::set<std::string>> draws(int count) const
    {
        const auto sampler = mInference->sampler();
        Evaluator evaluator(mModel.problem.circuit, mModel.problem.queries);
        std::vector<std::set<std::string>> result(count);
        World world;
        for (int index = 0; index < count; ++index) {
            Random random = Random(7).branch(index);
            sampler->draw(random, {}, world);
            evaluator.evaluate(world);
            for (std::size_t query = 0; query < mModel.queryNames.size(); ++query) {
                if (evaluator.holds(mModel.problem.queries[query]))
                    result[index].insert(mModel.queryNames[query]);
            }
        }
        return result;
    }

    /// The greatest distance of an estimate from the truth, in its own standard errors.
    [[nodiscard]] double worstEstimate(Probabilities truth) const
    {
        const Estimates estimates = mInference->estimate({});
        double worst = estimates.guarantee == Guarantee::Approximate ? 0 : INFINITY;
        for (std::size_t query = 0; query < mModel.queryNames.size(); ++query) {
            const double gap = estimates.probabilities[query] - truth[mModel.queryNames[query]];
            worst = std::max(worst, std::abs(gap) / (estimates.standardErrors[query] + 1e-9));
        }
        return worst;
    }

private:
    Model mModel;
    std::unique_ptr<const Inference> mInference;
};

const std::string allReached = connectivityPhrasings().at("root");
const std::string square = "cell(1..196).\n"
                           "beside(A,B) :- cell(A), A mod 14 =\\= 0, B is A+1.\n"
                           "beside(A,B) :- cell(A), B is A+14, cell(B).\n";
const std::string doors = "door(A,B) :- open(A,B) ; open(B,A). query(open(_,_)).\n";
const std::string maze = square + "0.5::open(A,B) :- beside(A,B).\n" + doors;

bool isTree(const RandomGraph& graph, const World& world)
{
    return graph.connected(world) && std::ranges::count(world, 0) == graph.size - 1;
}

std::string methodOf(const std::string& text)
{
    return open(text)->method().name.text();
}

} // namespace

class LargeTest : public QObject {
    Q_OBJECT

private slots:
    void poppingIsExact()
    {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth =
                graph.given([&](const World& world) { return graph.connected(world); });
            const Forced forced(graph.facts() + allReached, inferByParts);
            QCOMPARE(forced.method(), "Cluster popping");
            QVERIFY(misfit(forced.draws(6000), truth) < 5);
        }
    }

    void poppingHonoursForcedEdges()
    {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const RandomGraph graph(seed, 6, 10);
            const auto truth = graph.given([&](const World& world) {
                return graph.connected(world) && world[1] == 0 && world[9] == 1;
            });
            if (truth.total == 0)
                continue;
            const Forced forced(graph.facts() + allReached + "evidence(" +
                                    RandomGraph::name(graph.edges[1]) + "). evidence(" +
                                    RandomGraph::name(graph.edges[9]) + ", false).",
                                inferByParts);
            QCOMPARE(forced.method(), "Cluster popping");
            QVERIFY(misfit(forced.draws(6000), truth) < 5);
        }
    }

    void poppingIsExactOnOneWayEdges()
    {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const RandomGraph graph(seed, 6, 11);
            const auto truth = graph.given(
                [&](const World& world) { return graph.reached(world, 1, true).size() == 6; });
            const Forced forced(graph.facts() + "r(1). r(B) :- r(A), open(A,B).\n"
                                                "evidence(r(C)) :- cell(C).",
                                inferByParts);
            QVERIFY(misfit(forced.draws(6000), truth) < 5);
        }
    }

    void wilsonIsExact()
    {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth =
                graph.given([&](const World& world) { return isTree(graph, world); });
            const Forced forced(graph.facts() + allReached + "evidence(\\+ has_loop(open)).",
                                inferByParts);
            QCOMPARE(forced.method(), "Wilson's algorithm");
            QVERIFY(misfit(forced.draws(6000), truth) < 5);
        }
    }

    void rejectionAndChainsMeetWhatIsLeftOver()
    {
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            const RandomGraph graph(seed, 6, 10);
            const auto truth = graph.given([&](const World& world) {
                const double preference = world[0] == 0 && world[1] == 0 ? 3 : 1;
                const bool few = std::ranges::count(world, 0) <= 7;
                return graph.connected(world) && few ? preference : 0;
            });
            const std::string text = graph.facts() + allReached +
                                     "evidence(count_between(0, 7, open(_,_))).\n"
                                     "prefer(both, 3). both :- " +
                                     RandomGraph::name(graph.edges[0]) + "," +
                                     RandomGraph::name(graph.edges[1]) + ".";
            for (const LargeMethod method : {inferByParts, inferByChains}) {
                const Forced forced(text, method);
                QVERIFY2(misfit(forced.draws(1500), truth) < 5, forced.method().c_str());
            }
            QVERIFY(Forced(text, inferByChains).worstEstimate(truth.probabilities) < 5);
        }
    }

    void chainsKeepATreeATree()
    {
        const RandomGraph graph(2, 6, 9);
        const auto truth = graph.given([&](const World& world) {
            return isTree(graph, world) && (world[0] == 0 || world[8] == 0);
        });
        const Forced forced(
            graph.facts() + allReached + "evidence(\\+ has_loop(open)). evidence(one). one :- " +
                RandomGraph::name(graph.edges[0]) + ";" + RandomGraph::name(graph.edges[8]) + ".",
            inferByChains);
        QVERIFY(misfit(forced.draws(1500), truth) < 5);
    }

    void everyPhrasingPops()
    {
        for (const auto& [name, phrasing] : connectivityPhrasings())
            QVERIFY2(methodOf(maze + phrasing) == "Cluster popping", name.c_str());
    }

    void everyKindOfEdgePops_data()
    {
        QTest::addColumn<std::string>("text");
        const std::string tosses = "0.5::open(A,B) :- beside(A,B).\n";
        QTest::newRow("walls") << square +
                                      "0.6::wall(A,B) :- beside(A,B).\n"
                                      "open(A,B) :- beside(A,B), \\+ wall(A,B).\n" +
                                      doors + allReached;
        QTest::newRow("two facts") << square +
                                          "0.3::open(A,B) :- beside(A,B).\n"
                                          "0.3::open(B,A) :- beside(A,B).\n" +
                                          doors + allReached;
        QTest::newRow("hex") << square +
                                    "beside(A,B) :- cell(A), A mod 14 =\\= 0, B is A+15, "
                                    "cell(B).\n" +
                                    tosses + doors + allReached;
        QTest::newRow("compound names")
            << "cell(c(X,Y)) :- between(1,14,X), between(1,14,Y).\n"
               "beside(c(X,Y),c(U,V)) :- cell(c(X,Y)), (U is X+1, V = Y ; U = X, V is Y+1),\n"
               "    cell(c(U,V)).\n" +
                   tosses + doors +
                   "r(c(1,1)). r(B) :- r(A), door(A,B). evidence(r(C)) :- cell(C).";
    }

    void everyKindOfEdgePops()
    {
        QFETCH(std::string, text);
        QCOMPARE(methodOf(text), "Cluster popping");
    }

    void everyWayToForbidLoopsTakesWilson()
    {
        for (const char* rule : {"tree :- \\+ has_loop(open).", "tree :- count(open(_,_), 195).",
                                 "tree :- findall(A-B, open(A,B), L), length(L, 195)."}) {
            const auto generator = open(maze + allReached + rule + " evidence(tree).");
            QVERIFY2(generator->method().name.text() == "Wilson's algorithm", rule);
            for (const Sample& sample : samplesOf(*generator, 5)) {
                QCOMPARE(atomsOf(sample).size(), 195U);
                QCOMPARE(metricOf(*generator, sample, "loops"), 0);
            }
        }
    }

    void requiringNoLoopsTakesWilson()
    {
        const auto whole = open(maze + allReached);
        const auto require = [&](const char* text) {
            return steer(whole, {{Expression::condition(text, whole->metrics())}});
        };
        for (const char* text : {"loops == 0", "turns > 3 and 1 > loops", "(loops <= 0)"}) {
            const auto trees = require(text);
            QVERIFY2(trees->method().name.text() == "Wilson's algorithm", text);
            QCOMPARE(atomsOf(samplesOf(*trees, 1).front()).size(), 195U);
        }
        for (const char* text : {"loops <= 1", "loops = 0 or turns > 3", "not loops = 0",
                                 "loops - 30 < 1", "(loops = 0) = 0"})
            QVERIFY2(require(text)->method().name.text() == "Cluster popping", text);
    }

    void newOddsAndEvidenceOnAChoiceReuseTheDiagram()
    {
        const auto with = [](const std::string& odds, const std::string& more) {
            return odds +
                   "::open(1,2). 0.5::open(1,3). 0.5::open(2,4). 0.5::open(3,4).\n"
                   "cell(1..4)." +
                   doors + allReached + more;
        };
        const auto first = open(with("0.5", ""));
        for (const auto& text : {with("0.2", ""), with("0.5", "evidence(open(1,3), false).")}) {
            const auto second = open(text, {}, first.get());
            QVERIFY(second->inference().compiled() == first->inference().compiled());
            QCOMPARE(probabilitiesOf(*second), probabilitiesOf(text));
        }
    }

    void mostProbableWorldIsTheHeaviest()
    {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            const RandomGraph graph(seed, 6, 9);
            const auto truth =
                graph.given([&](const World& world) { return graph.connected(world); });
            double most = 0;
            for (const auto& [atoms, probability] : truth.samples)
                most = std::max(most, probability);
            const std::optional<Sample> best = open(graph.facts() + allReached)->mostProbable({});
            QCOMPARE(truth.samples.at(atomsOf(best.value())), most);
        }
    }
};

QTEST_APPLESS_MAIN(LargeTest)
#include "large_test.moc"
