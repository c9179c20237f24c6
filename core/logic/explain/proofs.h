#pragma once

#include "logic/explain/body_walk.h"

namespace oddsmith::logic {

/// The last step of a proof.
struct Proof {
    std::optional<Instance> instance; ///< Nothing, for a goal made of other goals.
    std::vector<Premise> premises;
};

/// Chooses for each goal that holds the proof with the fewest steps. A premise always has a smaller
/// proof than its conclusion, so no proof leans on itself, whatever cycles the rules have.
class Proofs {
public:
    /// The arguments must outlive this.
    Proofs(const Program& program, Terms& terms, Derivations& world, Unifier& unifier)
        : mProgram(program), mTerms(terms), mWorld(world), mUnifier(unifier)
    {
    }

    /// For an answer that the world has given, or a premise of a proof. Built-ins and negations
    /// have no proof.
    std::optional<Proof> of(Term goal);
    /// Whether that proof rests on a toss, or may do so through a negation or a count.
    bool needsChance(Term goal);

    struct Unrolled {
        std::vector<Premise> premises;
        std::size_t steps = 0;
    };
    /// The premises of a proof, with a recursion laid out flat: a path is a list of doors, not a
    /// door and a shorter path.
    Unrolled unrolled(Term goal);

private:
    struct Goal {
        Term term;
        bool settled = false;
        bool needsChance = false;
        double size = 1;
        std::optional<Proof> proof;
        std::vector<std::size_t> neededBy; ///< Candidates of the present search.
    };
    struct Candidate {
        int goal = 0;
        Proof proof;
        double size = 1;
        int missing = 0;
    };

    int numberOf(Term goal);
    bool restsOnChance(Term goal, const Proof& proof);
    std::optional<std::size_t> recursionIn(Term goal, const Proof& proof);
    std::vector<Candidate> explore(int from);
    void settle(std::vector<Candidate> candidates);
    std::vector<Proof> waysTo(Term goal);
    std::vector<std::vector<Premise>> branchesOf(const Statement& statement, const Frame& frame);

    const Program& mProgram;
    Terms& mTerms;
    Derivations& mWorld;
    Unifier& mUnifier;
    Numbering mNumbers;
    std::vector<Goal> mGoals;
};

} // namespace oddsmith::logic
