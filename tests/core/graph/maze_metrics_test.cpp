#include "graph/maze_metrics.h"

#include <QTest>

#include <cmath>
#include <numeric>

using namespace oddsmith;

namespace {

using Passages = std::vector<std::pair<int, int>>;

Maze mazeOf(int width, int height, const Passages& passages)
{
    Maze maze{width, height, std::vector<std::uint8_t>(static_cast<std::size_t>(width) * height)};
    for (const auto& [from, to] : passages)
        maze.open(from, to);
    return maze;
}

std::map<std::string, double> measure(const Maze& maze)
{
    std::vector<double> values;
    measureMaze(maze, values);
    std::map<std::string, double> named;
    for (const Metric& metric : mazeMetrics())
        named[metric.name] = values.at(named.size());
    return named;
}

Passages randomPassages(int width, int height, Random& random)
{
    Passages passages;
    for (int cell = 0; cell < width * height; ++cell) {
        if (cell % width + 1 < width && random.chance(0.7))
            passages.emplace_back(cell, cell + 1);
        if (cell / width + 1 < height && random.chance(0.7))
            passages.emplace_back(cell + width, cell);
    }
    return passages;
}

/// Tries every way that repeats no cell, and keeps the shortest that sorts first.
void search(const Passages& passages, int goal, std::vector<int>& way, std::vector<int>& best)
{
    if (way.back() == goal &&
        (best.empty() || std::pair(way.size(), way) < std::pair(best.size(), best)))
        best = way;
    for (const auto& [from, to] : passages) {
        const int next = from + to - way.back();
        if ((from != way.back() && to != way.back()) || std::ranges::count(way, next) > 0)
            continue;
        way.push_back(next);
        search(passages, goal, way, best);
        way.pop_back();
    }
}

/// The passages whose cells were joined already.
int countLoops(int cells, const Passages& passages)
{
    std::vector<int> part(cells);
    std::iota(part.begin(), part.end(), 0);
    int loops = 0;
    for (const auto& [from, to] : passages) {
        const int kept = part[from];
        const int merged = part[to];
        loops += kept == merged ? 1 : 0;
        std::ranges::replace(part, merged, kept);
    }
    return loops;
}

} // namespace

class MazeMetricsTest : public QObject {
    Q_OBJECT

private slots:
    void countsASmallMaze()
    {
        // 0 - 1 - 2
        //     |   |
        // 3 - 4 - 5
        //     |
        // 6 - 7 - 8
        const Maze maze =
            mazeOf(3, 3, {{0, 1}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {4, 5}, {4, 7}, {6, 7}, {7, 8}});
        const std::map<std::string, double> expected{{"turns", 2},
                                                     {"straights", 0},
                                                     {"t_junctions", 2},
                                                     {"crosses", 1},
                                                     {"terminals", 4},
                                                     {"loops", 1},
                                                     {"solution_length", 5},
                                                     {"solution_turns", 0},
                                                     {"solution_straights", 0},
                                                     {"solution_decisions", 3}};
        QCOMPARE(measure(maze), expected);
    }

    void countsACorridor()
    {
        auto values = measure(mazeOf(3, 3, {{0, 1}, {1, 2}, {2, 5}, {5, 8}}));
        QCOMPARE(values["straights"], 2);
        QCOMPARE(values["solution_straights"], 2);
        QCOMPARE(values["solution_turns"], 1);
        QCOMPARE(values["loops"], 0);
    }

    void hasNoSolutionValuesWithoutAWay()
    {
        for (const auto& [name, value] : measure(mazeOf(2, 2, {{0, 1}})))
            QCOMPARE(std::isnan(value), name.starts_with("solution"));
        QVERIFY(solveMaze({}).empty());
    }

    void agreesWithBruteForce()
    {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const int width = 1 + static_cast<int>(random.below(4));
            const int height = 1 + static_cast<int>(random.below(4));
            const Passages passages = randomPassages(width, height, random);
            const Maze maze = mazeOf(width, height, passages);

            std::vector<int> way{0};
            std::vector<int> best;
            search(passages, width * height - 1, way, best);
            QCOMPARE(solveMaze(maze), best);
            QCOMPARE(measure(maze)["loops"], countLoops(width * height, passages));
        }
    }
};

QTEST_APPLESS_MAIN(MazeMetricsTest)
#include "maze_metrics_test.moc"
