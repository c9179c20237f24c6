#include "logic/explain/explanation.h"

#include "logic/explain/dead_ends.h"
#include "logic/explain/proofs.h"
#include "logic/explain/tosses.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {

using Kind = Reason::Kind;

class Explanation::Tree {
public:
    Tree(const Model& model, World world, Monitor monitor)
        : mProgram(model.program), mTerms(model.terms), mMonitor(std::move(monitor)),
          mTosses(model, std::move(world)), mEffort(UINT64_MAX, mMonitor), mUnifier(mTerms, mEffort)
    {
        startAfresh();
    }

    /// A solver that has thrown is left half way, so the next question gets a new one.
    template <typename Work>
    auto guarded(Work work)
    {
        try {
            return work();
        } catch (const Failure&) {
            startAfresh();
            throw;
        }
    }

    Reason ask(std::string_view text)
    {
        const auto typed = parseTerm(text, mTerms);
        if (!typed || !mTerms.isCallable(typed->term))
            throw Failure(Ending::Usage, {},
                          phrase("“%1” is not an atom; write one such as open(1,2)", text));
        try {
            return judge({typed->term}, noParent);
        } catch (const Failure& failure) {
            const bool inGoal =
                failure.ending() == Ending::Fault && failure.diagnostics().front().place.line == 0;
            throw Failure(inGoal ? Ending::Usage : failure.ending(), failure.diagnostics());
        }
    }

    std::vector<Reason> below(const Reason& reason)
    {
        if (!reason.expandable)
            return {};
        const Node node = mNodes[reason.id];
        if (reason.kind == Kind::Negation)
            return {judge({mTerms.argument(node.goal, 0), node.site}, reason.id)};
        if (reason.kind == Kind::Unproved)
            return deadEndsBelow(reason.id);
        if (node.generation != mGeneration)
            mWorld->answers(node.goal, node.site);

        std::vector<Reason> reasons;
        for (const Premise& premise :
             reason.kind == Kind::Count ? countedBy(node) : mProofs->unrolled(node.goal).premises)
            reasons.push_back(holding(premise, reason.id));
        return reasons;
    }

private:
    static constexpr int noParent = -1;

    struct Node {
        Term goal;
        Site site;
        int parent = noParent;
        int generation = 0; ///< Of the solver that knows it.
    };

    void startAfresh()
    {
        ++mGeneration;
        mWorld = std::make_unique<Derivations>(mProgram, mTerms, mMonitor,
                                               std::bind_front(&Tosses::decide, &mTosses));
        mProofs = std::make_unique<Proofs>(mProgram, mTerms, *mWorld, mUnifier);
    }

    Term renumbered(Term goal)
    {
        return mUnifier.canonical(emptyFrame(mTerms.variableLimit(goal)), goal);
    }

    [[nodiscard]] bool isOwn(Term goal) const
    {
        return mProgram.own.find(predicateKey(mTerms, goal)) != nullptr;
    }

    Reason judge(const Premise& premise, int parent)
    {
        const std::vector<Term> answers = mWorld->answers(renumbered(premise.goal), premise.site);
        return answers.empty() ? failing(premise, parent)
                               : holding({answers.front(), premise.site}, parent);
    }

    /// A reason with all that does not depend on the designer's clauses.
    Reason begin(const Premise& premise, bool holds, int parent)
    {
        const Term goal = renumbered(plainGoal(mProgram, mTerms, premise.goal));
        Reason reason{.id = static_cast<int>(mNodes.size()),
                      .kind = Kind::BuiltIn,
                      .holds = holds,
                      .goal = goalText(mTerms, premise.goal),
                      .grounds = holds ? phrase("built in") : phrase("built in, and false"),
                      .place = {mProgram.files.front().name()}};
        mNodes.push_back({goal, premise.site, parent, mGeneration});
        if (premise.site.statement != nullptr)
            reason.place = mProgram.place(*premise.site.statement, premise.site.goal);
        if (isNegation(mTerms, goal)) {
            reason.kind = Kind::Negation;
            reason.grounds =
                holds ? phrase("what it denies does not hold") : phrase("what it denies holds");
            reason.expandable = true;
        } else if (countedGoal(mProgram, mTerms, goal)) {
            const std::size_t count = countedBy(mNodes.back()).size();
            reason.kind = Kind::Count;
            reason.grounds =
                count == 1 ? phrase("there is 1 answer") : phrase("there are %1 answers", count);
            reason.expandable = count > 0;
        }
        return reason;
    }

    std::vector<Premise> countedBy(const Node& node)
    {
        const Term counted = countedGoal(mProgram, mTerms, node.goal).value();
        std::vector<Premise> premises;
        for (const Term answer : mWorld->answers(renumbered(counted), node.site))
            premises.push_back({answer, node.site});
        return premises;
    }

    Reason holding(const Premise& premise, int parent)
    {
        Reason reason = begin(premise, true, parent);
        const Term goal = mNodes.back().goal;
        const std::optional<Proof> proof = mProofs->of(goal);
        if (!proof)
            return reason;
        reason.expandable = !proof->premises.empty();
        reason.routine = std::ranges::none_of(
            proof->premises, [&](const Premise& each) { return mProofs->needsChance(each.goal); });
        if (!proof->instance) {
            reason.kind = Kind::Goals;
            reason.grounds = phrase("by its parts");
            return reason;
        }
        const Statement& statement = *proof->instance->clause.statement;
        reason.place = mProgram.place(statement);
        reason.kind = reason.expandable ? Kind::Rule : Kind::Fact;
        reason.grounds = reason.expandable ? phrase("by a rule") : phrase("a fact");
        if (statement.probabilistic()) {
            reason.kind = Kind::Toss;
            reason.grounds = describeToss(*proof->instance);
        } else if (const std::size_t steps = mProofs->unrolled(goal).steps; steps > 1) {
            reason.kind = Kind::Steps;
            reason.grounds = phrase("in %1 steps", steps);
        }
        return reason;
    }

    Phrase describeToss(const Instance& instance)
    {
        return mTosses.describe(instance, mWorld->frameOf(instance), mTerms);
    }

    Reason failing(const Premise& premise, int parent)
    {
        Reason reason = begin(premise, false, parent);
        const Term goal = mNodes.back().goal;
        if (!isOwn(goal) && !isControl(mTerms, goal))
            return reason;
        const std::vector<Clause> clauses = clausesMatching(mProgram, mTerms, mUnifier, goal);
        reason.kind = Kind::Unproved;
        reason.expandable = !clauses.empty() || !isOwn(goal);
        if (reason.place.line == 0 && !clauses.empty())
            reason.place = mProgram.place(*clauses.front().statement);
        if (!reason.expandable) {
            reason.grounds = phrase("no fact or rule gives it");
        } else if (isAbove(goal, parent)) {
            reason.kind = Kind::Cycle;
            reason.grounds = phrase("leads back in a circle");
            reason.expandable = false;
        } else if (const auto toss = onlyLostToss(goal, clauses)) {
            return lost(*toss);
        } else {
            reason.routine = isOwn(goal) && !isPossible(goal);
            reason.grounds = reason.routine             ? phrase("holds in no world")
                             : nearMisses(goal).formCut ? phrase("cut off: every way in is shut")
                                                        : phrase("does not hold");
        }
        return reason;
    }

    [[nodiscard]] bool isAbove(Term goal, int node) const
    {
        while (node != noParent && mNodes[node].goal != goal)
            node = mNodes[node].parent;
        return node != noParent;
    }

    /// An atom that only one toss could have given needs no row for itself and another for that.
    std::optional<Instance> onlyLostToss(Term goal, std::span<const Clause> clauses)
    {
        if (clauses.size() != 1 || !clauses.front().statement->probabilistic())
            return std::nullopt;
        const NearMisses misses = nearMisses(goal);
        const DeadEnds ends = findDeadEnds(goal, clauses, misses, mTerms, *mWorld, mUnifier);
        if (misses.formCut || ends.listed.size() != 1 || ends.listed.front().premise)
            return std::nullopt;
        return ends.listed.front().instance;
    }

    Reason lost(const Instance& toss)
    {
        const Term head = mUnifier.canonical(mWorld->frameOf(toss), toss.clause.head);
        return {.kind = Kind::Toss,
                .goal = goalText(mTerms, head),
                .grounds = describeToss(toss),
                .place = mProgram.place(*toss.clause.statement)};
    }

    std::vector<Reason> deadEndsBelow(int parent)
    {
        const Node node = mNodes[parent];
        std::vector<Clause> clauses = clausesMatching(mProgram, mTerms, mUnifier, node.goal);
        const Statement parts = makeRule(node.goal, {{node.goal}}, mTerms);
        if (!isOwn(node.goal))
            clauses.push_back({node.goal, &parts});
        const DeadEnds ends =
            findDeadEnds(node.goal, clauses, nearMisses(node.goal), mTerms, *mWorld, mUnifier);

        std::vector<Reason> reasons;
        for (const DeadEnd& end : ends.listed) {
            if (!end.premise) {
                reasons.push_back(lost(end.instance));
                continue;
            }
            const Site& site = end.premise->site;
            reasons.push_back(
                failing({end.premise->goal, site.statement != nullptr ? site : node.site}, parent));
        }
        if (!ends.complete)
            reasons.push_back(
                {.kind = Kind::More, .goal = "…", .grounds = phrase("more ways fail")});
        return reasons;
    }

    /// Gives `otherwise` if the goal can be run only within one world.
    template <typename Result, typename Work>
    Result inAllWorlds(Result otherwise, Work work)
    {
        if (mTooHardForAllWorlds)
            return otherwise;
        try {
            if (!mAllWorlds)
                mAllWorlds = std::make_unique<Derivations>(mProgram, mTerms, mMonitor, nullptr);
            return work(*mAllWorlds);
        } catch (const Failure& failure) {
            mAllWorlds.reset();
            mMonitor.check();
            mTooHardForAllWorlds = failure.ending() != Ending::Fault;
            return otherwise;
        }
    }

    bool isPossible(Term goal)
    {
        return inAllWorlds(true, [&](Derivations& all) { return !all.answers(goal, {}).empty(); });
    }

    NearMisses nearMisses(Term goal)
    {
        const bool grounded = isOwn(goal) && inAllWorlds(false, [&](Derivations& all) {
                                  return !all.answers(goal, {}).empty();
                              });
        return grounded ? findNearMisses(goal, mProgram, mTerms, *mWorld, *mAllWorlds, mUnifier)
                        : NearMisses();
    }

    const Program& mProgram;
    Terms mTerms;
    Monitor mMonitor;
    Tosses mTosses;
    Effort mEffort;
    Unifier mUnifier;

    std::unique_ptr<Derivations> mWorld;
    std::unique_ptr<Proofs> mProofs;
    int mGeneration = 0;
    std::unique_ptr<Derivations> mAllWorlds;
    bool mTooHardForAllWorlds = false;
    std::vector<Node> mNodes; ///< By Reason::id.
};

Explanation::Explanation(const Model& model, std::vector<int> world, Monitor monitor)
    : mTree(std::make_unique<Tree>(model, std::move(world), std::move(monitor)))
{
}

Explanation::~Explanation() = default;

Reason Explanation::ask(std::string_view goal)
{
    return mTree->guarded([&] { return mTree->ask(goal); });
}

std::vector<Reason> Explanation::below(const Reason& reason)
{
    return mTree->guarded([&] { return mTree->below(reason); });
}

} // namespace oddsmith::logic
