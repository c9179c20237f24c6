#pragma once

#include <compare>
#include <vector>

namespace oddsmith::grammar {

inline constexpr int wildcard = -1;
inline constexpr int plainType = 0;
inline constexpr int unlocksType = 1;

/// A mission or a pattern in numbers. Symbols index the alphabet, and types Rulebook::edgeTypes.
struct Graph {
    struct Edge {
        int from = 0;
        int to = 0;
        int type = plainType;
        auto operator<=>(const Edge&) const = default;
    };

    std::vector<int> symbols;
    std::vector<Edge> edges; ///< No two are equal.

    [[nodiscard]] int size() const { return static_cast<int>(symbols.size()); }
    bool operator==(const Graph&) const = default;
};

} // namespace oddsmith::grammar
