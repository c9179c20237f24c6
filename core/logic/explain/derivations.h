#pragma once

#include "logic/ground/solver.h"

namespace oddsmith::logic {

/// A clause with a value for each variable of its statement.
struct Instance {
    Clause clause;
    Term values; ///< A list.
};

/// Runs goals, and remembers the clause instances that gave each answer. After a Failure it must
/// not be used again.
class Derivations {
public:
    using Decide = decltype(Solver::Hooks::decide);

    /// With `decide`, what holds is what holds in that one world. Without, it is whatever may hold
    /// in some world. The other arguments must outlive this.
    Derivations(const Program& program, Terms& terms, const Monitor& monitor, Decide decide);
    Derivations(const Derivations&) = delete;
    Derivations& operator=(const Derivations&) = delete;
    ~Derivations() = default;

    /// The instances of a goal that hold. Its variables are numbered from 0.
    std::vector<Term> answers(Term goal, const Site& site);
    /// The instances that have been seen to give an answer.
    std::vector<Instance> instancesOf(Term answer);
    /// The steps of a closure that have been seen to leave a place, as answers.
    std::vector<Term> stepsFrom(Term step, Term place);
    /// The fewest steps of a closure that lead from one place to another, as answers.
    std::vector<Term> stepsOf(Term pathGoal);

    /// A frame in which an instance's variables have their values.
    Frame frameOf(const Instance& instance);

private:
    struct Sighting {
        Instance instance;
        Term head;
    };

    Solver::Hooks hooks(Decide decide);
    void hear(const Continuation& continuation, Literal proof);
    void keep(const Sighting& sighting);
    std::vector<bool> truthsOf(std::vector<Literal> literals);

    const Program& mProgram;
    Terms& mTerms;
    const Monitor& mMonitor;
    bool mOneWorld;
    Effort mEffort;
    Unifier mUnifier;
    Solver mSolver;

    KeyedList<std::vector<Term>> mAnswers;     ///< By goal.
    KeyedList<std::vector<Instance>> mGround;  ///< By head.
    KeyedList<std::vector<Sighting>> mGeneral; ///< Those with variables in the head, by predicate.
    KeyedList<std::vector<Term>> mSteps;       ///< By the step and the place that it leaves.
    std::vector<Sighting> mUnsure;             ///< Those that wait on a negation,
    std::vector<Literal> mUnsureProofs;        ///< and when each holds.
};

} // namespace oddsmith::logic
