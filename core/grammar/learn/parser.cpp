#include "grammar/learn/parser.h"

#include "grammar/learn/chart.h"
#include "grammar/learn/rewind.h"

#include <bit>

namespace oddsmith::grammar {
namespace {

/// Each step is a level of recursion.
constexpr int mostSteps = 1000;

/// 1, 1, 2, 1, 1, 2, 4, ...: Luby's lengths for a search that starts again.
std::int64_t lubyLength(unsigned turn)
{
    while (!std::has_single_bit(turn + 1))
        turn -= std::bit_floor(turn) - 1;
    return (turn + 1) / 2;
}

std::uint64_t choicesOf(const Trace& trace)
{
    std::uint64_t sum = 0;
    for (const Trace::Step& step : trace.steps)
        sum += combine(combine(step.rule, step.side), step.stage);
    return sum;
}

std::ptrdiff_t bulkOf(const Graph& graph)
{
    return graph.size() - std::ranges::count(graph.symbols, gone) + std::ssize(graph.edges);
}

/// Depth first, in a random order that favours large right sides and familiar graphs. One wrong
/// step early on can hide behind countless orders of the right ones, so the search starts again
/// often, and remembers only where it has proved that there is no way.
class Search {
public:
    Search(const Parser& parser, const Graph& mission, Effort& effort)
        : mParser(parser), mMission(mission), mEffort(effort),
          mRewind(parser.book, parser.undos, effort), mComplete(parser.undos.complete)
    {
        mParse.residue = mission;
    }

    Parse run(int moreSearches)
    {
        for (unsigned turn = 1; !mEffort.spent(); ++turn) {
            if (turn == 2)
                drawChart();
            const Result result = dive(lubyLength(turn));
            if (result == Result::Found) {
                mParse.verdict = Verdict::Derived;
                for (int more = 0; more < moreSearches; ++more)
                    dive(1);
                break;
            }
            if (result == Result::Cut || mEffort.spent())
                continue;
            if (mRevived && !mLoose) {
                mLoose = true;
                mRewind.loosen(mMission.size());
                mDead.clear();
                continue;
            }
            mParse.verdict = mComplete ? Verdict::Underivable : Verdict::Undecided;
            break;
        }
        return std::move(mParse);
    }

private:
    enum class Result {
        Dead,    ///< There is no way back from here.
        Circles, ///< There is none but through a moment that this dive has already met.
        Cut,
        Found,
    };

    void drawChart()
    {
        mChart = mEffort.lend(mEffort.left() / 3, [&] {
            return Chart::of(mParser.book, mParser.undos, mMission, mEffort);
        });
    }

    Result dive(std::int64_t length)
    {
        mAllowance = length * (2 * mMission.size() + 2 * std::ssize(mParser.book.stages) + 20);
        mMet.clear();
        mPath.clear();
        mWhim = mDives++ % 2 == 0 ? 0 : 0.1;
        return visit(mRewind.end(mMission));
    }

    Result visit(const Moment& moment)
    {
        if (moment.stage < 0)
            return arrive(moment);
        mEffort.spend(2 * moment.graph.size() + 1);
        if (mChart && !mChart->allows(moment.graph, moment.stage))
            return Result::Dead;
        const std::uint64_t key = mRewind.keyOf(moment);
        if (mDead.contains(key))
            return Result::Dead;
        if (!mMet.insert(key).second)
            return Result::Circles;
        if (--mAllowance < 0 || moment.steps > mostSteps)
            return Result::Cut;
        if (bulkOf(moment.graph) < bulkOf(mParse.residue))
            mParse.residue = moment.graph;
        const Result result = expand(moment);
        if (result == Result::Dead)
            mDead.insert(key);
        return result;
    }

    /// Where the moves to familiar graphs fail, the stage may have begun; only then try the rest.
    Result expand(const Moment& moment)
    {
        Result result = Result::Dead;
        const auto ends = [&](Result next) {
            result =
                mEffort.spent() && next != Result::Found ? Result::Cut : std::max(result, next);
            return result >= Result::Cut;
        };
        const bool stageFirst = mRandom.chance(mWhim);
        if (stageFirst && ends(leaveStage(moment)))
            return result;
        const int surprise = surpriseOf(moment);
        std::vector<Move> doubtful;
        for (Move& move : movesInOrder(moment)) {
            Move made = move;
            const std::optional<Moment> earlier = mRewind.before(moment, made);
            if (!earlier)
                continue;
            const bool odd =
                mParser.undos.all[move.undo].redundant || surpriseOf(*earlier) > surprise;
            if (odd && !mRandom.chance(mWhim) && !mEffort.spent())
                doubtful.push_back(std::move(move));
            else if (ends(follow(*earlier, made)))
                return result;
        }
        if (!stageFirst && ends(leaveStage(moment)))
            return result;
        for (Move& move : doubtful) {
            const std::optional<Moment> earlier = mRewind.before(moment, move);
            if (earlier && ends(follow(*earlier, move)))
                return result;
        }
        ends(Result::Dead);
        return result;
    }

    [[nodiscard]] int surpriseOf(const Moment& moment) const
    {
        return mParser.habits.surprise(moment.graph, moment.stage);
    }

    std::vector<Move> movesInOrder(const Moment& moment)
    {
        constexpr double debtFirst = 4;
        std::vector<std::pair<double, Move>> ranked;
        for (Move& move : mRewind.moves(moment)) {
            if (mChart && !mChart->allows(move.undo, move.nodes, moment.stage))
                continue;
            const Undo& undo = mParser.undos.all[move.undo];
            const auto size = static_cast<double>(undo.result.size() + undo.dropped.size() + 1);
            const bool owed = moment.debts[undo.rule] != Moment::Debt::None;
            ranked.emplace_back(-size * (owed ? debtFirst : 1) * mRandom.uniform(),
                                std::move(move));
        }
        std::ranges::stable_sort(ranked, {}, &std::pair<double, Move>::first);
        std::vector<Move> moves;
        moves.reserve(ranked.size());
        for (auto& [rank, move] : ranked)
            moves.push_back(std::move(move));
        return moves;
    }

    Result follow(const Moment& earlier, const Move& move)
    {
        const Undo& undo = mParser.undos.all[move.undo];
        mRevived = mRevived || undo.revives;
        mPath.push_back({undo.rule, undo.side, earlier.stage, move.nodes});
        const Result result = visit(earlier);
        mPath.pop_back();
        return result;
    }

    Result leaveStage(const Moment& moment)
    {
        const std::optional<Moment> earlier = mRewind.stageBefore(moment);
        return earlier ? visit(*earlier) : Result::Dead;
    }

    Result arrive(const Moment& moment)
    {
        std::optional<std::vector<int>> axiom = mRewind.beginning(moment);
        if (!axiom)
            return Result::Dead;
        Trace trace{std::move(*axiom), {mPath.rbegin(), mPath.rend()}};
        mEffort.spend(10 * std::ssize(mPath));
        if (!derives(mParser.book, trace, mMission, mEffort.monitor())) {
            // An edge of a deleted node got in the way. Another path to here might have served.
            mComplete = false;
            return Result::Circles;
        }
        if (std::ranges::count(mParse.traces, choicesOf(trace), choicesOf) == 0)
            mParse.traces.push_back(std::move(trace));
        return Result::Found;
    }

    const Parser& mParser;
    const Graph& mMission;
    Effort& mEffort;
    Rewind mRewind;
    Random mRandom{1};
    std::optional<Chart> mChart;
    std::unordered_set<std::uint64_t> mDead;
    bool mComplete;
    bool mRevived = false;
    bool mLoose = false;
    Parse mParse;

    int mDives = 0;
    double mWhim = 0; ///< The chance that a dive leaves the usual order.
    std::int64_t mAllowance = 0;
    std::unordered_set<std::uint64_t> mMet;
    std::vector<Trace::Step> mPath;
};

} // namespace

Parse Parser::parse(const Graph& mission, Effort& effort, int moreSearches) const
{
    return Search(*this, mission, effort).run(moreSearches);
}

} // namespace oddsmith::grammar
