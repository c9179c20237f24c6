#include "generator/variety.h"

namespace oddsmith {

void Variety::addDraws(const Sample& sample)
{
    ++mSamples;
    mAttempts += sample.attempts;
}

void Variety::add(const Sample& sample)
{
    addDraws(sample);
    if (!sample.content || !mSampleHashes.insert(sample.content->hash()).second)
        return;
    if (const auto graph = sample.content->graphHash())
        mGraphHashes.insert(*graph);
}

void Variety::merge(const Variety& other)
{
    mSamples += other.mSamples;
    mAttempts += other.mAttempts;
    mSampleHashes.insert(other.mSampleHashes.begin(), other.mSampleHashes.end());
    mGraphHashes.insert(other.mGraphHashes.begin(), other.mGraphHashes.end());
}

std::optional<std::uint64_t> Variety::distinctGraphs() const
{
    if (mGraphHashes.empty())
        return std::nullopt;
    return mGraphHashes.size();
}

double Variety::acceptanceRate() const
{
    return mAttempts == 0 ? 1 : static_cast<double>(mSamples) / static_cast<double>(mAttempts);
}

} // namespace oddsmith
