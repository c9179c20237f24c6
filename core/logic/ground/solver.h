#pragma once

#include "logic/ground/builtin.h"
#include "logic/ground/choices.h"
#include "logic/ground/goal_error.h"
#include "logic/ground/step_network.h"
#include "logic/ground/tables.h"

#include <functional>
#include <map>
#include <variant>

namespace oddsmith::logic {

/// Finds every answer that a goal has in some world, with a formula for when it holds.
///
/// This is tabled resolution. Each call is solved once; a call that meets itself waits for the
/// answers instead of looping; and all pending work is on the heap, so recursion may be of any
/// depth. Everything that goes wrong is thrown as a located Failure.
class Solver {
public:
    struct Hooks {
        /// If set, each choice takes the outcome that this gives: the solver runs in one world.
        std::function<int(const Choice&, std::span<const double> probabilities)> decide;
        /// The instances of a goal, each with its probability given a list of evidence.
        std::function<std::vector<std::pair<Term, double>>(Term goal, Term evidence, const Site&)>
            subquery;
        /// If set, hears of each clause that reaches its end, and of when that proof holds.
        std::function<void(const Continuation&, Literal proof)> proved;
    };

    Solver(const Program& program, Terms& terms, const Monitor& monitor, Hooks hooks = {});

    std::vector<Answer> solve(Term goal, const Site& site);
    /// The instances of one clause's head.
    std::vector<Answer> solve(const Clause& clause);

    Formula& formula() { return mFormula; }
    [[nodiscard]] const Choices& choices() const { return mChoices; }
    [[nodiscard]] const Tables& tables() const { return mTables; }
    /// What the program wrote.
    [[nodiscard]] const std::vector<Diagnostic>& output() const { return mOutput; }
    /// The error that calling a goal would give, if nothing defines it.
    [[nodiscard]] std::optional<Diagnostic> undefinedCall(Term goal, const Site& site) const;

private:
    /// Goals that the solver runs itself, because they call other goals.
    enum class Meta {
        Call,
        TryCall,
        Not,
        FindAll,
        All,
        AllOrNone,
        CountProofs,
        Count,
        Possible,
        HasLoop,
        Subquery,
        Path,
        Sequence,
        Cut
    };

    struct TryClauses {
        Table* table;
        std::vector<const Clause*> clauses;
        std::size_t next = 0;
    };
    struct Enumerate {
        Continuation continuation;
        Options options;
        std::vector<Literal> conditions; ///< For each value, if they are uncertain.
        std::size_t next = 0;
    };
    struct Finish {
        Table* table;
    };
    /// A continuation that waits for the first pass over a table.
    struct Await {
        Continuation continuation; ///< Still at the step that made the call.
        Term goal;
        Term caller; ///< The meta-goal, if there is one.
        Meta use = Meta::Call;
        Table* table = nullptr;
    };
    using Task =
        std::variant<Continuation, TryClauses, Enumerate, Finish, Await, std::shared_ptr<Consumer>>;

    /// Thrown when a nested run needs a table that an outer run has yet to complete.
    struct Entangled {};
    /// Thrown for a rule that is sure to use up any budget.
    struct Unstoppable : Effort::Exhausted {
        const Statement* rule;
        Term variable;
    };
    enum class ClosureState { Usable, Exploring, Unusable };
    struct Link {
        Literal literal;
        std::uint32_t previous;
    };
    struct CallCosts {
        std::uint64_t calls = 0;
        std::uint64_t effort = 0;
        std::uint64_t effortForNextTry = 20'000;
    };
    struct Element {
        Term term;
        Literal present;
    };

    // solver.cpp: the agenda, and running clauses.
    std::vector<Answer> answersOf(const Clause& clause, const Site& site);
    const Clause& ruleFor(Term goal, Scope scope);
    void runAgenda(std::size_t floor);
    void perform(Continuation& continuation);
    void perform(TryClauses& task);
    void perform(Enumerate& task);
    void perform(Finish& task);
    void perform(Await& task);
    void perform(std::shared_ptr<Consumer>& consumer);
    void proceed(Continuation continuation);
    bool call(Continuation& continuation, Term goal, Scope scope);
    bool callBuiltIn(Continuation& continuation, Term goal, const BuiltIn& builtIn);
    void enumerate(Continuation continuation, Options options,
                   std::vector<Literal> conditions = {});
    bool assume(Continuation& continuation, Literal condition);
    void conclude(Continuation& continuation);
    void requireGround(const Statement& statement, const Frame& frame);
    Literal choose(const Continuation& continuation);
    void noteIfSensitive(const Continuation& continuation, Term goal);

    // tabling.cpp: opening and completing tables.
    void await(Await& waiter, Scope scope);
    Table& open(const Table::Key& key, const Site& site);
    void schedule(Table& table, std::vector<const Clause*> clauses);
    std::vector<const Clause*> clausesFor(const Table::Key& key, const Site& site);
    [[nodiscard]] std::pair<const Predicate*, Scope> lookUp(Term goal, Scope scope) const;
    void dependOn(Table& table);
    void addAnswer(Table& table, Term term, Literal literal);
    void complete(std::size_t from);
    Table& solveNested(Term goal, Scope scope, const Site& site);
    void tryGeneralCall(const Table::Key& key, const Site& site);
    bool exploreClosure(const Closure& closure, Term goal, const Site& site);

    // meta_calls.cpp
    void defineMetaCalls();
    bool callMeta(Continuation& continuation, Term goal, Meta meta, Scope scope);
    Term withArguments(const Frame& frame, Term goal, std::span<const Term> extra);
    void resumeMeta(Await& waiter);
    Literal anyAnswer(Table& table, const Site& site);
    std::vector<Element> elementsOf(Await& waiter, Term pattern);
    void collect(Await& waiter);
    void count(Await& waiter);
    Literal loopAmong(const Table& table);
    void followPaths(Continuation& continuation, Term goal);
    void subquery(Continuation& continuation, Term goal);

    // solver_errors.cpp
    [[nodiscard]] static Site siteOf(const Continuation& continuation);
    [[nodiscard]] Place placeOf(const Site& site) const;
    [[nodiscard]] Failure unknownPredicate(Term goal, const Site& site) const;
    [[nodiscard]] Failure freeVariable(const Continuation& continuation, Term variable) const;
    [[nodiscard]] Failure endless() const;
    [[nodiscard]] Failure unstoppable(const Unstoppable& found) const;
    void countGrowth(const Site& site, const Table* answered = nullptr);
    void refuseRunaway(const Statement& rule, const Table* answered) const;

    const Program& mProgram;
    Terms& mTerms;
    Hooks mHooks;
    Effort mEffort;
    Unifier mUnifier;
    Tables mTables;
    Formula mFormula;
    Choices mChoices;
    KeyedList<Literal> mOutcomes;
    KeyedList<std::variant<BuiltIn, Meta>> mBuiltIns;

    std::deque<Task> mAgenda; ///< A stack. Pushing leaves the task in hand where it is.
    std::vector<Table*> mIncomplete;
    std::vector<std::size_t> mLeaders; ///< Where each group of entangled tables starts.
    std::size_t mNestedFrom = 0;
    int mNesting = 0;
    std::vector<Link> mLinks = {Link{}};
    std::deque<Statement> mMadeRules;
    std::deque<Clause> mMadeClauses;

    std::map<Term, StepNetwork> mNetworks;
    std::map<Term, ClosureState> mClosureStates; ///< By the name of the step.
    KeyedList<CallCosts> mCosts;

    std::size_t mSize = 0;
    std::size_t mTermsAtStart;
    std::size_t mFedBack = 0; ///< Answers that went to a recursion that was waiting for them.
    const Statement* mLatestRule = nullptr; ///< The last of the designer's to run.
    std::vector<std::size_t> mGrowth;       ///< By statement.
    std::vector<Diagnostic> mOutput;
    std::int64_t mSequence = 0; ///< The last number that seq/1 gave.
};

} // namespace oddsmith::logic
