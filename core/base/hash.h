#pragma once

#include <cstdint>
#include <string_view>

namespace oddsmith {

/// Spreads every bit of a number over the whole result (the SplitMix64 finaliser).
constexpr std::uint64_t scramble(std::uint64_t value)
{
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebULL;
    return value ^ (value >> 31U);
}

/// Folds a value into a running hash. Order matters, and the result is the same on every platform.
constexpr std::uint64_t combine(std::uint64_t hash, std::uint64_t value)
{
    return scramble(hash * 0x9e3779b97f4a7c15ULL + value + 0x632be59bd9b4e019ULL);
}

constexpr std::uint64_t hashText(std::string_view text)
{
    std::uint64_t hash = text.size();
    for (const char letter : text)
        hash = combine(hash, static_cast<unsigned char>(letter));
    return hash;
}

} // namespace oddsmith
