#include "graph/maze_metrics.h"

#include <algorithm>
#include <array>
#include <limits>

namespace oddsmith {
namespace {

constexpr int unreached = -1;

struct Step {
    Maze::Side side;
    int offset;
};

/// In order of the cell that they lead to, which is how ties between shortest ways break.
std::array<Step, 4> stepsOf(const Maze& maze)
{
    return {
        {{Maze::North, -maze.width}, {Maze::West, -1}, {Maze::East, 1}, {Maze::South, maze.width}}};
}

/// Breadth-first search, which floods one connected part of the maze at a time.
class Flood {
public:
    explicit Flood(const Maze& maze)
        : mMaze(&maze), mSteps(stepsOf(maze)), mDistances(maze.openSides.size(), unreached),
          mQueue(maze.openSides.size() + 1)
    {
    }

    /// The shortest way from the first cell to the last. Call it before anything else is flooded.
    std::vector<int> solve()
    {
        if (mDistances.empty())
            return {};
        fillFrom(static_cast<int>(mDistances.size()) - 1);
        if (mDistances[0] == unreached)
            return {};

        std::vector<int> way(static_cast<std::size_t>(mDistances[0]) + 1, 0);
        for (std::size_t i = 1; i < way.size(); ++i)
            way[i] = nearerNeighbour(way[i - 1]);
        return way;
    }

    int countParts()
    {
        for (std::size_t cell = 0; mReached < mDistances.size(); ++cell) {
            if (mDistances[cell] == unreached)
                fillFrom(static_cast<int>(cell));
        }
        return mParts;
    }

private:
    void fillFrom(int start)
    {
        ++mParts;
        mDistances[start] = 0;
        std::size_t end = mReached;
        mQueue[end++] = start;
        for (std::size_t next = mReached; next < end; ++next) {
            const int cell = mQueue[next];
            const int distance = mDistances[cell] + 1;
            const unsigned sides = mMaze->openSides[cell];
            // Walls are random, so branching on them is slow. A wall leads back to the cell itself.
            for (const Step& step : mSteps) {
                const int neighbour =
                    cell + step.offset * static_cast<int>((sides & step.side) != 0);
                const int isNew = static_cast<int>(mDistances[neighbour] == unreached);
                mDistances[neighbour] += isNew * (distance - unreached);
                mQueue[end] = neighbour;
                end += isNew;
            }
        }
        mReached = end;
    }

    [[nodiscard]] int nearerNeighbour(int cell) const
    {
        const auto leadsNearer = [&](const Step& step) {
            return (mMaze->openSides[cell] & step.side) != 0 &&
                   mDistances[cell + step.offset] < mDistances[cell];
        };
        return cell + std::ranges::find_if(mSteps, leadsNearer)->offset;
    }

    const Maze* mMaze;
    std::array<Step, 4> mSteps;
    std::vector<int> mDistances;
    std::vector<int> mQueue;
    std::size_t mReached = 0;
    int mParts = 0;
};

/// A count of cells by their open sides.
class Census {
public:
    void add(std::uint8_t openSides)
    {
        // Without a flag for the processor, std::popcount is a slow call.
        constexpr std::array<std::uint8_t, 16> ways{0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
        ++mCells[openSides];
        ++mByWays[ways[openSides]];
    }

    [[nodiscard]] double withWays(int ways) const { return mByWays[ways]; }

    [[nodiscard]] double straights() const
    {
        return mCells[Maze::North | Maze::South] + mCells[Maze::East | Maze::West];
    }

    [[nodiscard]] double turns() const { return withWays(2) - straights(); }

    [[nodiscard]] double passages() const
    {
        return (withWays(1) + 2 * withWays(2) + 3 * withWays(3) + 4 * withWays(4)) / 2;
    }

private:
    std::array<int, 16> mCells{};
    std::array<int, 5> mByWays{};
};

} // namespace

void Maze::open(int cell, int neighbour)
{
    const auto [first, second] = std::minmax(cell, neighbour);
    const bool vertical = second - first == width;
    openSides[first] |= vertical ? South : East;
    openSides[second] |= vertical ? North : West;
}

std::vector<int> solveMaze(const Maze& maze)
{
    return Flood(maze).solve();
}

std::vector<Metric> mazeMetrics()
{
    return {
        {"turns", phrase("Cells with two ways out, at a right angle")},
        {"straights", phrase("Cells with two ways out, opposite each other")},
        {"t_junctions", phrase("Cells with three ways out")},
        {"crosses", phrase("Cells with four ways out")},
        {"terminals", phrase("Dead ends: cells with one way out")},
        {"loops", phrase("Independent loops: the passages that could be shut without cutting "
                         "anything off")},
        {"solution_length",
         phrase(
             "Cells on the solution, the shortest way from the first cell to the last. Where "
             "ways tie, each step goes to the lowest-numbered cell: up, left, right, then down")},
        {"solution_turns", phrase("Cells on the solution with two ways out, at a right angle")},
        {"solution_straights",
         phrase("Cells on the solution with two ways out, opposite each other")},
        {"solution_decisions", phrase("Cells on the solution with three or four ways out")},
    };
}

void measureMaze(const Maze& maze, std::vector<double>& values)
{
    Flood flood(maze);
    const std::vector<int> solution = flood.solve();

    Census all;
    for (const std::uint8_t sides : maze.openSides)
        all.add(sides);
    const auto cells = static_cast<double>(maze.openSides.size());
    const double loops = all.passages() - cells + flood.countParts();
    values.insert(values.end(), {all.turns(), all.straights(), all.withWays(3), all.withWays(4),
                                 all.withWays(1), loops});

    Census onWay;
    for (const int cell : solution)
        onWay.add(maze.openSides[cell]);
    for (const double value : {static_cast<double>(solution.size()), onWay.turns(),
                               onWay.straights(), onWay.withWays(3) + onWay.withWays(4)})
        values.push_back(solution.empty() ? std::numeric_limits<double>::quiet_NaN() : value);
}

} // namespace oddsmith
