#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace oddsmith {

/// Cells in the plane, and which of them are neighbours.
struct Space {
    struct Point {
        double x = 0;
        double y = 0;
    };
    struct Cell {
        Point centre;               ///< Neighbours lie about 1 apart.
        std::vector<Point> outline; ///< Empty in a graph, whose cells are drawn as dots.
        /// Only those that are present; none, if this one is not.
        std::vector<int> neighbours;
        bool present = true; ///< False if it is masked or painted out.
        int block = -1;      ///< From 0. Without coarsening, each present cell is its own.
        std::string name;    ///< In an imported graph.
    };
    enum class Form { Square, Hex, Voronoi, Graph };

    Form form = Form::Square;
    int width = 0; ///< Of a square or hex grid, whose cells are numbered row by row.
    int height = 0;
    std::vector<Cell> cells;
    int blockCount = 0;
};

/// A space divided into regions, as it is drawn and exported.
struct RegionMap {
    struct Region {
        std::string name; ///< Of a nested one, with its parent's before it: "north/coast".
        std::vector<int> cells;
        std::optional<std::uint32_t> colour;
        std::string icon;
        std::vector<std::string> keys;
        int parent = -1; ///< The region that it divides, or the group that it is in.
        bool isGroup = false;
        bool isStart = false;
        bool isGoal = false;
    };
    /// Between two neighbouring cells.
    struct Door {
        int from = 0;
        int to = 0;
        std::string lock; ///< The key that it needs, if any.
    };
    struct Terrain {
        std::string name;
        std::optional<std::uint32_t> colour;
        std::vector<double> values; ///< One for each cell.
    };

    std::shared_ptr<const Space> space;
    std::vector<Region> regions; ///< Parents come before their children.
    std::vector<Door> doors;
    std::vector<Terrain> terrains;
};

} // namespace oddsmith
