#include "base/random.h"
#include "graph/graph_hash.h"

#include <QTest>

#include <numeric>
#include <set>

using namespace oddsmith;

namespace {

using Edges = std::vector<std::pair<int, int>>;

std::uint64_t unlabelledHash(std::size_t nodes, const Edges& edges, bool directed = false)
{
    return weisfeilerLehmanHash(std::vector<std::uint64_t>(nodes), edges, directed);
}

} // namespace

class GraphHashTest : public QObject {
    Q_OBJECT

private slots:
    void ignoresNumbering()
    {
        constexpr int nodes = 12;
        Random random(1);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<int> renamed(nodes);
            std::iota(renamed.begin(), renamed.end(), 0);
            random.shuffle(renamed);
            Edges edges;
            Edges renamedEdges;
            for (int edge = 0; edge < 15; ++edge) {
                const auto from = static_cast<int>(random.below(nodes));
                const auto to = static_cast<int>(random.below(nodes));
                edges.emplace_back(from, to);
                renamedEdges.emplace_back(renamed[to], renamed[from]);
            }
            QCOMPARE(unlabelledHash(nodes, edges), unlabelledHash(nodes, renamedEdges));
        }
    }

    void findsThe34GraphsOnFiveNodes()
    {
        std::set<std::uint64_t> hashes;
        for (unsigned subset = 0; subset < 1024; ++subset) {
            Edges edges;
            unsigned bit = 1;
            for (int from = 0; from < 5; ++from) {
                for (int to = 0; to < from; ++to, bit *= 2) {
                    if ((subset & bit) != 0)
                        edges.emplace_back(from, to);
                }
            }
            hashes.insert(unlabelledHash(5, edges));
        }
        QCOMPARE(hashes.size(), 34U);
    }

    void seesDirectionAndLabels()
    {
        QVERIFY(unlabelledHash(3, {{0, 1}, {0, 2}}, true) !=
                unlabelledHash(3, {{1, 0}, {2, 0}}, true));
        const Edges path{{0, 1}, {1, 2}};
        QVERIFY(weisfeilerLehmanHash(std::vector<std::uint64_t>{7, 0, 0}, path, false) !=
                weisfeilerLehmanHash(std::vector<std::uint64_t>{0, 7, 0}, path, false));
    }
};

QTEST_APPLESS_MAIN(GraphHashTest)
#include "graph_hash_test.moc"
