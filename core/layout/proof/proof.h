#pragma once

#include "base/monitor.h"
#include "base/random.h"
#include "layout/problem.h"

namespace oddsmith::layout {

/// Why a problem has no solution.
struct Refutation {
    Phrase reason;
    std::vector<int> demands; ///< That clash, as indexes into the problem's. There may be none.
    bool minimal = true;      ///< False if it is not proved that the reason needs each of them.
};

/// Planarity, counts of cells and the like. It takes milliseconds.
std::optional<Refutation> refuteCheaply(const Problem& problem, const Monitor& monitor);

/// Looks for a clash among the cells around each pin, on a board of any size.
std::optional<Refutation> refuteLocally(const Problem& problem, int conflicts,
                                        const Monitor& monitor);

/// Whether a problem is small enough for decide() to take it whole. Of any other, decide() can
/// only tell what refuteLocally() does.
bool suitsSat(const Problem& problem);

/// Nothing, if the conflicts run out. Assignments vary with the stream.
using Decision = std::variant<std::monostate, Assignment, Refutation>;
Decision decide(const Problem& problem, Random& random, int conflicts, const Monitor& monitor);

} // namespace oddsmith::layout
