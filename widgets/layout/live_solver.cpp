#include "layout/live_solver.h"

#include "layout/space/space.h"

#include <mutex>
#include <set>

namespace oddsmith::layout {
namespace {

constexpr int pollMilliseconds = 30;
constexpr int slowMilliseconds = 250;

bool haveSameCells(const Space& one, const Space& other)
{
    const auto samePlace = [](const Space::Cell& first, const Space::Cell& second) {
        return first.centre.x == second.centre.x && first.centre.y == second.centre.y;
    };
    return &one == &other ||
           (one.form == other.form && std::ranges::equal(one.cells, other.cells, samePlace));
}

/// Maps are matched to layouts by name, so a region that was renamed would lose its place.
MapPointer withNamesOf(const Layout& layout, MapPointer map)
{
    if (!map)
        return map;
    std::vector<std::string> names = regionNames(layout);
    if (layout.groups) {
        for (const Region& group : layout.groups->regions)
            names.push_back(group.name);
    }
    std::set<std::string> fresh(names.begin(), names.end());
    std::vector<std::size_t> orphans;
    for (std::size_t index = 0; index < map->regions.size(); ++index) {
        if (fresh.erase(map->regions[index].name) == 0)
            orphans.push_back(index);
    }
    std::erase_if(names, [&](const std::string& name) { return !fresh.contains(name); });
    if (orphans.empty() || orphans.size() != names.size())
        return map;
    auto renamed = std::make_shared<RegionMap>(*map);
    for (std::size_t index = 0; index < names.size(); ++index)
        renamed->regions[orphans[index]].name = names[index];
    return renamed;
}

} // namespace

/// What the worker has so far. Being read on a timer, it cannot flood the window.
struct LiveSolver::Mailbox {
    struct News {
        std::shared_ptr<const Blueprint> blueprint;
        std::shared_ptr<const Space> space;
        MapPointer best;
    };

    template <typename Item>
    void post(Item News::*slot, Item item)
    {
        const std::scoped_lock lock(mutex);
        news.*slot = std::move(item);
    }

    News take()
    {
        const std::scoped_lock lock(mutex);
        return std::exchange(news, {});
    }

    /// A layout with mistakes still has a space to show them on.
    std::shared_ptr<const Blueprint> draft(const Layout& layout, const std::filesystem::path& path,
                                           const Monitor& monitor, const Blueprint* earlier)
    {
        try {
            auto blueprint = std::make_shared<const Blueprint>(layout, path, monitor, earlier);
            post(&News::blueprint, blueprint);
            post(&News::space, blueprint->space());
            return blueprint;
        } catch (const Failure&) {
            post(&News::space, buildSpace(layout.space, path, monitor));
            throw;
        }
    }

    std::mutex mutex;
    News news;
};

LiveSolver::LiveSolver()
{
    mPoll.setInterval(pollMilliseconds);
    connect(&mPoll, &QTimer::timeout, this, [this] {
        const auto before = std::tuple(mSpace, mMap, mSlow);
        collect();
        mSlow = mClock.elapsed() > slowMilliseconds;
        mStale = mStale || (mSlow && mState == State::Searching);
        if (before != std::tuple(mSpace, mMap, mSlow))
            emit changed();
    });
    connect(&mTask, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
        if (problems.empty())
            return;
        collect();
        mFault = problems.front().message;
        finish(mState == State::Improving ? State::Stopped : State::Failed);
    });
}

void LiveSolver::request(Layout layout, const std::filesystem::path& path, Effort effort)
{
    mMap = withNamesOf(layout, mMap);
    mMailbox = std::make_shared<Mailbox>();
    mState = State::Searching;
    mSlow = false;
    mImpasse.reset();
    mClock.start();
    mPoll.start();
    mRolls += effort == Effort::Mend ? 0 : 1;

    // Rerolls have a stream of their own, so that they do not repeat the gallery.
    const Random stream = mRolls == 0 ? Random(1).branch(0) : Random(0).branch(mRolls);
    mTask.start([this, wanted = std::move(layout), path, effort, stream, mailbox = mMailbox,
                 earlier = mBlueprint, last = mMap](const Monitor& monitor) -> Task::Finish {
        const auto blueprint = mailbox->draft(wanted, path, monitor, earlier.get());
        SolveOptions options;
        if (effort != Effort::Afresh && last && haveSameCells(*last->space, *blueprint->space()))
            options.near = last;
        options.improveNear = effort == Effort::Improve;
        options.onBetter = [&](const MapPointer& best) {
            mailbox->post(&Mailbox::News::best, best);
        };
        Random random = stream;
        return [this, outcome = solve(*blueprint, random, monitor, options)] {
            collect();
            if (const auto* found = std::get_if<MapPointer>(&outcome))
                mMap = *found;
            else
                mImpasse = std::get<Impasse>(outcome);
            mMilliseconds = mClock.elapsed();
            finish(mImpasse ? State::Impossible : State::Solved);
        };
    });
    emit changed();
}

void LiveSolver::adopt(MapPointer map)
{
    mTask.stop();
    mSpace = map->space;
    mMap = std::move(map);
    mImpasse.reset();
    mMilliseconds.reset();
    finish(State::Solved);
}

void LiveSolver::stop()
{
    if (!isBusy())
        return;
    mTask.stop();
    collect();
    finish(State::Stopped);
}

MapPointer LiveSolver::map() const
{
    return mMap && mSpace && haveSameCells(*mMap->space, *mSpace) ? mMap : nullptr;
}

void LiveSolver::collect()
{
    const Mailbox::News news = mMailbox->take();
    if (news.blueprint)
        mBlueprint = news.blueprint;
    if (news.space)
        mSpace = news.space;
    if (news.best) {
        mMap = news.best;
        mState = State::Improving;
        mStale = false;
    }
}

void LiveSolver::finish(State state)
{
    mPoll.stop();
    mStale = state == State::Stopped ? mState != State::Improving : state != State::Solved;
    mState = state;
    emit changed();
}

} // namespace oddsmith::layout
