#include "layout/solve/stage.h"

#include "base/clash.h"

namespace oddsmith::layout {
namespace {

constexpr int firstConflicts = 2000;
constexpr std::size_t mostMoves = 40'000'000; ///< Of any round after the second.
constexpr int localRounds = 2;
constexpr int repairs = 6;
constexpr int failedRepairs = 3;
constexpr int guessesAtRules = 3; ///< In each round. Each costs a run of clingo.

int changeBetween(const Assignment& before, const Assignment& after)
{
    int cells = 0;
    for (std::size_t cell = 0; cell < before.size(); ++cell)
        cells += before[cell] != after[cell] ? 1 : 0;
    return cells;
}

} // namespace

Stage::Stage(const Layout& layout, const PlanPath& path, Ground ground)
    : mGround(std::move(ground)), mLowered(lower(layout, path, mGround))
{
}

std::optional<Impasse> Stage::refuteQuickly(const Monitor& monitor) const
{
    if (const auto refutation = refuteCheaply(mLowered.problem, monitor))
        return mLowered.impasseOf(*refutation);
    return std::nullopt;
}

Stage::Result Stage::solve(const Request& request, Random& random, const Monitor& monitor)
{
    if (auto mended = mend(request, random, monitor))
        return std::move(*mended);
    for (int round = 0; round < request.rounds; ++round) {
        if (round > 1 && (search().usualMoves() << round) > mostMoves)
            break;
        if (round > 0)
            monitor.report(phrase("Searching harder"), static_cast<double>(round) / request.rounds);
        Result result = playRound(round, request, random, monitor);
        if (!std::holds_alternative<std::monostate>(result))
            return result;
    }
    return {};
}

Search& Stage::search()
{
    if (!mSearch)
        mSearch.emplace(mLowered.problem);
    return *mSearch;
}

/// Repairs wander, so it makes a few and keeps the one that changes least.
std::optional<Assignment> Stage::mend(const Request& request, Random& random,
                                      const Monitor& monitor)
{
    if (!request.near)
        return std::nullopt;
    const Assignment& near = *request.near;
    std::optional<Assignment> best;
    int failures = 0;
    for (int attempt = 0; attempt < repairs && failures < (best ? 1 : failedRepairs); ++attempt) {
        auto mended = search().repair(near, random, search().usualMoves() / 8, monitor);
        if (!mended || !obeys(*mended, monitor))
            ++failures;
        else if (!best || changeBetween(near, *mended) < changeBetween(near, *best))
            best = std::move(mended);
        if (best && (*best == near || hasRules()))
            break;
    }
    if (best && request.improveNear)
        return finish(*best, request, random, monitor).value_or(*best);
    return best;
}

Stage::Result Stage::playRound(int round, const Request& request, Random& random,
                               const Monitor& monitor)
{
    const Problem& problem = mLowered.problem;
    const int conflicts = firstConflicts << round;
    std::optional<Assignment> valid =
        search().find(random, search().usualMoves() << round, monitor);
    // Of a large problem, decide() sees only the cells around the pins.
    if (!valid && (suitsSat(problem) || round < localRounds)) {
        Decision decision = decide(problem, random, conflicts, monitor);
        if (const auto* refutation = std::get_if<Refutation>(&decision))
            return mLowered.impasseOf(*refutation);
        if (auto* assignment = std::get_if<Assignment>(&decision))
            valid = std::move(*assignment);
    }
    // The search knows nothing of the designer's rules, so it can only guess at them.
    for (int guess = 0; valid && guess < guessesAtRules * (round + 1); ++guess) {
        if (auto finished = finish(*valid, request, random, monitor))
            return std::move(*finished);
        valid = search().find(random, search().usualMoves(), monitor);
    }
    if (hasRules() && suitsClingo(problem))
        return askClingo(5 * conflicts, random, monitor);
    return {};
}

/// Nothing, if the designer's rules reject the result.
std::optional<Assignment> Stage::finish(const Assignment& valid, const Request& request,
                                        Random& random, const Monitor& monitor)
{
    const bool heard = request.listener && !hasRules() && !mLowered.problem.aims.empty();
    if (heard)
        request.listener(valid);
    Assignment best =
        search().improve(valid, random, monitor, heard ? request.listener : Search::Listener());
    return obeys(best, monitor) ? std::optional(std::move(best)) : std::nullopt;
}

Stage::Result Stage::askClingo(int conflicts, Random& random, const Monitor& monitor)
{
    AspResult result =
        solveWithClingo(mLowered.problem, mLowered.rules, random, conflicts, monitor);
    if (result.verdict == AspResult::Verdict::Impossible)
        return clashWithRules(conflicts, random, monitor);
    if (result.verdict == AspResult::Verdict::OutOfBudget)
        return {};
    return finish(result.assignment, {}, random, monitor).value_or(result.assignment);
}

Impasse Stage::clashWithRules(int conflicts, Random& random, const Monitor& monitor) const
{
    const auto clashes = [&](const Demands& demands) -> std::optional<bool> {
        const Lowered fewer = mLowered.keeping(demands);
        const auto verdict =
            solveWithClingo(fewer.problem, fewer.rules, random, conflicts, monitor).verdict;
        if (verdict == AspResult::Verdict::OutOfBudget)
            return std::nullopt;
        return verdict == AspResult::Verdict::Impossible;
    };
    Refutation refutation{phrase("no layout obeys these rules")};
    if (!clashes({}).value_or(false)) {
        const Clash clash = minimalClash(allDemands(mLowered.culprits.size()), clashes);
        refutation = {phrase("no layout obeys these rules and also meets the demands below"),
                      clash.demands, clash.minimal};
    }
    Impasse impasse = mLowered.impasseOf(refutation);
    impasse.place = mLowered.rules.place;
    return impasse;
}

bool Stage::hasRules() const
{
    return mLowered.rules.text.find_first_not_of(" \t\n") != std::string::npos;
}

bool Stage::obeys(const Assignment& assignment, const Monitor& monitor) const
{
    return !hasRules() || obeysRules(mLowered.problem, mLowered.rules, assignment, monitor);
}

} // namespace oddsmith::layout
