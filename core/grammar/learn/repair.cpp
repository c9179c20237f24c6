#include "grammar/learn/repair.h"

#include "base/sorting.h"
#include "grammar/learn/drawing.h"

#include <unordered_set>

namespace oddsmith::grammar {
namespace {

constexpr int mostEdits = 12;
constexpr std::size_t beamWidth = 4;
constexpr std::size_t singleEditsTried = 200;
constexpr std::size_t laterEditsTried = 30;

/// Among edits that leave equally familiar graphs, the earlier kind is the likelier story.
enum class Edit {
    RemoveNode,
    RemoveEdge,
    ChangeSymbol,
    ChangeEdge,
    RemoveJunction,
    AddEdge,
    AddNode
};

struct Candidate {
    Graph graph;
    int surprise = 0;
    Edit edit = Edit::RemoveNode;
};

Graph without(Graph graph, int node)
{
    graph.symbols[node] = gone;
    std::erase_if(graph.edges,
                  [node](const Graph::Edge& edge) { return edge.from == node || edge.to == node; });
    return graph;
}

Graph with(Graph graph, std::initializer_list<Graph::Edge> edges)
{
    graph.edges.insert(graph.edges.end(), edges);
    return graph;
}

/// Whatever led to the node leads to where it led.
Graph bypassing(const Graph& graph, int node)
{
    Graph result = without(graph, node);
    for (const Graph::Edge& in : graph.edges) {
        if (in.to != node || in.from == node)
            continue;
        for (const Graph::Edge& out : graph.edges) {
            if (out.from == node && out.to != node && out.type == in.type)
                result.edges.push_back({in.from, out.to, in.type});
        }
    }
    return result;
}

std::uint64_t hashOf(const Graph& graph)
{
    std::uint64_t hash = 0;
    for (const int symbol : graph.symbols)
        hash = combine(hash, symbol);
    for (const Graph::Edge& edge : graph.edges)
        hash += combine(combine(edge.from, edge.to), edge.type);
    return hash;
}

/// Lists the graphs that are one edit away from others, and no less familiar.
class Editor {
public:
    Editor(const Parser& parser, Effort& effort)
        : mParser(parser), mEffort(effort),
          mSymbolCount(static_cast<int>(parser.book.grammar.alphabet.size())),
          mTypeCount(static_cast<int>(parser.book.edgeTypes.size()))
    {
    }

    /// The most familiar come first.
    std::vector<Candidate> around(const std::vector<Candidate>& sources, bool everywhere)
    {
        for (const Candidate& source : sources) {
            const Graph& graph = source.graph;
            mMostSurprise = source.surprise;
            mSuspect = mParser.habits.surprising(graph, Habits::finished);
            for (int node = 0; node < graph.size() && !mEffort.spent(); ++node) {
                if (graph.symbols[node] != gone && (everywhere || isSuspect(node)))
                    editNode(graph, node);
            }
            for (const Graph::Edge& edge : graph.edges) {
                if (!mEffort.spent() && (everywhere || isSuspect(edge.from) || isSuspect(edge.to)))
                    editEdge(graph, edge);
            }
        }
        keepBest();
        return std::exchange(mFound, {});
    }

private:
    [[nodiscard]] bool isSuspect(int node) const { return mMostSurprise == 0 || mSuspect[node]; }

    void editNode(const Graph& graph, int node)
    {
        const auto ins = std::ranges::count(graph.edges, node, &Graph::Edge::to);
        const auto outs = std::ranges::count(graph.edges, node, &Graph::Edge::from);
        Graph bypassed = bypassing(graph, node);
        const bool plain = ins <= 1 && outs <= 1 && bypassed.edges.size() + 1 >= graph.edges.size();
        offer(std::move(bypassed), plain ? Edit::RemoveNode : Edit::RemoveJunction);
        offer(without(graph, node), Edit::RemoveJunction);
        for (int symbol = 0; symbol < mSymbolCount; ++symbol) {
            Graph changed = graph;
            changed.symbols[node] = symbol;
            if (symbol != graph.symbols[node])
                offer(std::move(changed), Edit::ChangeSymbol);
            if (!isSuspect(node))
                continue;
            Graph grown = with(graph, {{node, graph.size()}});
            grown.symbols.push_back(symbol);
            offer(std::move(grown), Edit::AddNode);
        }
        for (int other = 0; other < graph.size() && isSuspect(node); ++other) {
            for (int type = 0; type < mTypeCount && graph.symbols[other] != gone; ++type) {
                if (other == node || mEffort.spent())
                    continue;
                offer(with(graph, {{node, other, type}}), Edit::AddEdge);
                if (!isSuspect(other))
                    offer(with(graph, {{other, node, type}}), Edit::AddEdge);
            }
        }
    }

    void editEdge(const Graph& graph, const Graph::Edge& edge)
    {
        Graph cut = graph;
        std::erase(cut.edges, edge);
        offer(cut, Edit::RemoveEdge);
        offer(with(cut, {{edge.to, edge.from, edge.type}}), Edit::ChangeEdge);
        for (int type = 0; type < mTypeCount; ++type)
            offer(with(cut, {{edge.from, edge.to, type}}), Edit::ChangeEdge);
        if (!isSuspect(edge.from) && !isSuspect(edge.to))
            return;
        for (int symbol = 0; symbol < mSymbolCount; ++symbol) {
            Graph grown = with(cut, {{edge.from, cut.size()}, {cut.size(), edge.to, edge.type}});
            grown.symbols.push_back(symbol);
            offer(std::move(grown), Edit::AddNode);
        }
    }

    void offer(Graph graph, Edit edit)
    {
        mEffort.spend(graph.size() + 1);
        const int surprise = mParser.habits.surprise(graph, Habits::finished);
        if (surprise > mMostSurprise)
            return;
        sortDistinct(graph.edges);
        if (mOffered.insert(hashOf(graph)).second)
            mFound.push_back({std::move(graph), surprise, edit});
        if (mFound.size() > 4 * singleEditsTried)
            keepBest();
    }

    void keepBest()
    {
        std::ranges::stable_sort(
            mFound, {}, [](const Candidate& each) { return std::pair(each.surprise, each.edit); });
        mFound.resize(std::min(mFound.size(), singleEditsTried));
    }

    const Parser& mParser;
    Effort& mEffort;
    int mSymbolCount;
    int mTypeCount;
    int mMostSurprise = 0;
    std::vector<bool> mSuspect;
    std::vector<Candidate> mFound;
    std::unordered_set<std::uint64_t> mOffered;
};

std::optional<Repair> firstDerivable(const Parser& parser, std::span<const Candidate> candidates,
                                     const Graph& mission, Effort& effort)
{
    const std::int64_t share = effort.left() / 20;
    for (const Candidate& candidate : candidates) {
        if (candidate.graph == mission || !isNative(candidate.graph, parser.book))
            continue;
        Parse parse = effort.lend(share, [&] { return parser.parse(candidate.graph, effort); });
        if (parse.verdict == Verdict::Derived)
            return Repair{candidate.graph, std::move(parse.traces.front())};
    }
    return std::nullopt;
}

} // namespace

std::optional<Repair> findRepair(const Parser& parser, const Graph& mission, Effort& effort)
{
    Editor editor(parser, effort);
    std::vector<Candidate> beam = {{mission, parser.habits.surprise(mission, Habits::finished)}};
    for (int edits = 1; edits <= mostEdits && !effort.spent(); ++edits) {
        beam = effort.lend(effort.left() / 2, [&] { return editor.around(beam, edits == 1); });
        beam.resize(std::min(beam.size(), edits == 1 ? singleEditsTried : laterEditsTried));
        std::optional<Repair> repair = effort.lend(
            effort.left() / 2, [&] { return firstDerivable(parser, beam, mission, effort); });
        if (repair)
            return repair;
        beam.resize(std::min(beam.size(), beamWidth));
    }
    return std::nullopt;
}

} // namespace oddsmith::grammar
