#pragma once

#include "logic/model/model.h"

#include <optional>

namespace oddsmith::logic {

/// What is to be drawn, as picture/1 says or as the queries suggest.
struct Sketch {
    struct Point {
        std::int64_t x = 0;
        std::int64_t y = 0;
        auto operator<=>(const Point&) const = default;
    };
    struct Link {
        Term from;
        Term to;
        GroundAtom atom;
        bool blocks = false; ///< The atom is a wall, not a passage.
    };
    struct Tile {
        Point at;
        std::string label;
        Literal literal;
    };
    struct Mark {
        Term place;
        std::string label;
        Literal literal;
    };
    struct Position {
        Term place;
        double x = 0;
        double y = 0;
    };

    enum class Kind { Table, Maze, Grid, Graph, Arrows };

    Kind kind = Kind::Table;
    std::vector<Link> links;
    std::vector<Tile> tiles;
    std::vector<Mark> marks;
    std::vector<Position> positions;
};

/// Reads the program's picture/1. Shapes that it does not know add a warning to the model.
Sketch declaredSketch(Model& model);

/// Recognises a maze, a grid or a graph in the query atoms, by their shape and meaning.
Sketch guessedSketch(Model& model);

} // namespace oddsmith::logic
