#include "logic/ground/solver.h"

#include "logic/syntax/printer.h"

#include <algorithm>

#include <utility>

namespace oddsmith::logic {
namespace {

/// The last number empties the range without a step, which could overflow.
std::int64_t takeNumber(Options& options)
{
    if (options.low < options.high)
        return options.low++;
    options.high = 0;
    return std::exchange(options.low, 1);
}

constexpr std::uint64_t maxEffort = 60'000'000;

} // namespace

Solver::Solver(const Program& program, Terms& terms, const Monitor& monitor, Hooks hooks)
    : mProgram(program), mTerms(terms), mHooks(std::move(hooks)), mEffort(maxEffort, monitor),
      mUnifier(terms, mEffort), mTables(terms, mUnifier, mEffort), mTermsAtStart(terms.size()),
      mGrowth(program.statements.size())
{
    for (const BuiltIn& builtIn : allBuiltIns())
        mBuiltIns[pairKey(terms.atom(builtIn.name).bits(), builtIn.arity)] = builtIn;
    defineMetaCalls();
}

std::vector<Answer> Solver::solve(Term goal, const Site& site)
{
    return answersOf(ruleFor(goal, Scope::Program), site);
}

std::vector<Answer> Solver::solve(const Clause& clause)
{
    const Statement& statement = *clause.statement;
    if (statement.firstStep == Step::end && !statement.probabilistic())
        return {{clause.head, Literal::always()}};
    return answersOf(clause, {&statement, clause.head});
}

std::vector<Answer> Solver::answersOf(const Clause& clause, const Site& site)
{
    Table& table = mTables.create({clause.head}, site);
    table.abandoned = true; // It has only this clause's answers, so no call may find it.
    schedule(table, {&clause});
    try {
        runAgenda(0);
    } catch (const Unstoppable& found) {
        throw unstoppable(found);
    } catch (const Effort::Exhausted&) {
        throw endless();
    }
    return std::move(table.answers);
}

/// `Goal :- Goal`, which lets a conjunction or a built-in have a table.
const Clause& Solver::ruleFor(Term goal, Scope scope)
{
    Statement& rule = mMadeRules.emplace_back(makeRule(goal, {{goal}}, mTerms));
    rule.scope = scope;
    return mMadeClauses.emplace_back(Clause{goal, &rule});
}

void Solver::runAgenda(std::size_t floor)
{
    while (mAgenda.size() > floor) {
        mEffort.spend();
        std::visit([this](auto& task) { perform(task); }, mAgenda.back());
    }
}

// Each task does one piece of its work, and leaves the agenda when it has no more.

void Solver::perform(Continuation& continuation)
{
    Continuation taken = std::move(continuation);
    mAgenda.pop_back();
    proceed(std::move(taken));
}

void Solver::perform(TryClauses& task)
{
    if (task.next == task.clauses.size())
        return mAgenda.pop_back();

    const Clause& clause = *task.clauses[task.next++];
    Continuation start{task.table, clause, clause.statement->firstStep};
    start.frame = emptyFrame(clause.statement->variableCount);
    start.head = mUnifier.bringInto(start.frame, task.table->key.goal);
    if (task.next == task.clauses.size())
        mAgenda.pop_back();
    if (mUnifier.unify(start.frame, clause.head, start.head))
        proceed(std::move(start));
}

void Solver::perform(Enumerate& task)
{
    Options& options = task.options;
    const bool listed = task.next < options.values.size();
    if (!listed && options.low > options.high)
        return mAgenda.pop_back();

    Continuation branch = task.continuation;
    Term value = listed ? options.values[task.next++] : mTerms.integer(takeNumber(options));
    if (options.foreign)
        value = mUnifier.bringInto(branch.frame, value);
    if (mUnifier.unify(branch.frame, options.pattern, value) &&
        (task.conditions.empty() || assume(branch, task.conditions[task.next - 1])))
        proceed(std::move(branch));
}

void Solver::perform(std::shared_ptr<Consumer>& consumer)
{
    Table& source = *consumer->source;
    if (consumer->next == source.answers.size()) {
        consumer->scheduled = false;
        return mAgenda.pop_back();
    }
    Answer& answer = source.answers[consumer->next++];
    if (!source.complete && !answer.ownsGate && answer.literal != Literal::always()) {
        answer.literal = mFormula.add({GateKind::Or, 0, 0, {answer.literal}});
        answer.ownsGate = true;
    }
    const Term goal = consumer->goal;
    const bool last = source.complete && consumer->next == source.answers.size();
    Continuation branch = last ? std::move(consumer->continuation) : consumer->continuation;
    if (last)
        mAgenda.pop_back();
    const Term instance = mUnifier.bringInto(branch.frame, answer.term);
    if (mUnifier.unify(branch.frame, goal, instance) && assume(branch, answer.literal))
        proceed(std::move(branch));
}

void Solver::proceed(Continuation continuation)
{
    const Statement& statement = *continuation.clause.statement;
    if (statement.written != nullptr)
        mLatestRule = &statement;
    try {
        while (continuation.step != Step::end) {
            const Step& step = statement.steps[continuation.step];
            mEffort.spend();
            if (step.alternative) {
                Continuation other = continuation;
                other.step = *step.alternative;
                mAgenda.emplace_back(std::move(other));
            } else if (!call(continuation, step.goal,
                             step.goal.isVariable() ? Scope::Program : statement.scope)) {
                return;
            }
            continuation.step = step.next;
        }
        conclude(continuation);
    } catch (const GoalError& error) {
        throw Failure(Ending::Fault, placeOf(siteOf(continuation)), error.message);
    } catch (const FreeVariable& error) {
        throw freeVariable(continuation, error.variable);
    }
}

/// True if the continuation goes straight on. Otherwise it has failed, or the agenda has it.
bool Solver::call(Continuation& continuation, Term goal, Scope scope)
{
    goal = Unifier::walk(continuation.frame, goal);
    if (goal.isVariable())
        throw FreeVariable{goal};
    if (!mTerms.isCallable(goal))
        throw GoalError{phrase("%1 is not a goal", printBriefly(mTerms, goal))};

    const std::uint64_t key = predicateKey(mTerms, goal);
    const auto* builtIn = mBuiltIns.find(key);
    if (builtIn == nullptr || (scope == Scope::Program && mProgram.own.find(key) != nullptr)) {
        Await waiter{std::move(continuation), goal};
        await(waiter, scope);
        return false;
    }
    if (const auto* meta = std::get_if<Meta>(builtIn))
        return callMeta(continuation, goal, *meta, scope);
    return callBuiltIn(continuation, goal, std::get<BuiltIn>(*builtIn));
}

bool Solver::callBuiltIn(Continuation& continuation, Term goal, const BuiltIn& builtIn)
{
    if (builtIn.nature == BuiltIn::Sensitive)
        noteIfSensitive(continuation, goal);
    Invocation invocation{mProgram, mTerms, mUnifier, mEffort, continuation.frame, goal};
    const bool succeeded = builtIn.run(invocation);

    constexpr std::size_t maxOutput = 200;
    if (!invocation.output.empty() && mOutput.size() < maxOutput)
        mOutput.push_back(
            {Severity::Note, placeOf(siteOf(continuation)), verbatim(invocation.output)});
    if (!succeeded || !invocation.options)
        return succeeded;
    continuation.table->ambiguous |= invocation.options->values.size() > 1;
    enumerate(std::move(continuation), std::move(*invocation.options));
    return false;
}

void Solver::enumerate(Continuation continuation, Options options, std::vector<Literal> conditions)
{
    continuation.step = continuation.clause.statement->steps[continuation.step].next;
    mAgenda.emplace_back(
        Enumerate{std::move(continuation), std::move(options), std::move(conditions)});
}

/// A goal that looks at whether a variable is free makes a table sensitive only if the caller
/// could have bound that variable.
void Solver::noteIfSensitive(const Continuation& continuation, Term goal)
{
    if (continuation.table->sensitive || mTerms.isGround(continuation.head))
        return;
    const auto freeIn = [&](Term term) {
        return mTerms.variables(mUnifier.resolve(continuation.frame, term));
    };
    const std::vector<Term> inGoal = freeIn(goal);
    if (inGoal.empty())
        return;
    const std::vector<Term> inHead = freeIn(continuation.head);
    mEffort.spend(inGoal.size() * inHead.size() / 16);
    continuation.table->sensitive = std::ranges::find_first_of(inGoal, inHead) != inGoal.end();
}

bool Solver::assume(Continuation& continuation, Literal condition)
{
    if (condition.constant())
        return condition == Literal::always();
    mLinks.push_back({condition, continuation.conditions});
    continuation.conditions = static_cast<std::uint32_t>(mLinks.size() - 1);
    return true;
}

void Solver::conclude(Continuation& continuation)
{
    std::vector<Literal> conditions;
    for (auto link = continuation.conditions; link != 0; link = mLinks[link].previous)
        conditions.push_back(mLinks[link].literal);
    std::ranges::reverse(conditions);
    if (continuation.clause.statement->probabilistic())
        conditions.push_back(choose(continuation));

    const Literal proof = mFormula.all(std::move(conditions));
    if (proof == Literal::never())
        return;
    if (mHooks.proved)
        mHooks.proved(continuation, proof);
    Table& table = *continuation.table;
    const std::size_t before = table.answers.size();
    addAnswer(table, mUnifier.canonical(continuation.frame, continuation.head), proof);
    const bool isNew = table.answers.size() > before;
    if (isNew && !table.consumers.empty())
        ++mFedBack;
    const bool ownRule = continuation.clause.statement->written != nullptr;
    if (isNew || !proof.constant())
        countGrowth(siteOf(continuation), ownRule ? &table : nullptr);
}

/// A choice is made once for each binding of its statement's variables, so it has no meaning while
/// one is free. Those inside a negation or a findall are private to it, and do not count.
void Solver::requireGround(const Statement& statement, const Frame& frame)
{
    std::vector<Term> atoms;
    std::ranges::transform(statement.heads, std::back_inserter(atoms), &Statement::Head::atom);
    std::ranges::copy_if(
        mTerms.operands(statement.body, ","_atom), std::back_inserter(atoms),
        [&](Term goal) { return mProgram.own.find(predicateKey(mTerms, goal)) != nullptr; });
    for (const Term written : atoms) {
        if (const Term atom = mUnifier.resolve(frame, written); !mTerms.isGround(atom))
            throw FreeVariable{mTerms.variables(atom).front()};
    }
}

/// That this instance of a probabilistic statement picks this clause's head.
Literal Solver::choose(const Continuation& continuation)
{
    const Statement& statement = *continuation.clause.statement;
    const Frame& frame = continuation.frame;
    const Term variables = mTerms.list(emptyFrame(statement.variableCount));
    const Choice choice{&statement, mUnifier.canonical(frame, variables)};

    std::optional<int> index = mChoices.find(choice);
    if (!index) {
        if (!mTerms.isGround(choice.values))
            requireGround(statement, frame);
        index =
            mChoices.add(choice, outcomeProbabilities(mProgram, mTerms, statement, frame, mEffort));
    }

    const int outcome = continuation.clause.outcome;
    if (mHooks.decide) {
        const bool picked = mHooks.decide(choice, mChoices.priors()[*index]) == outcome;
        return picked ? Literal::always() : Literal::never();
    }
    Literal& literal = mOutcomes[pairKey(*index, outcome)];
    if (literal.constant())
        literal = mFormula.add({GateKind::Outcome, *index, outcome});
    return literal;
}

} // namespace oddsmith::logic
