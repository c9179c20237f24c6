#pragma once

#include "base/monitor.h"
#include "grammar/derive/host.h"
#include "grammar/derive/pattern.h"

#include <algorithm>
#include <limits>

namespace oddsmith::grammar {

/// The symbol of a node that is not there. It leaves a gap, so that the others keep their numbers.
inline constexpr int gone = -1;

/// Counted work, so that what a search finds does not depend on the clock.
class Effort {
public:
    Effort(std::int64_t budget, const Monitor& monitor) : mLeft(budget), mMonitor(&monitor) {}

    /// False once the budget is spent.
    bool spend(std::int64_t steps = 1)
    {
        constexpr std::int64_t stepsBetweenChecks = 1 << 15;
        mUnchecked += steps;
        if (mUnchecked > stepsBetweenChecks) {
            mUnchecked = 0;
            mMonitor->check();
        }
        mLeft -= steps;
        return mLeft > 0;
    }

    /// Runs a task on at most so many of the steps that are left.
    template <typename Task>
    auto lend(std::int64_t steps, Task task)
    {
        const std::int64_t kept = std::max<std::int64_t>(mLeft - steps, 0);
        mLeft -= kept;
        auto result = task();
        mLeft += kept;
        return result;
    }

    [[nodiscard]] std::int64_t left() const { return mLeft; }
    [[nodiscard]] bool spent() const { return mLeft <= 0; }
    [[nodiscard]] const Monitor& monitor() const { return *mMonitor; }

private:
    std::int64_t mLeft;
    std::int64_t mUnchecked = 0;
    const Monitor* mMonitor;
};

/// Looks for patterns in one graph. Unlike a Rewriter, it leaves to its caller which nodes fit.
class Matcher {
public:
    static constexpr int noneLoose = std::numeric_limits<int>::max();

    Matcher(std::size_t symbolCount, Effort& effort) : mHost(symbolCount), mEffort(&effort) {}

    /// The nodes from `firstLoose` on count as having any edge that a pattern asks for.
    void load(const Graph& graph, int firstLoose = noneLoose)
    {
        mEffort->spend(graph.size());
        mFirstLoose = firstLoose;
        mHost.clear();
        for (const int symbol : graph.symbols)
            mHost.addNode(symbol);
        for (const Graph::Edge& edge : graph.edges)
            mHost.addEdge(edge);
    }

    [[nodiscard]] Host& host() { return mHost; }
    [[nodiscard]] bool hasLoose() const { return mFirstLoose < mHost.size(); }

    /// Whether `wanted(nodes)` holds for a match in which `fits(patternNode, node)` always does.
    /// It gives up when the effort is spent.
    template <typename Fits, typename Wanted>
    bool any(const Graph& pattern, const Pattern::Plan& plan, const Fits& fits,
             const Wanted& wanted)
    {
        mPlaced.resize(plan.size());
        mTaken.assign(mHost.size(), 0);
        return extend(pattern, plan, 0, fits, wanted);
    }

private:
    template <typename Fits, typename Wanted>
    bool extend(const Graph& pattern, const Pattern::Plan& plan, std::size_t depth,
                const Fits& fits, const Wanted& wanted)
    {
        if (depth == plan.size())
            return wanted(mPlaced);
        const Pattern::Move& move = plan[depth];
        const auto isThere = [&](int index) { return has(pattern.edges[index]); };
        const auto place = [&](int node, bool checkAlong) {
            if (!mEffort->spend() || mTaken[node] != 0 || !fits(move.node, node))
                return false;
            mPlaced[move.node] = node;
            if ((checkAlong && !isThere(move.along)) || !std::ranges::all_of(move.checks, isThere))
                return false;
            mTaken[node] = 1;
            const bool found = extend(pattern, plan, depth + 1, fits, wanted);
            mTaken[node] = 0;
            return found;
        };
        if (move.along >= 0 && !hasLoose()) {
            const Graph::Edge& edge = pattern.edges[move.along];
            const std::span<const Host::Link> links =
                edge.to == move.node ? mHost.out(mPlaced[edge.from]) : mHost.in(mPlaced[edge.to]);
            return std::ranges::any_of(links, [&](const Host::Link& link) {
                return link.type == edge.type && place(link.node, false);
            });
        }
        for (int node = 0; node < mHost.size(); ++node) {
            if (mHost.exists(node) && place(node, move.along >= 0))
                return true;
        }
        return false;
    }

    [[nodiscard]] bool has(const Graph::Edge& wanted) const
    {
        const Graph::Edge edge{mPlaced[wanted.from], mPlaced[wanted.to], wanted.type};
        return std::max(edge.from, edge.to) >= mFirstLoose || mHost.has(edge);
    }

    Host mHost;
    Effort* mEffort;
    int mFirstLoose = noneLoose;
    std::vector<int> mPlaced;
    std::vector<char> mTaken;
};

/// A pattern's edge, between the nodes that it was matched to.
inline Graph::Edge placed(const Graph::Edge& edge, const std::vector<int>& nodes)
{
    return {nodes[edge.from], nodes[edge.to], edge.type};
}

} // namespace oddsmith::grammar
