#pragma once

#include "generator/generator.h"

#include <span>
#include <vector>

namespace oddsmith {

/// The open sides of each square cell of a maze, row by row.
struct Maze {
    enum Side : std::uint8_t { North = 1, East = 2, South = 4, West = 8 };

    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> openSides;

    /// Opens the wall between two neighbouring cells.
    void open(int cell, int neighbour);
};

/// The shortest way from the first cell to the last, or nothing if there is none.
std::vector<int> solveMaze(const Maze& maze);

std::vector<Metric> mazeMetrics();

/// Appends a value for each of mazeMetrics().
void measureMaze(const Maze& maze, std::vector<double>& values);

} // namespace oddsmith
