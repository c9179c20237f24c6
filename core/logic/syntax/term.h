#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace oddsmith::logic {

/// A handle to a term in a Terms store. Equal terms have equal handles, so comparing and hashing
/// take one step. Variables and small integers live in the handle itself.
class Term {
public:
    constexpr Term() = default;

    static constexpr Term stored(std::uint32_t index) { return Term(index << 2U); }
    static constexpr Term variable(std::uint32_t number) { return Term(number << 2U | 1U); }
    static constexpr Term small(std::int32_t value)
    {
        return Term(static_cast<std::uint32_t>(value) << 2U | 2U);
    }
    static constexpr std::int32_t smallLimit = 1 << 29;

    [[nodiscard]] constexpr bool isStored() const { return (mBits & 3U) == 0; }
    [[nodiscard]] constexpr bool isVariable() const { return (mBits & 3U) == 1; }
    [[nodiscard]] constexpr bool isSmall() const { return (mBits & 3U) == 2; }

    /// A variable's number, or a stored term's index.
    [[nodiscard]] constexpr std::uint32_t index() const { return mBits >> 2U; }
    [[nodiscard]] constexpr std::int32_t smallValue() const
    {
        return static_cast<std::int32_t>(mBits) >> 2;
    }
    [[nodiscard]] constexpr std::uint32_t bits() const { return mBits; }

    auto operator<=>(const Term&) const = default;

private:
    explicit constexpr Term(std::uint32_t bits) : mBits(bits) {}

    std::uint32_t mBits = 0;
};

/// Every store starts with these atoms, so that the engine can name them as constants.
inline constexpr auto knownAtoms = std::to_array<std::string_view>({
    "[]",     ".",      ",",       ";",       ":-",      "<-",         "::",       "\\+",
    "not",    "->",     "*->",     "!",       "-",       "/",          ":",        "..",
    "=",      "\\=",    "\\==",    "=\\=",    "<",       ">",          "~",        "{}",
    "true",   "false",  "fail",    "call",    "t",       "query",      "evidence", "param",
    "metric", "prefer", "picture", "library", "findall", "length",     "clause",   "aggregate",
    "as",     "except", "inf",     "$tuple",  "$range",  "$aggregate", "$count",   "$path",
});

/// The constant handle of one of knownAtoms. Any other name fails to compile.
consteval Term operator""_atom(const char* text, std::size_t length)
{
    std::uint32_t index = 0;
    while (knownAtoms.at(index) != std::string_view(text, length))
        ++index;
    return Term::stored(index);
}

} // namespace oddsmith::logic
