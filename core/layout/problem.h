#pragma once

#include "base/diagnostic.h"

#include <limits>
#include <optional>
#include <variant>
#include <vector>

namespace oddsmith::layout {

// One plan on one graph of cells, in numbers: all that the solvers and the checker see. Every
// region always has at least one cell, and is in one piece. All else is a demand, and taking a
// demand away never makes a problem harder.

inline constexpr int unused = -1;
inline constexpr int unbounded = std::numeric_limits<int>::max();

/// For each cell, its region or `unused`.
using Assignment = std::vector<int>;

/// The cells that can be given out, numbered from 0. With coarsening, they are the blocks.
struct Board {
    struct Point {
        double x = 0;
        double y = 0;
    };

    std::vector<std::vector<int>> neighbours; ///< Both ways, with no repeats.
    std::vector<Point> centres;               ///< Neighbours lie about 1 apart.
    bool square = false; ///< The centres are whole numbers, and neighbours differ by 1 in x or y.

    [[nodiscard]] int size() const { return static_cast<int>(neighbours.size()); }
};

/// Between so many pairs of neighbouring cells have one in each region. A link is at least 1, and
/// being apart is at most 0.
struct Border {
    int first = 0;
    int second = 0;
    int least = 0;
    int most = unbounded;
};

/// No regions touch but these pairs, each with its lower number first.
struct OnlyContacts {
    std::vector<std::pair<int, int>> allowed;
};

struct AllUsed {};

struct Size {
    int region = 0;
    int least = 1;
    int most = unbounded;
};

/// The region has exactly so many cells, which can be numbered so that these pairs are neighbours.
struct Shape {
    int region = 0;
    int cellCount = 0;
    std::vector<std::pair<int, int>> edges;
};

/// The region has these cells; if `exactly`, no others.
struct Holds {
    int region = 0;
    std::vector<int> cells;
    bool exactly = false;
};

/// One region has all of these cells.
struct Together {
    std::vector<int> cells;
};

/// The scores of the region's cells add up to 0 or more.
struct Quota {
    int region = 0;
    std::vector<int> scores; ///< One for each cell.
};

/// The part of the document that a demand stands for, so that an editor can light it and relax it.
struct Origin {
    enum class Part { Contact, Removal, Size, Shape, Link, Constraint };
    Part part = Part::Contact;
    int index = 0; ///< Into the plan's regions, links or constraints.
};

struct Demand {
    std::variant<Border, OnlyContacts, AllUsed, Size, Shape, Holds, Together, Quota> what;
    Origin origin;
    Place place;
    Phrase words; ///< Such as "'boss' touches 'hall'".
};

/// A size, or the length of a border, to make as small or as large as can be found.
struct Aim {
    int region = 0;
    std::optional<int> other; ///< For a border, which is only ever made smaller.
    bool larger = false;
};

struct Problem {
    Board board;
    std::vector<std::string> regions; ///< Their names.
    std::vector<Demand> demands;
    std::vector<Aim> aims; ///< The most important first.
    double compactness = 0.6;

    [[nodiscard]] int regionCount() const { return static_cast<int>(regions.size()); }
};

} // namespace oddsmith::layout
