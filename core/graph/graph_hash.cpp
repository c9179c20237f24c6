#include "graph/graph_hash.h"

#include "base/hash.h"

#include <algorithm>
#include <bit>
#include <vector>

namespace oddsmith {
namespace {

using Colours = std::vector<std::uint64_t>;

/// Refining a long path takes half as many rounds as it has nodes. Graphs that still look alike
/// from every node at this distance count as the same.
constexpr int mostRounds = 64;

/// Counts the different colours, in an open-addressed table that the caller keeps between rounds.
std::size_t countClasses(const Colours& colours, Colours& table)
{
    table.assign(std::bit_ceil(2 * colours.size() + 1), 0);
    const std::size_t mask = table.size() - 1;
    std::size_t classes = 0;
    for (const std::uint64_t colour : colours) {
        const std::uint64_t entry = colour | 1U; // Never 0, which marks a free slot.
        std::size_t slot = (colour >> 1U) & mask;
        while (table[slot] != 0 && table[slot] != entry)
            slot = (slot + 1) & mask;
        classes += table[slot] == 0 ? 1 : 0;
        table[slot] = entry;
    }
    return classes;
}

/// Recolours each node by its colour and its neighbours'. A sum of well-mixed colours stands for
/// their multiset, so nothing needs sorting.
void refine(Colours& colours, std::span<const std::pair<int, int>> edges, bool directed,
            Colours& around)
{
    around.assign(colours.size(), 0);
    for (const auto& [from, to] : edges) {
        around[from] += colours[to];
        around[to] += directed ? scramble(colours[from]) : colours[from];
    }
    for (std::size_t node = 0; node < colours.size(); ++node)
        colours[node] = combine(colours[node], around[node]);
}

} // namespace

std::uint64_t weisfeilerLehmanHash(std::span<const std::uint64_t> labels,
                                   std::span<const std::pair<int, int>> edges, bool directed)
{
    Colours colours(labels.size());
    std::ranges::transform(labels, colours.begin(),
                           [](std::uint64_t label) { return combine(1, label); });

    Colours scratch;
    std::size_t classes = countClasses(colours, scratch);
    for (int round = 0; round < mostRounds; ++round) {
        refine(colours, edges, directed, scratch);
        const std::size_t before = std::exchange(classes, countClasses(colours, scratch));
        if (classes == before)
            break;
    }

    std::uint64_t sum = 0;
    for (const std::uint64_t colour : colours)
        sum += colour;
    return combine(sum, labels.size());
}

} // namespace oddsmith
