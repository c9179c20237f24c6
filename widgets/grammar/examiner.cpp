#include "grammar/examiner.h"

#include "grammar/check.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

Finding findingFor(const Grammar& grammar, const Mission& mission, const Monitor& monitor)
{
    Finding finding;
    if (!mistakesIn(grammar).empty()) {
        finding.message = phrase("The grammar has errors. Mend those first.");
        return finding;
    }
    const auto failure = problemsOf(
        [&] { finding = findDerivations(Rulebook(grammar), mission, monitor, {.chains = 1}); });
    if (!failure.empty())
        finding.message = failure.front().message;
    return finding;
}

} // namespace

Examiner::Examiner()
{
    mPause.setSingleShot(true);
    mPause.setInterval(40);
    connect(&mPause, &QTimer::timeout, this, &Examiner::startNext);
}

void Examiner::examine(const Grammar& grammar, int first)
{
    mFirst = first;
    Grammar rules = grammar;
    std::vector<Mission> missions = std::exchange(rules.examples, {});
    for (Mission& mission : missions) {
        for (Mission::Node& node : mission.nodes)
            node.position.reset();
    }
    if (rules != mGrammar)
        mCases.clear();
    else if (std::ranges::equal(mCases, missions, {}, &Case::mission))
        return;

    std::vector<Case> cases;
    for (Mission& mission : missions) {
        const auto known = std::ranges::find(mCases, mission, &Case::mission);
        cases.push_back(known != mCases.end() ? *known : Case{std::move(mission)});
    }
    mGrammar = std::move(rules);
    mCases = std::move(cases);
    mTask.stop();
    mPause.start();
}

const Finding* Examiner::findingOf(int index) const
{
    if (index < 0 || index >= std::ssize(mCases))
        return nullptr;
    const std::optional<Finding>& finding = mCases[index].finding;
    return finding ? &*finding : nullptr;
}

void Examiner::startNext()
{
    const auto count = static_cast<int>(mCases.size());
    for (int offset = 0; offset < count; ++offset) {
        const int index = (std::max(mFirst, 0) + offset) % count;
        if (mCases[index].finding)
            continue;
        mTask.start([this, index, rules = mGrammar,
                     mission = mCases[index].mission](const Monitor& monitor) {
            return [this, index, finding = findingFor(rules, mission, monitor)] {
                mCases[index].finding = finding;
                mPause.start();
                emit found();
            };
        });
        return;
    }
}

} // namespace oddsmith::grammar
