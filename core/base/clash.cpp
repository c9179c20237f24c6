#include "base/clash.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace oddsmith {
namespace {

using Range = std::span<const int>;

Demands joined(Range first, Range second)
{
    Demands both;
    std::ranges::set_union(first, second, std::back_inserter(both));
    return both;
}

/// Junker's QuickXplain: the candidates that `kept` needs in order to clash, given that it clashes
/// with all of them.
Demands needed(const Demands& kept, bool keptGrew, Range candidates,
               const std::function<bool(const Demands&)>& proved)
{
    if (keptGrew && proved(kept))
        return {};
    if (candidates.size() <= 1)
        return {candidates.begin(), candidates.end()};
    const Range front = candidates.first(candidates.size() / 2);
    const Range back = candidates.subspan(front.size());
    const Demands ofBack = needed(joined(kept, front), true, back, proved);
    return joined(needed(joined(kept, ofBack), !ofBack.empty(), front, proved), ofBack);
}

/// A remedy is a set of demands without which the rest can be met, so every clash has a member of
/// every remedy. This tries the smallest set that has one of each known remedy. Either that set
/// clashes, or it leads to a new remedy.
class SmallestSearch {
public:
    struct GaveUp {};

    SmallestSearch(const Demands& all, const ClashTest& test) : mAll(all), mTest(test) {}

    std::optional<Demands> run(std::size_t sizeToBeat)
    {
        for (std::size_t size = 0; size < sizeToBeat;) {
            Demands chosen;
            if (!touchEveryRemedy(chosen, size)) {
                ++size;
                continue;
            }
            std::ranges::sort(chosen);
            if (clashes(chosen))
                return chosen;
            mRemedies.emplace_back();
            grow(chosen, mAll);
            std::ranges::sort(mRemedies, {}, &Demands::size);
        }
        return std::nullopt;
    }

private:
    bool clashes(const Demands& demands)
    {
        const std::optional<bool> answer = mTest(demands);
        if (!answer)
            throw GaveUp{};
        return *answer;
    }

    /// Adds the candidates that can be met as well. The others go into the newest remedy.
    void grow(Demands& met, Range candidates)
    {
        Demands more = joined(met, candidates);
        if (more.size() == met.size() || (more.size() < mAll.size() && !clashes(more))) {
            met = std::move(more);
        } else if (candidates.size() == 1) {
            mRemedies.back().push_back(candidates.front());
        } else {
            grow(met, candidates.first(candidates.size() / 2));
            grow(met, candidates.subspan(candidates.size() / 2));
        }
    }

    bool touchEveryRemedy(Demands& chosen, std::size_t most)
    {
        constexpr std::size_t mostSteps = 20'000'000;
        mSteps += 1 + mRemedies.size() * chosen.size();
        if (mSteps > mostSteps)
            throw GaveUp{};
        const auto untouched = std::ranges::find_if(mRemedies, [&](const Demands& remedy) {
            return std::ranges::none_of(
                chosen, [&](int demand) { return std::ranges::binary_search(remedy, demand); });
        });
        if (untouched == mRemedies.end())
            return true;
        if (chosen.size() == most)
            return false;
        for (const int demand : *untouched) {
            chosen.push_back(demand);
            if (touchEveryRemedy(chosen, most))
                return true;
            chosen.pop_back();
        }
        return false;
    }

    const Demands& mAll;
    const ClashTest& mTest;
    std::vector<Demands> mRemedies;
    std::size_t mSteps = 0;
};

} // namespace

Demands allDemands(std::size_t count)
{
    Demands demands(count);
    std::iota(demands.begin(), demands.end(), 0);
    return demands;
}

Clash minimalClash(const Demands& clashing, const ClashTest& clashes)
{
    Clash clash;
    clash.demands = needed({}, false, clashing, [&](const Demands& some) {
        const std::optional<bool> answer = clashes(some);
        clash.minimal = clash.minimal && answer.has_value();
        return answer.value_or(false);
    });
    return clash;
}

std::optional<Demands> smallerClash(const Demands& all, std::size_t sizeToBeat,
                                    const ClashTest& clashes)
{
    try {
        return SmallestSearch(all, clashes).run(sizeToBeat);
    } catch (const SmallestSearch::GaveUp&) {
        return std::nullopt;
    }
}

} // namespace oddsmith
