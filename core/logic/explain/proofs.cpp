#include "logic/explain/proofs.h"

#include <algorithm>
#include <queue>

namespace oddsmith::logic {

std::optional<Proof> Proofs::of(Term goal)
{
    const std::size_t known = mGoals.size();
    const int number = numberOf(goal);
    if (mGoals.size() > known)
        settle(explore(number));
    return mGoals[number].proof;
}

bool Proofs::needsChance(Term goal)
{
    of(goal);
    return mGoals[numberOf(goal)].needsChance;
}

/// The position of the only premise that has the goal's own predicate, if a plain rule has one.
std::optional<std::size_t> Proofs::recursionIn(Term goal, const Proof& proof)
{
    const auto recurs = [&](const Premise& premise) {
        return predicateKey(mTerms, premise.goal) == predicateKey(mTerms, goal);
    };
    if (!proof.instance || proof.instance->clause.statement->probabilistic() ||
        std::ranges::count_if(proof.premises, recurs) != 1)
        return std::nullopt;
    return std::ranges::find_if(proof.premises, recurs) - proof.premises.begin();
}

Proofs::Unrolled Proofs::unrolled(Term goal)
{
    Unrolled result;
    Proof proof = of(goal).value_or(Proof());
    std::vector<Premise> after; // From the last to the first.
    while (const auto at = recursionIn(goal, proof)) {
        ++result.steps;
        Proof inner = of(proof.premises[*at].goal).value_or(Proof());
        if (!recursionIn(goal, inner))
            break;
        const auto call = proof.premises.begin() + static_cast<std::ptrdiff_t>(*at);
        result.premises.insert(result.premises.end(), proof.premises.begin(), call);
        std::reverse_copy(call + 1, proof.premises.end(), std::back_inserter(after));
        proof = std::move(inner);
    }
    for (const Premise& premise : proof.premises) {
        if (!mTerms.is(premise.goal, "$path"_atom, 3)) {
            result.premises.push_back(premise);
            continue;
        }
        // A closure's path and its steps are the engine's own goals, which the designer never sees.
        for (const Term step : mWorld.stepsOf(premise.goal)) {
            ++result.steps;
            const Proof ofStep = of(step).value_or(Proof());
            std::ranges::copy(ofStep.premises, std::back_inserter(result.premises));
        }
    }
    result.premises.insert(result.premises.end(), after.rbegin(), after.rend());
    return result;
}

/// The premises must be settled.
bool Proofs::restsOnChance(Term goal, const Proof& proof)
{
    if (proof.instance && proof.instance->clause.statement->probabilistic())
        return true;
    return isNegation(mTerms, goal) || countedGoal(mProgram, mTerms, goal) ||
           std::ranges::any_of(proof.premises, [&](const Premise& premise) {
               return mGoals[numberOf(premise.goal)].needsChance;
           });
}

int Proofs::numberOf(Term goal)
{
    goal = plainGoal(mProgram, mTerms, goal);
    goal = mUnifier.canonical(emptyFrame(mTerms.variableLimit(goal)), goal);
    const int number = mNumbers.number(goal.bits());
    if (number == std::ssize(mGoals))
        mGoals.push_back({goal});
    return number;
}

/// Lists the ways to a new goal, and to each new goal that those need.
std::vector<Proofs::Candidate> Proofs::explore(int from)
{
    std::vector<Candidate> candidates;
    for (int goal = from; goal < std::ssize(mGoals); ++goal) {
        std::vector<Proof> ways = waysTo(mGoals[goal].term);
        if (ways.empty())
            candidates.push_back({.goal = goal});
        for (Proof& way : ways) {
            Candidate candidate{goal, std::move(way)};
            for (const Premise& premise : candidate.proof.premises) {
                Goal& needed = mGoals[numberOf(premise.goal)];
                if (needed.settled) {
                    candidate.size += needed.size;
                } else {
                    needed.neededBy.push_back(candidates.size());
                    ++candidate.missing;
                }
            }
            candidates.push_back(std::move(candidate));
        }
    }
    return candidates;
}

/// Knuth's form of Dijkstra's algorithm: the smallest proof whose premises are settled goes next.
void Proofs::settle(std::vector<Candidate> candidates)
{
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        if (candidates[index].missing == 0)
            ready.emplace(candidates[index].size, index);
    }
    while (!ready.empty()) {
        Candidate& best = candidates[ready.top().second];
        ready.pop();
        Goal& goal = mGoals[best.goal];
        if (std::exchange(goal.settled, true))
            continue;
        goal.size = best.size;
        goal.needsChance = restsOnChance(goal.term, best.proof);
        if (best.proof.instance || !best.proof.premises.empty())
            goal.proof = std::move(best.proof);
        for (const std::size_t index : std::exchange(goal.neededBy, {})) {
            candidates[index].size += goal.size;
            if (--candidates[index].missing == 0)
                ready.emplace(candidates[index].size, index);
        }
    }
    for (const Candidate& candidate : candidates)
        mGoals[candidate.goal].settled = true; // None may wait for a search that is over.
}

std::vector<Proof> Proofs::waysTo(Term goal)
{
    std::vector<Proof> ways;
    const auto addWays = [&](const Statement& statement, const Frame& frame,
                             const std::optional<Instance>& instance) {
        for (std::vector<Premise>& premises : branchesOf(statement, frame))
            ways.push_back({instance, std::move(premises)});
    };
    if (mTerms.is(goal, "$path"_atom, 3)) {
        ways.emplace_back();
        for (const Term step : mWorld.stepsOf(goal))
            ways.back().premises.push_back({step});
    } else if (isControl(mTerms, goal)) {
        const Statement rule = makeRule(goal, {{goal}}, mTerms);
        addWays(rule, emptyFrame(rule.variableCount), std::nullopt);
    } else {
        for (const Instance& instance : mWorld.instancesOf(goal))
            addWays(*instance.clause.statement, mWorld.frameOf(instance), instance);
    }
    return ways;
}

/// The goals along each way through a body that is known to hold. Only a fork needs running again.
std::vector<std::vector<Premise>> Proofs::branchesOf(const Statement& statement, const Frame& frame)
{
    std::vector<std::vector<Premise>> branches;

    const auto add = [&](const Attempt& attempt) {
        if (!attempt.failed) {
            branches.emplace_back();
            for (const Term goal : attempt.passed) {
                if (goal != "true"_atom)
                    branches.back().push_back(
                        {mUnifier.canonical(attempt.frame, goal), siteIn(statement, goal)});
            }
        }
        constexpr std::size_t mostBranches = 256;
        return branches.size() < mostBranches;
    };

    Attempt straight{frame};
    int at = statement.firstStep;
    for (; at != Step::end && !statement.steps[at].alternative; at = statement.steps[at].next)
        straight.passed.push_back(statement.steps[at].goal);
    if (at != Step::end)
        walkBody(statement, frame, mWorld, mUnifier, add);
    if (branches.empty())
        add(straight);
    return branches;
}

} // namespace oddsmith::logic
