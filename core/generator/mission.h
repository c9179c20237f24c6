#pragma once

#include "base/provenance.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace oddsmith {

/// What a symbol means to the metrics and to a player.
struct Roles {
    bool start = false;
    bool goal = false;
    bool safe = false; ///< No danger to the player.
    bool idle = false; ///< Gives nothing, so a dead end here is wasted.
    bool key = false;
    bool lock = false;

    bool operator==(const Roles&) const = default;
};

struct Symbol {
    std::string name;  ///< Short, and unique in its alphabet.
    std::string title; ///< In full, for the designer. It may be empty.
    bool terminal = true;
    std::optional<std::uint32_t> colour; ///< 0xRRGGBB. Without one, the painter picks.
    std::string icon;                    ///< The name of a drawn icon, or empty.
    Roles roles;
    Provenance provenance;

    bool operator==(const Symbol&) const = default;
};

using Alphabet = std::vector<Symbol>;

/// In a rule, it matches any symbol on the left and keeps it on the right.
inline constexpr std::string_view anySymbol = "*";
/// The type of an edge from a key to its lock. It is the one type that is not walked.
inline constexpr std::string_view unlocksEdge = "unlocks";

/// A directed graph of symbols: a mission, or one side of a rule. It can hold whatever a designer
/// has drawn or typed, right or wrong.
struct Mission {
    struct Point {
        double x = 0;
        double y = 0;
        bool operator==(const Point&) const = default;
    };
    struct Node {
        std::string id;
        std::string symbol;
        std::string mark;              ///< Ties nodes across the sides of a rule. Empty for none.
        std::optional<Point> position; ///< Where the designer put it, in logical pixels.
        Provenance provenance;
        bool operator==(const Node&) const = default;
    };
    struct Edge {
        std::string from;
        std::string to;
        std::string type; ///< Empty for a plain way on.
        Provenance provenance;
        bool operator==(const Edge&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    Provenance provenance;

    bool operator==(const Mission&) const = default;
};

} // namespace oddsmith
