#include "made_up.h"

#include "graph/maze_metrics.h"

#include <cmath>
#include <numeric>

namespace oddsmith::made_up {
namespace {

class Picture : public Content {
public:
    Picture(Figure figure, std::uint64_t index) : mFigure(std::move(figure)), mIndex(index) {}

    void write(std::string& /*line*/) const override {}
    [[nodiscard]] Figure figure() const override { return mFigure; }
    // Samples repeat after 500, and graphs after 40.
    [[nodiscard]] std::uint64_t hash() const override { return mIndex % 500; }
    [[nodiscard]] std::optional<std::uint64_t> graphHash() const override { return hash() % 40; }

private:
    Figure mFigure;
    std::uint64_t mIndex;
};

Maze wallsOf(const MazeFigure& figure)
{
    Maze walls{figure.width, figure.height, {}};
    walls.openSides.resize(static_cast<std::size_t>(figure.width) *
                           static_cast<std::size_t>(figure.height));
    for (const MazeFigure::Passage& passage : figure.passages) {
        if (passage.odds > 0)
            walls.open(passage.from, passage.to);
    }
    return walls;
}

void carve(MazeFigure& figure, Random random)
{
    std::vector<int> parents(static_cast<std::size_t>(figure.width) *
                             static_cast<std::size_t>(figure.height));
    std::iota(parents.begin(), parents.end(), 0);
    const auto parentOf = [&](int cell) -> int& { return parents[static_cast<std::size_t>(cell)]; };
    const auto rootOf = [&](int cell) {
        while (parentOf(cell) != cell)
            cell = parentOf(cell) = parentOf(parentOf(cell));
        return cell;
    };
    std::vector<std::size_t> order(figure.passages.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    for (const std::size_t index : order) {
        MazeFigure::Passage& passage = figure.passages[index];
        const int from = rootOf(passage.from);
        const int to = rootOf(passage.to);
        passage.odds = from != to || random.chance(0.08) ? 1 : 0;
        parentOf(from) = to;
    }
}

} // namespace

MazeFigure maze(int side, std::uint64_t seed)
{
    MazeFigure figure{side, side};
    for (int cell = 0; cell < side * side; ++cell) {
        if (cell % side + 1 < side)
            figure.passages.push_back({cell, cell + 1});
        if (cell / side + 1 < side)
            figure.passages.push_back({cell, cell + side});
    }
    carve(figure, Random(seed));
    figure.solution = solveMaze(wallsOf(figure));
    return figure;
}

std::vector<Sample> mazeSamples(int side, std::size_t count, std::uint64_t seed)
{
    std::vector<Sample> samples;
    for (std::size_t index = 0; index < count; ++index) {
        MazeFigure figure = maze(side, combine(seed, index));
        std::vector<double> values;
        measureMaze(wallsOf(figure), values);
        samples.push_back(sampleOf(std::move(figure), index, std::move(values)));
    }
    return samples;
}

Odds mazeOdds(int side)
{
    constexpr int draws = 32;
    MazeFigure figure = maze(side, 0);
    figure.solution.clear();
    for (int draw = 1; draw < draws; ++draw) {
        const MazeFigure other = maze(side, static_cast<std::uint64_t>(draw));
        for (std::size_t i = 0; i < figure.passages.size(); ++i)
            figure.passages[i].odds += other.passages[i].odds;
    }

    Odds odds;
    for (MazeFigure::Passage& passage : figure.passages) {
        passage.odds /= draws;
        odds.entries.push_back({"edge(" + std::to_string(passage.from + 1) + "," +
                                    std::to_string(passage.to + 1) + ")",
                                passage.odds});
    }
    odds.logEvidence = std::log(0.0125);
    odds.figure = std::move(figure);
    return odds;
}

GridFigure island(int side, std::uint64_t seed)
{
    GridFigure grid{side, side, {"water", "sand", "grass", "forest", "village"}};
    Random random(seed);
    const double middle = (side - 1) / 2.0;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const double shore = std::hypot(column - middle, row - middle) / middle;
            const int height =
                std::clamp(static_cast<int>(4 * (1 - shore) + 1.5 * random.uniform()), 0, 4);
            grid.cells.push_back({height});
        }
    }
    return grid;
}

GraphFigure mission(std::uint64_t seed)
{
    GraphFigure graph{.directed = true};
    for (const char* label :
         {"start", "hall", "key", "shop", "lock", "trap", "map", "boss", "goal"})
        graph.nodes.push_back({label});
    Random random(seed);
    const std::vector<std::pair<int, int>> links{{0, 1}, {1, 2}, {2, 1}, {1, 3}, {2, 4}, {3, 4},
                                                 {4, 5}, {4, 6}, {5, 7}, {6, 7}, {7, 8}, {5, 5}};
    for (const auto& [from, to] : links)
        graph.edges.push_back({from, to, random.chance(0.85) ? 1.0 : 0.0, to == 8 ? "wins" : ""});
    return graph;
}

TableFigure loot()
{
    return {{{"drops(gold)", 0.82},
             {"drops(potion)", 0.4},
             {"drops(<b>sword</b> & shield)", 0.125},
             {"drops(crown)", 0.00002},
             {"drops(nothing)", 0.0}}};
}

Sample sampleOf(Figure figure, std::uint64_t index, std::vector<double> metrics)
{
    Sample sample;
    sample.index = index;
    sample.metrics = std::move(metrics);
    sample.content = std::make_shared<Picture>(std::move(figure), index);
    return sample;
}

} // namespace oddsmith::made_up
