#include "layout/search/search.h"

#include "layout/search/mover.h"
#include "layout/search/seeding.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

constexpr float temperature = 0.25F;
constexpr float roundness = 0.1F; ///< What looks count for while something is still broken.
constexpr float weightStep = 0.1F;
constexpr float weightDecay = 0.99F;
constexpr std::size_t movesBetweenRaises = 20; ///< For each broken term.
constexpr double leapOdds = 0.05;
constexpr double spreadOdds = 0.3;
constexpr double movesForACell = 400;

bool accepts(float worsening, float heat, Random& random)
{
    constexpr float hopeless = 12;
    return worsening <= 0 ||
           (worsening < hopeless * heat && random.chance(std::exp(-worsening / heat)));
}

} // namespace

class Search::Run {
public:
    explicit Run(const Problem& problem)
        : mProblem(problem), mBrief(problem), mLedger(problem.board, problem.regionCount())
    {
    }

    [[nodiscard]] std::size_t movesForATry() const
    {
        double cells = 0;
        for (const Brief::Wants& wants : mBrief.regions)
            cells += std::max(wants.typicalSize, 6.0);
        return static_cast<std::size_t>(movesForACell * cells);
    }

    std::optional<Assignment> find(Random& random, std::size_t moves, const Monitor& monitor)
    {
        // Tries follow the ruler sequence 1, 2, 1, 4: many short ones and a few long.
        for (std::size_t attempt = 1; moves > 0; ++attempt) {
            const std::size_t share = std::min(moves, movesForATry() * (attempt & (~attempt + 1)));
            moves -= share;
            if (auto found = solveFrom(seeder().fresh(random, monitor), random, share, monitor))
                return found;
        }
        return std::nullopt;
    }

    std::optional<Assignment> repair(const Assignment& near, Random& random, std::size_t moves,
                                     const Monitor& monitor)
    {
        Assignment owners = near;
        owners.resize(mProblem.board.size(), unused);
        const auto mended = solveFrom(seeder().mended(owners, random), random, moves, monitor);
        if (!mended)
            return std::nullopt;
        // Mending drags regions out of shape, so those that it moved are rounded off again.
        std::vector<bool> moved(mBrief.regions.size());
        for (std::size_t cell = 0; cell < owners.size(); ++cell) {
            for (const int region : {owners[cell], (*mended)[cell]}) {
                if (owners[cell] != (*mended)[cell] && region >= 0 && region < std::ssize(moved))
                    moved[region] = true;
            }
        }
        const Brief brief = withGroupsPinned(mBrief, *mended, random);
        mLedger.start(brief, *mended);
        polish(brief, moved, random, monitor);
        return mLedger.partition().owners();
    }

    Assignment improve(Assignment best, Random& random, const Monitor& monitor,
                       const Listener& listener)
    {
        Brief brief = withGroupsPinned(mBrief, best, random);
        for (const Aim& aim : mProblem.aims) {
            monitor.report(phrase("Optimising"));
            pursue(aim, brief, best, random, monitor, listener);
        }
        mLedger.start(brief, best);
        polish(brief, std::vector<bool>(brief.regions.size(), true), random, monitor);
        return mLedger.partition().owners();
    }

private:
    const Seeder& seeder()
    {
        if (!mSeeder)
            mSeeder.emplace(mBrief);
        return *mSeeder;
    }

    [[nodiscard]] bool isWorkable(const Assignment& owners) const
    {
        std::vector<bool> present(mBrief.regions.size());
        for (const int owner : owners) {
            if (owner != unused)
                present[owner] = true;
            else if (mBrief.allUsed)
                return false;
        }
        return std::ranges::count(present, false) == 0;
    }

    std::optional<Assignment> solveFrom(const Assignment& owners, Random& random, std::size_t moves,
                                        const Monitor& monitor)
    {
        monitor.check();
        if (!isWorkable(owners))
            return std::nullopt;
        const Brief brief = withGroupsPinned(mBrief, owners, random);
        mLedger.start(brief, owners);
        if (!mend(brief, random, moves, monitor))
            return std::nullopt;
        return mLedger.partition().owners();
    }

    /// Works on the regions of a broken term, or on those that hold them in place.
    bool propose(const Brief& brief, Mover& mover, Random& random)
    {
        const Ledger::Term& term =
            mLedger.term(mLedger.broken()[random.below(mLedger.broken().size())]);
        int region = term.other != unused && random.chance(0.5) ? term.other : term.region;
        const auto anyCellOf = [&](int each) {
            const std::vector<int>& cells = mLedger.partition().cells(each);
            return cells[random.below(cells.size())];
        };
        if (term.kind == Ledger::Term::Kind::Pin && random.chance(leapOdds))
            return mover.leap(region, term.far);
        while (random.chance(spreadOdds))
            region = mover.neighbourOf(region);
        const std::vector<int>& linked = brief.regions[region].linked;
        if (!random.chance(leapOdds))
            return mover.nudge(region);
        return mover.leap(region, linked.empty()
                                      ? static_cast<int>(random.below(mProblem.board.size()))
                                      : anyCellOf(linked[random.below(linked.size())]));
    }

    /// Whatever stays broken grows dearer, until mending it is worth breaking something else.
    bool mend(const Brief& brief, Random& random, std::size_t moves, const Monitor& monitor)
    {
        Mover mover(brief, mLedger, random);
        Pulse pulse(monitor);
        std::size_t nextRaise = 0;
        std::size_t raises = 0;
        for (std::size_t move = 0; move < moves && !mLedger.broken().empty(); ++move) {
            pulse.step();
            if (move == nextRaise) {
                mLedger.raiseWeights(weightStep);
                if (++raises % 16 == 0)
                    mLedger.relaxWeights(weightDecay);
                nextRaise += movesBetweenRaises * mLedger.broken().size();
            }
            if (propose(brief, mover, random) &&
                accepts(mLedger.change() + roundness * mover.roughening(), temperature, random))
                mLedger.keep();
            else
                mLedger.undo();
        }
        return mLedger.broken().empty();
    }

    [[nodiscard]] int valueOf(const Aim& aim, const Assignment& owners) const
    {
        int value = 0;
        for (int cell = 0; cell < mProblem.board.size(); ++cell) {
            if (owners[cell] != aim.region)
                continue;
            value += aim.other ? 0 : 1;
            for (const int neighbour : mProblem.board.neighbours[cell])
                value += owners[neighbour] == aim.other ? 1 : 0;
        }
        return value;
    }

    /// The brief with the aim's value bounded; nothing if that goes past its own bounds.
    [[nodiscard]] std::optional<Brief> bounded(Brief brief, const Aim& aim, int value) const
    {
        if (aim.other) {
            const std::pair<int, int> pair = std::minmax(aim.region, *aim.other);
            const bool mayTouch = !brief.othersApart || brief.borders.contains(pair);
            brief.bound({pair.first, pair.second, 0, mayTouch ? value : std::min(value, 0)});
            return value >= brief.borders.at(pair).least ? std::optional(brief) : std::nullopt;
        }
        Brief::Wants& wants = brief.regions[aim.region];
        (aim.larger ? wants.least : wants.most) = value;
        const bool possible = wants.least <= std::min(wants.most, mProblem.board.size());
        return possible ? std::optional(brief) : std::nullopt;
    }

    /// Asks for a better value until the search fails, and then holds on to the best.
    void pursue(const Aim& aim, Brief& brief, Assignment& best, Random& random,
                const Monitor& monitor, const Listener& listener)
    {
        int stride = 1;
        while (stride > 0) {
            const auto tighter =
                bounded(brief, aim, valueOf(aim, best) + (aim.larger ? stride : -stride));
            if (tighter)
                mLedger.start(*tighter, best);
            if (!tighter ||
                !mend(*tighter, random, movesForATry() / (stride > 1 ? 8 : 1), monitor)) {
                stride /= 2;
                continue;
            }
            best = mLedger.partition().owners();
            stride *= 2;
            if (listener)
                listener(best);
        }
        brief = bounded(brief, aim, valueOf(aim, best)).value();
    }

    /// Anneals some regions' looks, by moves that break nothing and resize no other region.
    void polish(const Brief& brief, const std::vector<bool>& chosen, Random& random,
                const Monitor& monitor)
    {
        constexpr std::size_t sweeps = 120;
        constexpr float firstHeat = 0.45F;
        constexpr float lastHeat = 0.1F;
        std::vector<float> sizes;
        std::vector<int> turns;
        std::vector<std::pair<int, int>> keptSizes;
        for (int region = 0; region < mProblem.regionCount(); ++region) {
            const Brief::Wants& wants = brief.regions[region];
            sizes.push_back(static_cast<float>(std::clamp<double>(
                wants.typicalSize * (0.7 + 0.6 * random.uniform()), wants.least, wants.most)));
            if (chosen[region])
                turns.insert(turns.end(), static_cast<std::size_t>(2.5 * std::sqrt(sizes.back())),
                             region);
            else
                keptSizes.emplace_back(region, mLedger.partition().size(region));
        }
        const auto isKept = [this](const auto& kept) {
            return mLedger.partition().size(kept.first) == kept.second;
        };
        Mover mover(brief, mLedger, random);
        mover.setSizes(std::move(sizes), 0.15F);
        for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
            monitor.check();
            const float heat = std::lerp(firstHeat, lastHeat, static_cast<float>(sweep) / sweeps);
            for (const int region : turns) {
                if (mover.nudge(region) && mLedger.intact() &&
                    accepts(mover.roughening(), heat, random) &&
                    std::ranges::all_of(keptSizes, isKept))
                    mLedger.keep();
                else
                    mLedger.undo();
            }
        }
    }

    const Problem& mProblem;
    Brief mBrief;
    Ledger mLedger;
    std::optional<Seeder> mSeeder;
};

Search::Search(const Problem& problem) : mRun(std::make_unique<Run>(problem)) {}

Search::~Search() = default;

std::size_t Search::usualMoves() const
{
    return 8 * mRun->movesForATry();
}

std::optional<Assignment> Search::find(Random& random, std::size_t moves, const Monitor& monitor)
{
    return mRun->find(random, moves, monitor);
}

std::optional<Assignment> Search::repair(const Assignment& near, Random& random, std::size_t moves,
                                         const Monitor& monitor)
{
    return mRun->repair(near, random, moves, monitor);
}

Assignment Search::improve(const Assignment& valid, Random& random, const Monitor& monitor,
                           const Listener& listener)
{
    return mRun->improve(valid, random, monitor, listener);
}

} // namespace oddsmith::layout
