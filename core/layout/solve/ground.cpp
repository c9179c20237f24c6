#include "layout/solve/ground.h"

#include "base/sorting.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace oddsmith::layout {
namespace {

void scaleToUnitSteps(Board& board)
{
    double length = 0;
    int steps = 0;
    for (int unit = 0; unit < board.size(); ++unit) {
        for (const int other : board.neighbours[unit]) {
            length += std::hypot(board.centres[unit].x - board.centres[other].x,
                                 board.centres[unit].y - board.centres[other].y);
            ++steps;
        }
    }
    const double scale = length > 0 ? steps / length : 1;
    for (Board::Point& centre : board.centres)
        centre = {centre.x * scale, centre.y * scale};
}

Ground groundOfUnits(const Space& space, CellLists units)
{
    Ground ground{.cells = std::move(units), .unitOf = std::vector(space.cells.size(), unused)};
    for (int unit = 0; unit < std::ssize(ground.cells); ++unit) {
        ground.numbers.push_back(ground.cells[unit].front());
        for (const int cell : ground.cells[unit])
            ground.unitOf[cell] = unit;
    }
    const bool single =
        std::ranges::all_of(ground.cells, [](const auto& cells) { return cells.size() == 1; });
    Board& board = ground.board;
    board.square = single && space.form == Space::Form::Square;
    for (const std::vector<int>& cells : ground.cells) {
        Board::Point sum;
        std::vector<int> neighbours;
        for (const int cell : cells) {
            sum = {sum.x + space.cells[cell].centre.x, sum.y + space.cells[cell].centre.y};
            for (const int next : space.cells[cell].neighbours) {
                if (ground.unitOf[next] != unused && ground.unitOf[next] != ground.unitOf[cell])
                    neighbours.push_back(ground.unitOf[next]);
            }
        }
        sortDistinct(neighbours);
        board.neighbours.push_back(std::move(neighbours));
        const auto count = static_cast<double>(cells.size());
        board.centres.push_back(board.square ? Board::Point{std::floor(sum.x), std::floor(sum.y)}
                                             : Board::Point{sum.x / count, sum.y / count});
    }
    if (!single)
        scaleToUnitSteps(board);
    return ground;
}

} // namespace

Ground groundOf(const Space& space)
{
    std::vector<int> present;
    for (int cell = 0; cell < std::ssize(space.cells); ++cell) {
        if (space.cells[cell].present)
            present.push_back(cell);
    }
    return groundOf(space, present);
}

Ground groundOf(const Space& space, const std::vector<int>& cells)
{
    CellLists blocks(space.blockCount);
    for (const int cell : cells)
        blocks[space.cells[cell].block].push_back(cell);
    std::erase_if(blocks, [](const std::vector<int>& block) { return block.empty(); });
    return groundOfUnits(space, std::move(blocks));
}

Ground groundOfRegions(const Space& space, const CellLists& regions)
{
    Ground ground = groundOfUnits(space, regions);
    std::iota(ground.numbers.begin(), ground.numbers.end(), 0);
    ground.unitOf = ground.numbers;
    return ground;
}

CellLists expand(const Ground& ground, const Assignment& assignment, int regionCount)
{
    CellLists regions(regionCount);
    for (int unit = 0; unit < ground.board.size(); ++unit) {
        if (assignment[unit] == unused)
            continue;
        std::vector<int>& cells = regions[assignment[unit]];
        cells.insert(cells.end(), ground.cells[unit].begin(), ground.cells[unit].end());
    }
    for (std::vector<int>& cells : regions)
        std::ranges::sort(cells);
    return regions;
}

} // namespace oddsmith::layout
