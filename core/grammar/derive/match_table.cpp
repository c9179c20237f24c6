#include "grammar/derive/match_table.h"

#include "grammar/check.h"

#include <algorithm>

namespace oddsmith::grammar {

MatchTable::MatchTable(const Rulebook& book) : mBook(&book), mOpen(book.grammar.rules.size()) {}

void MatchTable::clear()
{
    mMatches.clear();
    mNodes.clear();
    for (std::vector<int>& matches : mOpen)
        matches.clear();
    for (; mNodesInUse > 0; --mNodesInUse)
        mByNode[mNodesInUse - 1].clear();
}

std::span<const int> MatchTable::nodes(int match) const
{
    const Match& found = mMatches[match];
    return {mNodes.data() + found.firstNode,
            mBook->sought[found.sought].pattern.graph.symbols.size()};
}

void MatchTable::add(int sought, std::span<const int> matched, const Host& host)
{
    const Rulebook::Sought& what = mBook->sought[sought];
    // Large patterns reach the limit sooner, since they take more memory.
    if (mMatches.size() == mostMatches || mNodes.size() > 4 * std::size_t{mostMatches}) {
        const Rule& rule = mBook->grammar.rules[what.rule];
        throw Failure(
            Ending::OutOfBudget, rule.provenance.place,
            phrase("rule '%1' matches in too many ways, past the limit of %2 matches in "
                   "one mission; join the nodes of its left side, or cap the applications",
                   rule.name, mostMatches));
    }
    mNodesInUse = host.size();
    mByNode.resize(std::max<std::size_t>(mByNode.size(), mNodesInUse));
    const int barred =
        what.bars ? matchOf(what.rule, matched.first(mBook->left(what.rule).size()), host) : none;

    const auto match = static_cast<int>(mMatches.size());
    mMatches.push_back({sought, static_cast<int>(mNodes.size()), none, barred});
    for (const int node : matched) {
        mNodes.push_back(node);
        mByNode[node].add(match);
    }
    if (!what.bars)
        list(match);
    else if (mMatches[barred].bars++ == 0)
        unlist(barred);
}

int MatchTable::matchOf(int rule, std::span<const int> wanted, const Host& host)
{
    // An empty left side has one match, and those are the first to be added.
    if (wanted.empty())
        return static_cast<int>(std::ranges::find(mMatches, rule, &Match::sought) -
                                mMatches.begin());
    const int quietest = std::ranges::min(wanted, {}, [&](int node) { return host.degree(node); });
    const std::span<const int> candidates = mByNode[quietest].items();
    return *std::ranges::find_if(candidates, [&](int match) {
        return mMatches[match].alive && mMatches[match].sought == rule &&
               std::ranges::equal(nodes(match), wanted);
    });
}

void MatchTable::list(int match)
{
    std::vector<int>& matches = mOpen[mMatches[match].sought];
    mMatches[match].slot = static_cast<int>(matches.size());
    matches.push_back(match);
}

void MatchTable::unlist(int match)
{
    std::vector<int>& matches = mOpen[mMatches[match].sought];
    const int slot = mMatches[match].slot;
    mMatches[matches.back()].slot = slot;
    matches[slot] = matches.back();
    matches.pop_back();
    mMatches[match].slot = none;
}

void MatchTable::drop(int match)
{
    Match& dropped = mMatches[match];
    if (!dropped.alive)
        return;
    dropped.alive = false;
    if (dropped.slot != none)
        unlist(match);
    if (dropped.barred != none && --mMatches[dropped.barred].bars == 0 &&
        mMatches[dropped.barred].alive)
        list(dropped.barred);
}

std::span<const int> MatchTable::matchesWith(int node)
{
    mByNode[node].removeIf([&](int match) { return !mMatches[match].alive; });
    return mByNode[node].items();
}

void MatchTable::dropAllWith(int node)
{
    if (node >= mNodesInUse)
        return;
    for (const int match : mByNode[node].items())
        drop(match);
    mByNode[node].clear();
}

void MatchTable::dropAllWith(const Graph::Edge& edge, const Host& host)
{
    const int quieter = host.degree(edge.from) <= host.degree(edge.to) ? edge.from : edge.to;
    if (quieter >= mNodesInUse)
        return;
    for (const int match : matchesWith(quieter)) {
        const std::span<const int> at = nodes(match);
        for (const Graph::Edge& used : mBook->sought[mMatches[match].sought].pattern.graph.edges) {
            if (Graph::Edge{at[used.from], at[used.to], used.type} == edge)
                drop(match);
        }
    }
}

} // namespace oddsmith::grammar
