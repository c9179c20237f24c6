#include "grammar/learn/trace.h"

#include "grammar/learn/matcher.h"
#include "grammar/learn/referee.h"

#include <cmath>
#include <numeric>

namespace oddsmith::grammar {
namespace {

/// Takes the steps of a trace, in any order.
class Player {
public:
    Player(const Rulebook& book, const Trace& trace, const Monitor& monitor)
        : mBook(book), mTrace(trace), mMonitor(monitor), mReferee(book)
    {
    }

    void restart()
    {
        mReferee.restart(mMonitor);
        mMade.clear();
        for (const int node : mTrace.axiom)
            make(node);
    }

    double chanceOf(int index) { return mReferee.chanceOf(stepAt(index)); }

    void take(int index)
    {
        const Chain::Step step = stepAt(index);
        mReferee.take(step, mMonitor);
        for (const int node : std::span(mTrace.steps[index].nodes).subspan(step.nodes.size()))
            make(node);
    }

    bool endsIn(const Graph& mission)
    {
        const Host& host = mReferee.derivation().host();
        Graph made{std::vector<int>(mission.size(), gone), {}};
        for (int node = 0; node < host.size(); ++node) {
            if (!host.exists(node))
                continue;
            if (mMade[node] >= made.size())
                return false;
            made.symbols[mMade[node]] = host.symbol(node);
            for (const Host::Link& link : host.out(node))
                made.edges.push_back({mMade[node], mMade[link.node], link.type});
        }
        std::ranges::sort(made.edges);
        return made == mission && mReferee.finish();
    }

    bool playInOrder(const Graph& mission)
    {
        restart();
        for (int index = 0; index < std::ssize(mTrace.steps); ++index) {
            if (!mReferee.advanceTo(mTrace.steps[index].stage) || chanceOf(index) == 0)
                return false;
            take(index);
        }
        return endsIn(mission);
    }

    Referee& referee() { return mReferee; }

private:
    void make(int node)
    {
        mInHost.resize(std::max<std::size_t>(mInHost.size(), node + 1));
        mInHost[node] = static_cast<int>(mMade.size());
        mMade.push_back(node);
    }

    Chain::Step stepAt(int index)
    {
        const Trace::Step& step = mTrace.steps[index];
        mMatch.clear();
        for (const int node : std::span(step.nodes).first(mBook.left(step.rule).size()))
            mMatch.push_back(mInHost[node]);
        return {step.rule, step.side, step.stage, mMatch};
    }

    const Rulebook& mBook;
    const Trace& mTrace;
    const Monitor& mMonitor;
    Referee mReferee;
    std::vector<int> mMade;   ///< The trace's node for each of the host's.
    std::vector<int> mInHost; ///< And the other way round.
    std::vector<int> mMatch;
};

/// Which steps must keep their order: one changes a node or an edge that the other uses.
class Precedence {
public:
    Precedence(const Rulebook& book, const Trace& trace)
        : followers(trace.steps.size()), waits(trace.steps.size())
    {
        for (int index = 0; index < std::ssize(trace.steps); ++index)
            add(book, trace.steps[index], index);
    }

    std::vector<std::vector<int>> followers;
    std::vector<int> waits; ///< How many times each step is a follower.

private:
    /// A node's being there, and its symbol, are told apart from edges by these types.
    static constexpr int presence = -1;
    static constexpr int label = -2;

    void add(const Rulebook& book, const Trace::Step& step, int index)
    {
        const Graph& left = book.left(step.rule);
        const Rewrite& rewrite = book.rewrites[step.rule][step.side];
        for (int slot = 0; slot < std::ssize(step.nodes); ++slot) {
            const int node = step.nodes[slot];
            const int after = rewrite.symbols[slot];
            const int before = slot < left.size() ? left.symbols[slot] : Rewrite::deleted;
            use({node, node, presence}, index,
                before == Rewrite::deleted || after == Rewrite::deleted);
            if (before != wildcard || after != wildcard)
                use({node, node, label}, index, after != wildcard && after != before);
        }
        for (const Graph::Edge& edge : left.edges)
            use(placed(edge, step.nodes), index, std::ranges::count(rewrite.removed, edge) > 0);
        for (const Graph::Edge& edge : rewrite.added)
            use(placed(edge, step.nodes), index, true);
    }

    void use(const Graph::Edge& thing, int step, bool changes)
    {
        Uses& uses = mUses[thing];
        const auto follow = [&](int earlier) {
            followers[earlier].push_back(step);
            ++waits[step];
        };
        if (uses.changer)
            follow(*uses.changer);
        if (changes) {
            std::ranges::for_each(uses.readers, follow);
            uses = {step, {}};
        } else {
            uses.readers.push_back(step);
        }
    }

    struct Uses {
        std::optional<int> changer;
        std::vector<int> readers; ///< Since the change.
    };
    std::map<Graph::Edge, Uses> mUses;
};

/// Takes the steps in an order drawn by their odds. Returns the logarithm of the order's chance
/// over the chance of drawing it here, or nothing if it ran into a forbidden context.
std::optional<double> playAtRandom(Player& player, const Trace& trace, const Precedence& order,
                                   Random& random)
{
    std::vector<int> waits = order.waits;
    std::vector<int> ready;
    for (int index = 0; index < std::ssize(waits); ++index) {
        if (waits[index] == 0)
            ready.push_back(index);
    }
    player.restart();
    double logWeight = 0;
    std::vector<double> chances;
    for (const Trace::Step& inTurn : trace.steps) {
        if (!player.referee().advanceTo(inTurn.stage))
            return std::nullopt;
        chances.clear();
        for (const int index : ready)
            chances.push_back(player.chanceOf(index));
        const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
        if (total <= 0)
            return std::nullopt;
        logWeight += std::log(total);
        const int next = ready[random.pick(chances)];
        std::erase(ready, next);
        player.take(next);
        for (const int follower : order.followers[next]) {
            if (--waits[follower] == 0)
                ready.push_back(follower);
        }
    }
    return logWeight;
}

struct Candidate {
    Chain chain;
    double logWeight = 0;
};

/// Systematic resampling, which has less noise than independent draws.
std::vector<Chain> resample(const std::vector<Candidate>& candidates, int count, Random& random)
{
    const double top = std::ranges::max_element(candidates, {}, &Candidate::logWeight)->logWeight;
    std::vector<double> sums;
    sums.reserve(candidates.size());
    double total = 0;
    for (const Candidate& candidate : candidates)
        sums.push_back(total += std::exp(candidate.logWeight - top));
    const double offset = random.uniform();
    std::vector<Chain> chains;
    for (int index = 0; index < count; ++index) {
        const auto found =
            std::lower_bound(sums.begin(), sums.end() - 1, total * (index + offset) / count);
        chains.push_back(candidates[found - sums.begin()].chain);
    }
    return chains;
}

} // namespace

bool derives(const Rulebook& book, const Trace& trace, const Graph& mission, const Monitor& monitor)
{
    return Player(book, trace, monitor).playInOrder(mission);
}

std::vector<Chain> drawChains(const Rulebook& book, const std::vector<Trace>& traces,
                              const Graph& mission, int count, Random& random,
                              const Monitor& monitor)
{
    constexpr int triesPerChain = 3;
    std::vector<Candidate> candidates;
    for (const Trace& trace : traces) {
        Player player(book, trace, monitor);
        const Precedence order(book, trace);
        for (int tries = 0; tries < triesPerChain * count; ++tries) {
            monitor.check();
            const std::optional<double> logWeight = playAtRandom(player, trace, order, random);
            if (logWeight && player.endsIn(mission))
                candidates.push_back({player.referee().derivation().chain(),
                                      *logWeight + player.referee().logChanceOfLengths()});
        }
    }
    if (!candidates.empty())
        return resample(candidates, count, random);
    Player player(book, traces.front(), monitor);
    player.playInOrder(mission);
    return {player.referee().derivation().chain()};
}

} // namespace oddsmith::grammar
