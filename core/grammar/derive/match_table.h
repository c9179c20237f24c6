#pragma once

#include "grammar/derive/host.h"
#include "grammar/derive/rulebook.h"

#include <span>

namespace oddsmith::grammar {

/// The matches of every rule, and of the forbidden contexts that bar some of them. Each node knows
/// its matches, so a change costs only what it touches.
class MatchTable {
public:
    explicit MatchTable(const Rulebook& book);

    void clear();
    /// The match that a context bars must have been added before it.
    void add(int sought, std::span<const int> nodes, const Host& host);
    void dropAllWith(int node);
    void dropAllWith(const Graph::Edge& edge, const Host& host);

    /// Those of a rule that nothing bars.
    [[nodiscard]] const std::vector<int>& open(int rule) const { return mOpen[rule]; }
    /// The host's node for each of the pattern's. Valid until the next is added.
    [[nodiscard]] std::span<const int> nodes(int match) const;
    /// How many were ever added.
    [[nodiscard]] std::size_t size() const { return mMatches.size(); }

private:
    static constexpr int none = -1;

    struct Match {
        int sought = 0;
        int firstNode = 0;
        int slot = none;   ///< In its rule's open list.
        int barred = none; ///< For a context, the match that it bars.
        int bars = 0;      ///< How many contexts bar it.
        bool alive = true;
    };

    void list(int match);
    void unlist(int match);
    void drop(int match);
    int matchOf(int rule, std::span<const int> wanted, const Host& host);
    /// Those of a node, without the ones that have been dropped.
    std::span<const int> matchesWith(int node);

    const Rulebook* mBook;
    std::vector<Match> mMatches;
    std::vector<int> mNodes;
    std::vector<std::vector<int>> mOpen;
    std::vector<ShortList<int, 9>> mByNode;
    int mNodesInUse = 0;
};

} // namespace oddsmith::grammar
