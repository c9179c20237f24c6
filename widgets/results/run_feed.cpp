#include "results/run_feed.h"

#include <iterator>

namespace oddsmith {

RunFeed::RunFeed()
{
    // A quick run is over within one interval, and so appears whole.
    mPace.setInterval(120);
    mPace.setSingleShot(true);
    connect(&mPace, &QTimer::timeout, this, &RunFeed::flush);
}

void RunFeed::begin(RunResults run)
{
    // While a slider is dragged, each run is cut short by the next. It should still be seen.
    if (!mWaiting.empty())
        flush();
    mShown.finished = true;
    mComing = std::move(run);
    mComing->finished = false;
}

void RunFeed::add(std::vector<Sample> samples)
{
    if (!isRunning() || samples.empty())
        return;
    std::ranges::move(samples, std::back_inserter(mWaiting));
    if (!mPace.isActive())
        mPace.start();
}

void RunFeed::finish()
{
    if (mWaiting.empty())
        mComing.reset();
    (mComing ? *mComing : mShown).finished = true;
    flush();
}

void RunFeed::clear()
{
    mPace.stop();
    mWaiting.clear();
    mComing.reset();
    mShown = {};
    emit replaced();
}

void RunFeed::flush()
{
    mPace.stop();
    if (mComing) {
        mShown = std::move(*mComing);
        mComing.reset();
        mShown.samples = std::exchange(mWaiting, {});
        emit replaced();
        return;
    }
    std::ranges::move(mWaiting, std::back_inserter(mShown.samples));
    mWaiting.clear();
    emit grown();
}

} // namespace oddsmith
