#include "grammar/derive/rewriter.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

constexpr std::size_t mostSearchSteps = 400'000'000;
constexpr std::size_t stepsBetweenChecks = 1U << 14U;

} // namespace

/// Finds the matches of one pattern in which its anchor is the first thing that is fresh, so that
/// each new match is found once.
class Rewriter::Search {
public:
    Search(Rewriter& owner, Rulebook::Anchor anchor, const Monitor& monitor)
        : mOwner(owner), mHost(owner.mHost), mAnchor(anchor),
          mPattern(owner.mBook->sought[anchor.sought].pattern), mPlaced(owner.mPlaced),
          mMonitor(monitor)
    {
        mPlaced.resize(std::max(mPlaced.size(), mPattern.graph.symbols.size()));
    }

    void fromNode(int node)
    {
        mPlan = &mPattern.fromNode[mAnchor.index];
        mOldNodes = mAnchor.index;
        if (place(0, node))
            extend(1);
    }

    void fromEdge(const Graph::Edge& edge)
    {
        const Graph::Edge& wanted = mPattern.graph.edges[mAnchor.index];
        mPlan = &mPattern.fromEdge[mAnchor.index];
        mOldNodes = mPattern.graph.size();
        mOldEdges = mAnchor.index;
        const bool loop = edge.from == edge.to;
        if (loop == (wanted.from == wanted.to) && place(0, edge.from) &&
            (loop || place(1, edge.to)))
            extend(loop ? 1 : 2);
    }

private:
    [[nodiscard]] Graph::Edge placedEdge(int index) const
    {
        const Graph::Edge& edge = mPattern.graph.edges[index];
        return {mPlaced[edge.from], mPlaced[edge.to], edge.type};
    }

    bool place(std::size_t depth, int node)
    {
        if (++mOwner.mSearchSteps % stepsBetweenChecks == 0)
            checkBudget();
        const Pattern::Move& move = (*mPlan)[depth];
        const int symbol = mPattern.graph.symbols[move.node];
        if ((symbol != wildcard && symbol != mHost.symbol(node)) ||
            (move.node < mOldNodes && mOwner.mIsFresh[node] != 0))
            return false;
        for (std::size_t earlier = 0; earlier < depth; ++earlier) {
            if (mPlaced[(*mPlan)[earlier].node] == node)
                return false;
        }
        mPlaced[move.node] = node;
        return std::ranges::all_of(move.checks,
                                   [&](int edge) { return mHost.has(placedEdge(edge)); });
    }

    void extend(std::size_t depth)
    {
        if (depth == mPlan->size())
            return record();
        const Pattern::Move& move = (*mPlan)[depth];
        if (move.along < 0)
            return extendAnywhere(depth);
        const Graph::Edge& edge = mPattern.graph.edges[move.along];
        const bool forward = edge.to == move.node;
        for (const Host::Link& link :
             forward ? mHost.out(mPlaced[edge.from]) : mHost.in(mPlaced[edge.to])) {
            if (link.type == edge.type && place(depth, link.node))
                extend(depth + 1);
        }
    }

    void extendAnywhere(std::size_t depth)
    {
        const int symbol = mPattern.graph.symbols[(*mPlan)[depth].node];
        const std::span lists = mHost.bySymbol();
        for (const std::vector<int>& nodes :
             symbol == wildcard ? lists : lists.subspan(symbol, 1)) {
            for (const int node : nodes) {
                if (place(depth, node))
                    extend(depth + 1);
            }
        }
    }

    void record()
    {
        for (int edge = 0; edge < mOldEdges; ++edge) {
            if (std::ranges::count(mOwner.mFreshEdges, placedEdge(edge)) > 0)
                return;
        }
        mOwner.mMatches.add(mAnchor.sought, std::span(mPlaced).first(mPlan->size()), mHost);
    }

    void checkBudget() const
    {
        mMonitor.check();
        if (mOwner.mSearchSteps < mostSearchSteps)
            return;
        const Rulebook& book = *mOwner.mBook;
        const Rule& rule = book.grammar.rules[book.sought[mAnchor.sought].rule];
        throw Failure(Ending::OutOfBudget, rule.provenance.place,
                      phrase("looking for rule '%1' passed the limit of %2 steps in one mission; "
                             "make its left side more specific, or cap the applications",
                             rule.name, mostSearchSteps));
    }

    Rewriter& mOwner;
    const Host& mHost;
    Rulebook::Anchor mAnchor;
    const Pattern& mPattern;
    std::vector<int>& mPlaced;
    const Monitor& mMonitor;
    const Pattern::Plan* mPlan = nullptr;
    int mOldNodes = 0; ///< So many of the pattern's first nodes, and edges, may not be fresh.
    int mOldEdges = 0;
};

Rewriter::Rewriter(const Rulebook& book)
    : mBook(&book), mHost(book.grammar.alphabet.size()), mMatches(book)
{
}

void Rewriter::start(const Graph& graph, const Monitor& monitor)
{
    mHost.clear();
    mMatches.clear();
    mIsFresh.clear();
    mFreshNodes.clear();
    mFreshEdges.clear();
    mSearchSteps = 0;
    for (const int symbol : graph.symbols)
        addNode(symbol);
    for (const Graph::Edge& edge : graph.edges)
        mHost.addEdge(edge);
    for (int rule = 0; rule < std::ssize(mBook->grammar.rules); ++rule) {
        if (mBook->left(rule).size() == 0)
            mMatches.add(rule, {}, mHost);
    }
    findNewMatches(monitor);
}

void Rewriter::addNode(int symbol)
{
    mIsFresh.push_back(0);
    markFresh(mHost.addNode(symbol));
}

void Rewriter::markFresh(int node)
{
    mIsFresh[node] = 1;
    mFreshNodes.push_back(node);
}

void Rewriter::apply(int rule, int side, std::span<const int> nodes, const Monitor& monitor)
{
    const Rewrite& rewrite = mBook->rewrites[rule][side];
    mPlaced.assign(nodes.begin(), nodes.end());
    const auto placed = [&](const Graph::Edge& edge) {
        return Graph::Edge{mPlaced[edge.from], mPlaced[edge.to], edge.type};
    };
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const int node = mPlaced[index];
        const int symbol = rewrite.symbols[index];
        if (symbol == wildcard || symbol == mHost.symbol(node))
            continue;
        mMatches.dropAllWith(node);
        if (symbol == Rewrite::deleted) {
            mHost.deleteNode(node);
        } else {
            mHost.setSymbol(node, symbol);
            markFresh(node);
        }
    }
    for (const Graph::Edge& edge : rewrite.removed) {
        mMatches.dropAllWith(placed(edge), mHost);
        mHost.removeEdge(placed(edge));
    }
    while (mPlaced.size() < rewrite.symbols.size()) {
        addNode(rewrite.symbols[mPlaced.size()]);
        mPlaced.push_back(mHost.size() - 1);
    }
    for (const Graph::Edge& added : rewrite.added) {
        const Graph::Edge edge = placed(added);
        if (mHost.addEdge(edge) && mIsFresh[edge.from] == 0 && mIsFresh[edge.to] == 0)
            mFreshEdges.push_back(edge);
    }
    findNewMatches(monitor);
}

void Rewriter::findNewMatches(const Monitor& monitor)
{
    for (const bool bars : {false, true}) {
        for (const int node : mFreshNodes) {
            for (const Rulebook::Anchor anchor : mBook->nodeAnchors[mHost.symbol(node)]) {
                if (mBook->sought[anchor.sought].bars == bars)
                    Search(*this, anchor, monitor).fromNode(node);
            }
        }
        for (const Graph::Edge& edge : mFreshEdges) {
            for (const Rulebook::Anchor anchor : mBook->edgeAnchors[edge.type]) {
                if (mBook->sought[anchor.sought].bars == bars)
                    Search(*this, anchor, monitor).fromEdge(edge);
            }
        }
    }
    for (const int node : mFreshNodes)
        mIsFresh[node] = 0;
    mFreshNodes.clear();
    mFreshEdges.clear();
}

} // namespace oddsmith::grammar
