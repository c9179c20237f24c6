#pragma once

#include <compare>
#include <cstdint>

namespace oddsmith::logic {

/// A gate or its negation. Gate 0 is always true.
struct Literal {
    std::uint32_t bits = 0;

    static constexpr Literal always() { return {0}; }
    static constexpr Literal never() { return {1}; }
    static constexpr Literal of(int gate) { return {2 * static_cast<std::uint32_t>(gate)}; }

    [[nodiscard]] constexpr int gate() const { return static_cast<int>(bits / 2); }
    [[nodiscard]] constexpr bool negated() const { return (bits & 1U) != 0; }
    [[nodiscard]] constexpr bool constant() const { return bits < 2; }
    constexpr Literal operator~() const { return {bits ^ 1U}; }
    /// This literal, negated if the other is.
    [[nodiscard]] constexpr Literal signedLike(Literal other) const
    {
        return {bits ^ (other.bits & 1U)};
    }
    auto operator<=>(const Literal&) const = default;
};

/// Tally, Network and Fixpoint are not true or false themselves. Each is the single input of the
/// gates that ask about it.
enum class GateKind : std::uint8_t {
    True,
    Outcome, ///< Choice `first` has outcome `second`.
    And,
    Or,       ///< Only in a Formula; a Circuit writes it with And and negation.
    Tally,    ///< How many inputs hold, plus `first`.
    Between,  ///< A tally is from `first` to `second`.
    Network,  ///< Graph number `first`, in which each input opens one arc.
    Path,     ///< One or more open arcs lead from vertex `first` to vertex `second`.
    Loop,     ///< Open arcs, taken either way, form a cycle.
    Fixpoint, ///< Recursive rules number `first`, in which each input enables one rule.
    Member,   ///< Those rules derive atom `first`.
};

} // namespace oddsmith::logic
