#include "grammar/learn/finder.h"

#include "grammar/learn/suggestion.h"

namespace oddsmith::grammar {
namespace {

/// For other derivations of an ambiguous mission.
constexpr int moreSearches = 4;

Phrase listOf(const std::vector<Phrase>& items)
{
    constexpr std::size_t mostListed = 4;
    Phrase list = items.front();
    for (std::size_t index = 1; index < std::min(items.size(), mostListed); ++index)
        list = index + 1 == items.size() ? phrase("%1 and %2", list, items[index])
                                         : phrase("%1, %2", list, items[index]);
    return items.size() > mostListed ? phrase("%1 and %2 more", list, items.size() - mostListed)
                                     : list;
}

/// Fills in a finding for a mission that has no known derivation.
class Diagnosis {
public:
    Diagnosis(const Parser& parser, const Mission& mission, const Drawing& drawing,
              Finding& finding)
        : mParser(parser), mBook(parser.book), mMission(mission), mDrawing(drawing),
          mFinding(finding)
    {
    }

    void run(const Graph& residue, std::int64_t budget, const Monitor& monitor)
    {
        Effort effort(budget, monitor);
        const bool proved = mFinding.verdict == Verdict::Underivable;
        if (const std::optional<Repair> repair = findRepair(mParser, mDrawing.graph, effort)) {
            const Phrase part = markDifference(repair->graph);
            mFinding.suggestion = lastStepFor(mBook, mDrawing, *repair, monitor);
            mFinding.message =
                proved ? phrase("The grammar cannot make %1.", part)
                       : phrase("%1 The obstacle seems to be %2.", mFinding.message, part);
        } else if (proved) {
            Effort again(budget / 4, monitor);
            mFinding.suggestion = firstStepFor(mBook, mDrawing, residue, again);
            markOutline(residue);
        }
        if (mFinding.suggestion)
            add(phrase("With the new rule '%1' it makes the whole mission.",
                       mFinding.suggestion->rule.name));
        else if (const Rule* rule = unfinishedRule(monitor))
            add(phrase("Rule '%1' would go on to rewrite it.", rule->name));
    }

private:
    void add(const Phrase& sentence)
    {
        mFinding.message = phrase("%1 %2", mFinding.message, sentence);
    }

    [[nodiscard]] Phrase nameOf(int node) const
    {
        return phrase("'%1' (node %2)", mMission.nodes[node].symbol, mMission.nodes[node].id);
    }

    void markEdgesNotIn(const Graph& graph)
    {
        for (int index = 0; index < std::ssize(mDrawing.drawn); ++index) {
            if (!std::ranges::binary_search(graph.edges, mDrawing.drawn[index]))
                mFinding.edges.push_back(index);
        }
    }

    Phrase markDifference(const Graph& made)
    {
        const Graph& drawn = mDrawing.graph;
        std::vector<Phrase> parts;
        for (int node = 0; node < drawn.size(); ++node) {
            if (made.symbols[node] != drawn.symbols[node]) {
                mFinding.nodes.push_back(mMission.nodes[node].id);
                parts.push_back(phrase("%1 in that place", nameOf(node)));
            }
        }
        markEdgesNotIn(made);
        for (const int index : mFinding.edges) {
            const Graph::Edge& edge = mDrawing.drawn[index];
            if (made.symbols[edge.from] != gone && made.symbols[edge.to] != gone)
                parts.push_back(
                    phrase("the edge from %1 to %2", nameOf(edge.from), nameOf(edge.to)));
        }
        return parts.empty() ? markWhatLacks(made) : listOf(parts);
    }

    /// All that is drawn can be made, but only with more: shows the nodes where that belongs.
    Phrase markWhatLacks(const Graph& made)
    {
        const Graph& drawn = mDrawing.graph;
        const auto endOf = [&](int node) {
            if (node >= drawn.size())
                return phrase("a new '%1'", mDrawing.symbols[made.symbols[node]]);
            if (std::ranges::count(mFinding.nodes, mMission.nodes[node].id) == 0)
                mFinding.nodes.push_back(mMission.nodes[node].id);
            return nameOf(node);
        };
        std::vector<Phrase> parts;
        for (const Graph::Edge& edge : made.edges) {
            if (std::ranges::binary_search(drawn.edges, edge))
                continue;
            const Phrase from = endOf(edge.from);
            parts.push_back(phrase("an edge from %1 to %2", from, endOf(edge.to)));
        }
        return phrase("this mission without %1",
                      parts.empty() ? phrase("more nodes") : listOf(parts));
    }

    /// No mission of the grammar's is near, so this shows what is left once its rules are undone.
    void markOutline(const Graph& residue)
    {
        for (int node = 0; node < mDrawing.graph.size(); ++node) {
            if (residue.symbols[node] == mDrawing.graph.symbols[node])
                mFinding.nodes.push_back(mMission.nodes[node].id);
        }
        const auto isLeft = [&](int node) {
            return residue.symbols[node] == mDrawing.graph.symbols[node];
        };
        for (int index = 0; index < std::ssize(mDrawing.drawn); ++index) {
            if (isLeft(mDrawing.drawn[index].from) && isLeft(mDrawing.drawn[index].to))
                mFinding.edges.push_back(index);
        }
        add(phrase("No small change to it was found that would help."));
    }

    [[nodiscard]] const Rule* unfinishedRule(const Monitor& monitor) const
    {
        if (!isNative(mDrawing.graph, mBook) || mBook.stages.empty() || mBook.stages.back().most)
            return nullptr;
        Rewriter rewriter(mBook);
        rewriter.start(mDrawing.graph, monitor);
        for (const int rule : mBook.stages.back().rules) {
            if (!mBook.grammar.rules[rule].cap && !rewriter.matches().open(rule).empty())
                return &mBook.grammar.rules[rule];
        }
        return nullptr;
    }

    const Parser& mParser;
    const Rulebook& mBook;
    const Mission& mMission;
    const Drawing& mDrawing;
    Finding& mFinding;
};

Phrase verdictOn(const Rulebook& book, const Drawing& drawing, Verdict verdict)
{
    if (verdict == Verdict::Undecided)
        return phrase(
            "The search ended before it could tell whether the grammar makes this mission.");
    if (drawing.symbols.size() > book.grammar.alphabet.size())
        return phrase("The grammar cannot make this mission: its alphabet has no '%1'.",
                      drawing.symbols[book.grammar.alphabet.size()]);
    return phrase("The grammar cannot make this mission.");
}

} // namespace

Finding findDerivations(const Rulebook& book, const Mission& mission, const Monitor& monitor,
                        const FinderOptions& options)
{
    return findDerivations(Parser(book, monitor), mission, monitor, options);
}

Finding findDerivations(const Parser& parser, const Mission& mission, const Monitor& monitor,
                        const FinderOptions& options)
{
    monitor.check();
    const Drawing drawing(parser.book, mission);
    Effort effort(options.budget, monitor);
    const Parse parse =
        isNative(drawing.graph, parser.book)
            ? parser.parse(drawing.graph, effort, options.chains > 1 ? moreSearches : 0)
            : Parse{Verdict::Underivable, {}, drawing.graph};
    Finding finding{parse.verdict};
    if (parse.verdict == Verdict::Derived) {
        // Seeded by the mission, so that many examples do not all lean the same way.
        std::uint64_t seed = 0;
        for (const Graph::Edge& edge : drawing.drawn)
            seed = combine(combine(seed, edge.from), drawing.graph.symbols[edge.to]);
        Random random(seed);
        finding.chains = drawChains(parser.book, parse.traces, drawing.graph,
                                    std::max(options.chains, 1), random, monitor);
        const std::size_t steps = finding.chains.front().size();
        finding.message = steps == 1 ? phrase("The grammar makes this mission in one step.")
                                     : phrase("The grammar makes this mission in %1 steps.", steps);
        return finding;
    }
    finding.message = verdictOn(parser.book, drawing, parse.verdict);
    if (options.suggest)
        Diagnosis(parser, mission, drawing, finding).run(parse.residue, options.budget, monitor);
    return finding;
}

} // namespace oddsmith::grammar
