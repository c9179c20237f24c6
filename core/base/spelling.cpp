#include "base/spelling.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace oddsmith {
namespace {

/// Longer names are not mistyped by hand, and comparing them takes quadratic time.
constexpr std::size_t longestName = 200;

/// The insertions, deletions, changes and swaps of neighbours that turn one text into the other.
std::size_t editDistance(std::string_view from, std::string_view to)
{
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> above(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t change = from[i - 1] == to[j - 1] ? 0 : 1;
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::size_t countLetters(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::count_if(
        text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
}

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

std::optional<std::string> nearestName(std::string_view typed, std::span<const std::string> known)
{
    if (typed.size() > longestName)
        return std::nullopt;

    const std::string wanted = lowerCase(typed);
    std::size_t tooFar = (typed.size() + 1) / 3 + 1; // One slip in three letters is near enough.
    std::optional<std::string> nearest;
    for (const std::string& name : known) {
        if (name.size() >= typed.size() + tooFar)
            continue;
        const std::size_t distance = editDistance(wanted, lowerCase(name));
        if (distance < tooFar) {
            tooFar = distance;
            nearest = name;
        }
    }
    return nearest;
}

} // namespace oddsmith
