#include "grammar/learn/chart.h"

namespace oddsmith::grammar {
namespace {

using Fact = std::uint64_t;

/// With a wildcard, the fact is only that the node exists.
Fact factOf(int node, int symbol)
{
    return combine(combine(1, node), symbol);
}

Fact factOf(const Graph::Edge& edge)
{
    return combine(combine(combine(2, edge.from), edge.to), edge.type);
}

std::uint64_t stepKey(int undo, const std::vector<int>& nodes, int stage)
{
    std::uint64_t key = combine(undo, stage);
    for (const int node : nodes)
        key = combine(key, node);
    return key;
}

/// Whether `holds` is true of every fact of a pattern, laid on these nodes.
template <typename Holds>
bool allFacts(const std::vector<int>& symbols, const std::vector<Graph::Edge>& edges,
              const std::vector<int>& nodes, Holds holds)
{
    for (std::size_t index = 0; index < symbols.size(); ++index) {
        if (!holds(factOf(nodes[index], symbols[index])))
            return false;
    }
    return std::ranges::all_of(
        edges, [&](const Graph::Edge& edge) { return holds(factOf(placed(edge, nodes))); });
}

} // namespace

class Chart::Builder {
public:
    Builder(const Rulebook& book, const Undos& undos, const Graph& mission, Effort& effort)
        : mBook(book), mUndos(undos), mMission(mission), mEffort(effort),
          mMatcher(book.grammar.alphabet.size(), effort),
          mCanBe(mission.size(), std::vector<bool>(book.grammar.alphabet.size())),
          mFixedEdges(mission.size()), mCanBeNew(mission.size()), mSteps(book.stages.size())
    {
        mMatcher.load(mission);
        for (int node = 0; node < mission.size(); ++node) {
            if (mission.symbols[node] != gone)
                mCanBe[node][mission.symbols[node]] = true;
        }
        for (const Graph::Edge& edge : mission.edges) {
            mFixedEdges[edge.from].push_back(edge);
            mFixedEdges[edge.to].push_back(edge);
        }
    }

    std::optional<Chart> build()
    {
        for (int stage = static_cast<int>(mSteps.size()) - 1; stage >= 0; --stage) {
            if (!climb(stage))
                return std::nullopt;
        }
        placeAxiom();
        for (int stage = 0; stage < std::ssize(mSteps); ++stage)
            descend(stage);
        return mEffort.spent() ? std::nullopt : std::optional(std::move(mChart));
    }

private:
    struct Step {
        int undo = 0;
        std::vector<int> nodes;
    };

    [[nodiscard]] bool canBe(int node, int symbol) const
    {
        return symbol == wildcard || mCanBe[node][symbol];
    }

    /// A new node has only the rule's edges, so other steps must have made the rest.
    [[nodiscard]] bool leavesNoEdge(const Undo& undo, const std::vector<int>& nodes) const
    {
        for (std::size_t index = undo.symbols.size(); index < nodes.size(); ++index) {
            for (const Graph::Edge& fixed : mFixedEdges[nodes[index]]) {
                if (std::ranges::none_of(undo.dropped, [&](const Graph::Edge& edge) {
                        return placed(edge, nodes) == fixed;
                    }))
                    return false;
            }
        }
        return true;
    }

    void findSteps(int index, int stage)
    {
        constexpr int costOfStep = 10;
        const Undo& undo = mUndos.all[index];
        const auto fits = [&](int wanted, int node) {
            return canBe(node, undo.result.symbols[wanted]) &&
                   (undo.degrees[wanted] < 0 ||
                    std::ssize(mFixedEdges[node]) <= undo.degrees[wanted]);
        };
        mMatcher.any(undo.result, undo.plan, fits, [&](const std::vector<int>& match) {
            mEffort.spend(costOfStep);
            std::vector<int> nodes = undo.nodesOf(match);
            if (leavesNoEdge(undo, nodes) && mKnown.insert(stepKey(index, nodes, stage)).second)
                mSteps[stage].push_back({index, std::move(nodes)});
            return false;
        });
    }

    void takeBack(const Step& step)
    {
        const Undo& undo = mUndos.all[step.undo];
        const auto kept = static_cast<int>(undo.symbols.size());
        for (int index = 0; index < undo.size; ++index) {
            if (index >= kept)
                mCanBeNew[step.nodes[index]] = true;
            else if (undo.symbols[index] != wildcard)
                mCanBe[step.nodes[index]][undo.symbols[index]] = true;
        }
        for (const Graph::Edge& edge : undo.restored)
            mMatcher.host().addEdge(placed(edge, step.nodes));
        for (const Graph::Edge& edge : undo.dropped) {
            for (const int end : {edge.from, edge.to}) {
                if (end < kept)
                    std::erase(mFixedEdges[step.nodes[end]], placed(edge, step.nodes));
            }
        }
    }

    bool climb(int stage)
    {
        const std::vector<Step>& steps = mSteps[stage];
        std::size_t taken = 0;
        for (bool grew = true; grew && !mEffort.spent();) {
            grew = false;
            for (const int undo : mUndos.byStage[stage]) {
                findSteps(undo, stage);
                if (taken < steps.size() && mUndos.all[undo].revives)
                    return false;
                for (; taken < steps.size(); ++taken, grew = true)
                    takeBack(steps[taken]);
            }
        }
        return !mEffort.spent();
    }

    void note(const Graph& pattern, const std::vector<int>& nodes, int stage)
    {
        for (const int node : nodes)
            mChart.mEarliest.try_emplace(factOf(node, wildcard), stage);
        allFacts(pattern.symbols, pattern.edges, nodes, [&](Fact fact) {
            mChart.mEarliest.try_emplace(fact, stage);
            return true;
        });
    }

    /// It must take in every node that no step can make.
    void placeAxiom()
    {
        int old = 0;
        for (int node = 0; node < mMission.size(); ++node)
            old += mMission.symbols[node] != gone && !mCanBeNew[node] ? 1 : 0;
        const Graph& axiom = mBook.axiom;
        const auto fits = [&](int wanted, int node) { return canBe(node, axiom.symbols[wanted]); };
        mMatcher.any(axiom, mUndos.axiomPlan, fits, [&](const std::vector<int>& nodes) {
            if (std::ranges::count_if(nodes, [&](int node) { return !mCanBeNew[node]; }) == old)
                note(axiom, nodes, -1);
            return false;
        });
    }

    void descend(int stage)
    {
        const auto isMade = [&](Fact fact) { return mChart.mEarliest.contains(fact); };
        const auto take = [&](const Step& step) {
            const Undo& undo = mUndos.all[step.undo];
            if (!allFacts(undo.symbols, mBook.left(undo.rule).edges, step.nodes, isMade))
                return false;
            note(undo.result, step.nodes, stage);
            mChart.mSteps.insert(stepKey(step.undo, step.nodes, stage));
            return true;
        };
        // The last that were found are nearest to the axiom.
        std::vector<Step> waiting = std::move(mSteps[stage]);
        std::ranges::reverse(waiting);
        for (bool grew = true; grew && mEffort.spend(std::ssize(waiting));) {
            std::vector<Step> rest;
            for (Step& step : waiting) {
                if (!take(step))
                    rest.push_back(std::move(step));
            }
            grew = rest.size() < waiting.size();
            waiting = std::move(rest);
        }
    }

    const Rulebook& mBook;
    const Undos& mUndos;
    const Graph& mMission;
    Effort& mEffort;
    Matcher mMatcher; ///< Its graph has every edge that could have been there.
    std::vector<std::vector<bool>> mCanBe;
    /// By node: the mission's edges that no step is known to add once the node is there.
    std::vector<std::vector<Graph::Edge>> mFixedEdges;
    std::vector<bool> mCanBeNew;
    std::vector<std::vector<Step>> mSteps; ///< By stage.
    std::unordered_set<std::uint64_t> mKnown;
    Chart mChart;
};

std::optional<Chart> Chart::of(const Rulebook& book, const Undos& undos, const Graph& mission,
                               Effort& effort)
{
    return Builder(book, undos, mission, effort).build();
}

bool Chart::allows(const Graph& graph, int stage) const
{
    const auto isMade = [&](Fact fact) {
        const auto found = mEarliest.find(fact);
        return found != mEarliest.end() && found->second <= stage;
    };
    for (int node = 0; node < graph.size(); ++node) {
        if (graph.symbols[node] != gone && !isMade(factOf(node, graph.symbols[node])))
            return false;
    }
    return std::ranges::all_of(graph.edges,
                               [&](const Graph::Edge& edge) { return isMade(factOf(edge)); });
}

bool Chart::allows(int undo, const std::vector<int>& nodes, int stage) const
{
    return mSteps.contains(stepKey(undo, nodes, stage));
}

} // namespace oddsmith::grammar
