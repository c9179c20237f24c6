#pragma once

#include "base/monitor.h"
#include "grammar/derive/match_table.h"

namespace oddsmith::grammar {

/// A graph with all its matches, which it keeps up to date as it is rewritten. Only the
/// surroundings of what a rewrite changed are searched again.
class Rewriter {
public:
    explicit Rewriter(const Rulebook& book);

    void start(const Graph& graph, const Monitor& monitor);
    /// The nodes must be a match of the rule.
    void apply(int rule, int side, std::span<const int> nodes, const Monitor& monitor);

    [[nodiscard]] const Host& host() const { return mHost; }
    [[nodiscard]] const MatchTable& matches() const { return mMatches; }

private:
    class Search;

    void addNode(int symbol);
    void markFresh(int node);
    void findNewMatches(const Monitor& monitor);

    const Rulebook* mBook;
    Host mHost;
    MatchTable mMatches;

    // What the last rewrite made or changed. Every new match has one of these in it.
    std::vector<int> mFreshNodes;
    std::vector<Graph::Edge> mFreshEdges; ///< Between nodes that are not fresh themselves.
    std::vector<char> mIsFresh;

    std::vector<int> mPlaced; ///< The host's node for each of a rewrite's, or of a pattern's.
    std::size_t mSearchSteps = 0;
};

} // namespace oddsmith::grammar
