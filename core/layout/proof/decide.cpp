#include "layout/proof/encoding.h"
#include "layout/proof/needs.h"
#include "layout/proof/proof.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::layout {
namespace {

std::vector<int> upTo(int count)
{
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Shrinks the clash that an encoding has just found, on a budget of its own: a proof is of little
/// use without it.
Refutation explained(Encoding& encoding, Phrase reason, int conflicts)
{
    constexpr int leastForShrinking = 20'000;
    constexpr int forASmallerClash = 3'000;
    int left = std::max(conflicts, leastForShrinking);
    const ClashTest clashes = [&](const Demands& demands) -> std::optional<bool> {
        // No one test may use up what the others need.
        int share = left / 2;
        left -= share;
        const std::optional<bool> met = encoding.solve(demands, share);
        left += share;
        return met ? std::optional(!*met) : std::nullopt;
    };
    const Demands blamed = encoding.blamed(encoding.demands());
    if (clashes({}) == true)
        return {std::move(reason), {}};
    Clash clash = minimalClash(blamed, clashes);
    left = forASmallerClash;
    if (auto smaller = smallerClash(encoding.demands(), clash.demands.size(), clashes))
        clash = {std::move(*smaller), true};
    return {std::move(reason), std::move(clash.demands), clash.minimal};
}

/// The cells nearest to a pin, the regions pinned among them, and the regions linked to those.
Window windowAround(int pin, const Needs& needs, std::size_t mostCells)
{
    constexpr std::size_t mostRegions = 12;
    Window window;
    window.cells = Flood(needs.board().neighbours, {pin}, static_cast<int>(mostCells)).nodes;
    window.cells.resize(std::min(window.cells.size(), mostCells));

    std::vector<int> pinned;
    for (const int cell : window.cells) {
        if (needs.holders[cell] != unused)
            pinned.push_back(needs.holders[cell]);
    }
    window.regions = Flood(needs.links, pinned, 2).nodes;
    window.regions.resize(std::min(window.regions.size(), mostRegions));
    std::ranges::sort(window.cells);
    std::ranges::sort(window.regions);
    return window;
}

} // namespace

std::optional<Refutation> refuteLocally(const Problem& problem, int conflicts,
                                        const Monitor& monitor)
{
    constexpr int mostForAWindow = 4'000;
    constexpr int choicesWorthAConflict = 2; // Writing a window's clauses is work too.
    const Needs needs(problem, allDemands(problem.demands.size()));

    // A region that is drawn in full has nothing left to decide, so its turn comes last.
    std::vector<int> regions = upTo(problem.regionCount());
    std::erase_if(regions, [&](int region) { return needs.regions[region].pins.empty(); });
    std::stable_partition(regions.begin(), regions.end(),
                          [&](int region) { return needs.regions[region].slack() > 0; });

    Random random(0);
    int left = conflicts;
    for (const std::size_t mostCells : {25, 85}) {
        for (const int region : regions) {
            if (left <= 0)
                return std::nullopt;
            Window window = windowAround(needs.regions[region].pins.front(), needs, mostCells);
            int share = std::min(left, mostForAWindow);
            left -= share + static_cast<int>(window.cells.size() * window.regions.size()) /
                                choicesWorthAConflict;
            Encoding encoding(problem, std::move(window), random, monitor);
            if (encoding.solve(encoding.demands(), share) == false)
                return explained(encoding,
                                 phrase("there is no way to lay out the cells around '%1'",
                                        problem.regions[region]),
                                 conflicts);
            left += share;
        }
    }
    return std::nullopt;
}

bool suitsSat(const Problem& problem)
{
    constexpr int mostCells = 200;
    constexpr std::int64_t mostChoices = 2'500;
    return problem.board.size() <= mostCells &&
           std::int64_t{problem.board.size()} * problem.regionCount() <= mostChoices;
}

Decision decide(const Problem& problem, Random& random, int conflicts, const Monitor& monitor)
{
    if (!suitsSat(problem)) {
        std::optional<Refutation> refutation = refuteLocally(problem, conflicts, monitor);
        return refutation ? Decision(std::move(*refutation)) : Decision();
    }
    Encoding encoding(problem, {upTo(problem.board.size()), upTo(problem.regionCount())}, random,
                      monitor);
    int left = conflicts;
    const std::optional<bool> met = encoding.solve(encoding.demands(), left);
    if (!met)
        return {};
    if (*met)
        return encoding.assignment();
    return explained(encoding,
                     phrase("there is no way to fit the %1 regions into the %2 cells as asked",
                            problem.regionCount(), problem.board.size()),
                     conflicts);
}

} // namespace oddsmith::layout
