#include "tiles/solve/solver.h"

#include "base/sorting.h"

#include <algorithm>

namespace oddsmith::tiles {
namespace {

constexpr std::size_t workForASite = 2000;
constexpr int linesAhead = 24;
constexpr int troublesForAStrip = 6;
constexpr int longestShortLine = 96;
constexpr std::size_t leastWork = 20'000'000;

} // namespace

Solver::Solver(const Opening& opening, double patience)
    : mOpening(&opening), mPatience(patience), mWave(opening.wave()),
      mChooser(opening.problem, opening.frame), mSweep(mWave.sites(), false), mSet(mWave.words())
{
}

std::vector<int> Solver::solve(Random& random, const Monitor& monitor, const Watcher& watcher)
{
    restart(random);
    // A check costs more with more patterns, so fewer are allowed.
    const std::size_t budget =
        static_cast<std::size_t>(mPatience * leastWork) / (1 + mWave.words() / 4) +
        workForASite * mWave.sites().size() / 4;
    Attempt attempt{random, monitor, watcher, mWave.work() + budget};
    if (mSweep.turns().width > longestShortLine)
        fillBlocks(attempt);
    startLines(attempt);
    if (const auto stuck = fill(attempt))
        throw GaveUp{mOpening->frame.cornerOf(*stuck)};
    return meetGlobalRules(attempt);
}

void Solver::restart(Random& random)
{
    mWave = mOpening->wave();
    mByColumns = mWave.sites().form == Lattice::Form::Square && random.chance(0.5);
    mChooser.restart(mByColumns ? 1 : 0);
    begin({mWave.sites(), mByColumns});
    mTroubles.assign(mWave.sites().size(), 0);
    mExtraWork = 0;
}

void Solver::begin(const Sweep& sweep)
{
    mSweep = sweep;
    mCursor = 0;
    mReopened.clear();
}

/// Decides the first site of each line. Something that runs the whole length of a line, such as a
/// road, would hardly ever find room once the lines before it are filled. On long lines, such
/// things clash in ways that no small repair mends.
void Solver::startLines(Attempt& attempt)
{
    const int length = mSweep.turns().width;
    for (int turn = 0; turn < mSweep.turns().size() && length <= longestShortLine; turn += length) {
        attempt.monitor.check();
        if (mWave.decision(mSweep.siteAt(turn)) == Wave::undecided)
            decide(mSweep.siteAt(turn), attempt);
        if (attempt.mayForget)
            mWave.forget();
    }
}

/// Decides every open site in turn. If the work runs out, returns where.
std::optional<int> Solver::fill(Attempt& attempt)
{
    const int count = mSweep.turns().size();
    const auto isDecided = [&](int turn) {
        return mWave.decision(mSweep.siteAt(turn)) != Wave::undecided;
    };
    for (std::size_t picks = 0;; ++picks) {
        while (!mReopened.empty() && isDecided(*mReopened.begin()))
            mReopened.erase(mReopened.begin());
        while (mCursor < count && isDecided(mCursor))
            ++mCursor;
        const int turn = mReopened.empty() ? mCursor : std::min(mCursor, *mReopened.begin());
        if (turn == count)
            return std::nullopt;
        const int site = mSweep.siteAt(turn);
        if (picks % 16 == 0)
            attempt.monitor.check();
        if (const auto empty = decide(site, attempt)) {
            if (work() > attempt.lastWork)
                return empty;
            repair(site, attempt);
        }
        if (attempt.mayForget)
            mWave.forget();
        if (attempt.watcher)
            attempt.watcher(mWave);
    }
}

/// Narrows a site to mSet, unless that leaves some site with nothing.
std::optional<int> Solver::tryNarrowing(int site)
{
    const std::size_t mark = mWave.mark();
    const auto empty = mWave.narrow(site, mSet.data()) ? mOpening->rules.settle(mWave) : site;
    if (empty)
        mWave.undoTo(mark);
    return empty;
}

std::optional<int> Solver::decide(int site, Attempt& attempt)
{
    std::ranges::fill(mSet, 0);
    addTo(mSet.data(), mChooser.pick(mWave, site, attempt.random));
    if (!tryNarrowing(site))
        return std::nullopt;
    for (Word& word : mSet)
        word = ~word;
    const auto empty = tryNarrowing(site);
    if (empty)
        mLastEmpty = *empty;
    return empty;
}

/// The sites within a square around some, and around their mirror images.
std::vector<int> Solver::around(std::vector<int> centres, int radius) const
{
    const Lattice& sites = mWave.sites();
    const Frame& frame = mOpening->frame;

    for (const Problem::Mirror& mirror : mOpening->problem.mirrors) {
        for (const int centre : std::vector(centres))
            centres.push_back(
                frame.siteOf(mOpening->rules.imageOf(frame.cornerOf(centre), mirror)));
    }
    if (!mOpening->problem.mirrors.empty())
        radius += mOpening->problem.patterns.side - 1;
    std::vector<int> area;
    for (const int centre : centres)
        std::ranges::copy(sites.squareAround(centre, radius), std::back_inserter(area));
    sortDistinct(area);

    return area;
}

/// Gives sites back all that they had at the opening, less what their surroundings rule out.
bool Solver::reopen(const std::vector<int>& centres, int radius, std::vector<int> sites)
{
    std::ranges::copy(around(centres, radius), std::back_inserter(sites));
    std::erase_if(sites, [&](int site) { return mSweep.turnOf(site) == Lattice::outside; });
    const std::size_t mark = mWave.mark();
    for (const int site : sites)
        mWave.replace(site, mOpening->wave().at(site));
    for (const int site : sites) {
        for (int direction = 0; direction < mWave.sites().directions(); ++direction) {
            const int next = mWave.sites().neighbour(site, direction);
            if (next != Lattice::outside &&
                !std::equal(mWave.at(next), mWave.at(next) + mWave.words(),
                            mOpening->wave().at(next)))
                mWave.touch(next);
        }
    }
    if (const int reach = mOpening->rules.reach(); reach > 0)
        std::ranges::copy(around(centres, radius + reach),
                          std::back_inserter(mWave.newlyDecided()));
    mExtraWork += sites.size();
    if (mOpening->rules.settle(mWave)) {
        mWave.undoTo(mark);
        return false;
    }
    for (const int site : sites) {
        if (mSweep.turnOf(site) < mCursor)
            mReopened.insert(mSweep.turnOf(site));
    }
    return true;
}

/// The sites near one whose turn has not come. They may be narrowed by picks that a repair takes
/// back, and would then lead into the same dead end. The whole strip is those in every line, and
/// early on the decided ones too: the first line can bind a road all the way across the map.
std::vector<int> Solver::aheadOf(int site, int reach, bool wholeStrip) const
{
    const Lattice& turns = mSweep.turns();
    const int length = turns.width;
    const int line = mSweep.turnOf(site) / length;
    reach = std::min(reach, length);
    std::vector<int> ahead;
    const bool fromTheStart = wholeStrip && line < longestShortLine;
    const int end = wholeStrip ? turns.height : std::min(line + linesAhead, turns.height);
    for (int y = fromTheStart ? 0 : line; y < end; ++y) {
        for (int x = -reach; x <= reach; ++x) {
            if (const int turn = turns.at(mSweep.turnOf(site) % length + x, y);
                turn >= (fromTheStart ? 0 : mCursor))
                ahead.push_back(mSweep.siteAt(turn));
        }
    }
    return ahead;
}

void Solver::repair(int site, Attempt& attempt)
{
    attempt.monitor.check();
    const int troubles = std::max(mTroubles[site], mTroubles[mLastEmpty]);
    const int radius = 2 + static_cast<int>(attempt.random.below(2 + troubles));
    const bool wholeStrip = troubles >= troublesForAStrip && attempt.random.chance(0.25);
    const int reach = wholeStrip ? 2 * radius + 12 : 12 * troubles;
    reopen({site, mLastEmpty}, radius,
           troubles > 1 ? aheadOf(site, reach, wholeStrip) : std::vector<int>());
    for (const int each : around({site}, 3))
        mTroubles[each] = static_cast<std::uint16_t>(std::min(mTroubles[each] + 1, 4096));
}

} // namespace oddsmith::tiles
