#include "layout/space/grids.h"

#include <numbers>

namespace oddsmith::layout {
namespace {

void addNeighbour(const Space& grid, Space::Cell& cell, int x, int y)
{
    if (x >= 0 && x < grid.width && y >= 0 && y < grid.height)
        cell.neighbours.push_back(y * grid.width + x);
}

Space::Cell squareAt(const Space& grid, int x, int y)
{
    Space::Cell cell;
    const double left = x;
    const double top = y;
    cell.centre = {left + 0.5, top + 0.5};
    cell.outline = {{left, top}, {left + 1, top}, {left + 1, top + 1}, {left, top + 1}};
    addNeighbour(grid, cell, x, y - 1);
    addNeighbour(grid, cell, x - 1, y);
    addNeighbour(grid, cell, x + 1, y);
    addNeighbour(grid, cell, x, y + 1);
    return cell;
}

Space::Cell hexAt(const Space& grid, int x, int y)
{
    // Counted in whole steps, so that neighbours agree exactly on their corners.
    const int shift = y % 2;
    const auto point = [&](int halfWidths, int halfSides) {
        return Space::Point{(2 * x + shift + halfWidths) / 2.0,
                            (3 * y + halfSides) * std::numbers::inv_sqrt3 / 2};
    };
    Space::Cell cell;
    cell.centre = point(1, 2);
    cell.outline = {point(1, 0), point(2, 1), point(2, 3), point(1, 4), point(0, 3), point(0, 1)};
    addNeighbour(grid, cell, x + shift - 1, y - 1);
    addNeighbour(grid, cell, x + shift, y - 1);
    addNeighbour(grid, cell, x - 1, y);
    addNeighbour(grid, cell, x + 1, y);
    addNeighbour(grid, cell, x + shift - 1, y + 1);
    addNeighbour(grid, cell, x + shift, y + 1);
    return cell;
}

Space filled(Space grid, Space::Cell (*cellAt)(const Space&, int, int))
{
    grid.cells.reserve(static_cast<std::size_t>(grid.width) * grid.height);
    for (int y = 0; y < grid.height; ++y) {
        for (int x = 0; x < grid.width; ++x)
            grid.cells.push_back(cellAt(grid, x, y));
    }
    return grid;
}

} // namespace

Space squareGrid(int width, int height)
{
    return filled({Space::Form::Square, width, height}, squareAt);
}

Space hexGrid(int width, int height)
{
    return filled({Space::Form::Hex, width, height}, hexAt);
}

} // namespace oddsmith::layout
