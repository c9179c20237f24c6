#pragma once

#include "layout/search/search.h"
#include "layout/solve/lowering.h"

namespace oddsmith::layout {

/// One plan on one ground, and the solvers' turns at it. For one thread.
class Stage {
public:
    struct Request {
        std::optional<Assignment> near;
        bool improveNear = false;
        int rounds = 0; ///< Each has twice the work of the last.
        Search::Listener listener;
    };
    /// Nothing, if the work runs out.
    using Result = std::variant<std::monostate, Assignment, Impasse>;

    static constexpr int mostRounds = 8;

    Stage(const Layout& layout, const PlanPath& path, Ground ground);

    [[nodiscard]] const Ground& ground() const { return mGround; }
    [[nodiscard]] const Lowered& lowered() const { return mLowered; }

    [[nodiscard]] std::optional<Impasse> refuteQuickly(const Monitor& monitor) const;
    /// Call it only if there is no quick proof.
    Result solve(const Request& request, Random& random, const Monitor& monitor);

private:
    Search& search();
    std::optional<Assignment> mend(const Request& request, Random& random, const Monitor& monitor);
    Result playRound(int round, const Request& request, Random& random, const Monitor& monitor);
    std::optional<Assignment> finish(const Assignment& valid, const Request& request,
                                     Random& random, const Monitor& monitor);
    Result askClingo(int conflicts, Random& random, const Monitor& monitor);
    [[nodiscard]] Impasse clashWithRules(int conflicts, Random& random,
                                         const Monitor& monitor) const;
    [[nodiscard]] bool hasRules() const;
    [[nodiscard]] bool obeys(const Assignment& assignment, const Monitor& monitor) const;

    Ground mGround;
    Lowered mLowered;
    std::optional<Search> mSearch;
};

} // namespace oddsmith::layout
