#pragma once

#include "generator/generator.h"

#include <vector>

// Realistic results without an engine.
namespace oddsmith::made_up {

/// A solved maze in which every cell can be reached, with a few loops.
MazeFigure maze(int side, std::uint64_t seed);
/// With the values of mazeMetrics().
std::vector<Sample> mazeSamples(int side, std::size_t count, std::uint64_t seed = 1);
/// How often each passage is open among some mazes.
Odds mazeOdds(int side);

GridFigure island(int side, std::uint64_t seed);
/// Every seed lists the same edges, and sets some of them to 0.
GraphFigure mission(std::uint64_t seed);
TableFigure loot();

Sample sampleOf(Figure figure, std::uint64_t index, std::vector<double> metrics);

} // namespace oddsmith::made_up
