#include "diagram/distribution.h"

#include <QTest>

#include <bitset>
#include <cmath>

using namespace oddsmith;
using namespace oddsmith::diagram;

namespace {

constexpr int levelCount = 4;
constexpr int arity = 3;
constexpr int worldCount = 81;

int outcomeIn(int world, int level)
{
    return world / static_cast<int>(std::pow(arity, level)) % arity;
}

/// A function both as a diagram and as a truth table.
struct Twin {
    Function function;
    std::bitset<worldCount> table;
};

Twin randomTwin(Forest& forest, Random& random, int depth)
{
    if (depth > 0) {
        const Twin a = randomTwin(forest, random, depth - 1);
        const Twin b = randomTwin(forest, random, depth - 1);
        const Twin c = randomTwin(forest, random, depth - 1);
        return {forest.choose(a.function, b.function, ~c.function),
                (a.table & b.table) | (~a.table & ~c.table)};
    }
    const auto level = static_cast<int>(random.below(levelCount));
    const auto outcome = static_cast<int>(random.below(arity));
    Twin twin{forest.outcome(level, outcome)};
    for (int world = 0; world < worldCount; ++world)
        twin.table[world] = outcomeIn(world, level) == outcome;
    return twin;
}

const std::vector<double> prior = {0.5, 0.3, 0.2};

double weightOf(int world)
{
    double weight = 1;
    for (int level = 0; level < levelCount; ++level)
        weight *= prior[outcomeIn(world, level)];
    return weight;
}

double massOf(const std::bitset<worldCount>& table)
{
    double mass = 0;
    for (int world = 0; world < worldCount; ++world)
        mass += table[world] ? weightOf(world) : 0;
    return mass;
}

} // namespace

class DistributionTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTruthTables()
    {
        const Monitor monitor;
        OutcomeTable priors;
        for (int level = 0; level < levelCount; ++level)
            priors.add(prior);
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            Forest forest(std::vector(levelCount, arity), 100'000, monitor);
            const Twin given = randomTwin(forest, random, 2);
            const Twin asked = randomTwin(forest, random, 1);
            const Distribution distribution(
                std::make_shared<Diagram>(forest, given.function, monitor), priors, monitor);
            QCOMPARE(distribution.possible(), given.table.any());
            if (given.table.none())
                continue;
            const double mass = massOf(given.table);
            QVERIFY(std::abs(std::exp(distribution.logProbability()) - mass) < 1e-12);
            const std::vector events = {Diagram(forest, asked.function, monitor)};
            const double joint = massOf(given.table & asked.table);
            QVERIFY(std::abs(distribution.probabilities(events, 100'000, monitor)[0] -
                             joint / mass) < 1e-12);

            int best = 0;
            const std::vector<int> outcomes = distribution.mostProbable(monitor);
            for (int level = levelCount; level-- > 0;)
                best = best * arity + outcomes[level];
            QVERIFY(given.table[best]);
            for (int world = 0; world < worldCount; ++world)
                QVERIFY(!given.table[world] || weightOf(world) <= weightOf(best) + 1e-15);
        }
    }

    void workPastTheBudgetIsRefused()
    {
        const Monitor monitor;
        Forest forest(std::vector(levelCount, arity), 5, monitor);
        Random random(1);
        QVERIFY_THROWS_EXCEPTION(TooBig, randomTwin(forest, random, 3));
    }
};

QTEST_APPLESS_MAIN(DistributionTest)
#include "distribution_test.moc"
