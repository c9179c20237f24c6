#pragma once

#include "base/monitor.h"
#include "base/random.h"
#include "layout/problem.h"

#include <functional>
#include <memory>

namespace oddsmith::layout {

/// Local search for one problem, on one thread. The problem must outlive it. Results depend only on
/// the arguments, and work is counted in moves, of which a core makes a few million a second.
class Search {
public:
    using Listener = std::function<void(const Assignment&)>;

    explicit Search(const Problem& problem);
    ~Search();
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    /// Moves enough for most problems of this size.
    [[nodiscard]] std::size_t usualMoves() const;

    /// Looks for an assignment that meets every demand, starting afresh as often as it sees fit.
    std::optional<Assignment> find(Random& random, std::size_t moves, const Monitor& monitor);

    /// Changes as little as it can of an assignment that may break any rule and lack any region.
    std::optional<Assignment> repair(const Assignment& near, Random& random, std::size_t moves,
                                     const Monitor& monitor);

    /// Takes a valid assignment toward the problem's aims, and rounds its regions off. It stays
    /// valid. The listener, if any, hears of each better one on the way.
    Assignment improve(const Assignment& valid, Random& random, const Monitor& monitor,
                       const Listener& listener = {});

private:
    class Run;
    std::unique_ptr<Run> mRun;
};

} // namespace oddsmith::layout
