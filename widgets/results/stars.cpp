#include "results/stars.h"

#include <algorithm>
#include <cmath>

namespace oddsmith {

bool Stars::holds(const Sample& sample) const
{
    return !mOrigins.empty() && sample.content &&
           std::ranges::find(mOrigins, sample.content->hash(), &Origin::hash) != mOrigins.end();
}

bool Stars::isOfRun(std::size_t position) const
{
    return mOrigins[position].generator.lock() == mRun->generator;
}

void Stars::toggle(Sample sample)
{
    Origin origin{sample.content->hash(), mRun->generator};
    const auto found = std::ranges::find(mOrigins, origin.hash, &Origin::hash);
    if (found != mOrigins.end()) {
        mSamples.erase(mSamples.begin() + (found - mOrigins.begin()));
        mOrigins.erase(found);
    } else {
        for (std::size_t i = 0; i < std::min(mRun->metrics.size(), sample.metrics.size()); ++i)
            origin.metrics[mRun->metrics[i].name] = sample.metrics[i];
        mOrigins.push_back(std::move(origin));
        mSamples.push_back(std::move(sample));
    }
    emit changed();
}

void Stars::clear()
{
    mSamples.clear();
    mOrigins.clear();
    emit changed();
}

void Stars::followRun()
{
    for (std::size_t position = 0; position < mSamples.size(); ++position) {
        const auto& known = mOrigins[position].metrics;
        std::vector<double>& values = mSamples[position].metrics;
        values.clear();
        for (const Metric& metric : mRun->metrics)
            values.push_back(known.contains(metric.name) ? known.at(metric.name) : std::nan(""));
    }
}

} // namespace oddsmith
