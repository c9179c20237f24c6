#include "generator/summary.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {

void Summary::add(double value)
{
    if (!std::isfinite(value))
        return;
    mLeast = mCount == 0 ? value : std::min(mLeast, value);
    mGreatest = mCount == 0 ? value : std::max(mGreatest, value);
    mWhole = mWhole && value == std::trunc(value);

    // Welford's update, which keeps its precision when the spread is small beside the mean.
    ++mCount;
    const double distance = value - mMean;
    mMean += distance / static_cast<double>(mCount);
    mSquaredDistances += distance * (value - mMean);
}

double Summary::deviation() const
{
    return mCount < 2 ? 0 : std::sqrt(mSquaredDistances / static_cast<double>(mCount - 1));
}

double Summary::standardError() const
{
    return mCount < 2 ? 0 : deviation() / std::sqrt(static_cast<double>(mCount));
}

} // namespace oddsmith
