// The part of Solver that opens tables, and completes them a recursive group at a time.

#include "logic/ground/solver.h"

#include <algorithm>

namespace oddsmith::logic {

std::pair<const Predicate*, Scope> Solver::lookUp(Term goal, Scope scope) const
{
    const std::uint64_t key = predicateKey(mTerms, goal);
    const Predicate* own = mProgram.own.find(key);
    const Predicate* library = mProgram.library.find(key);
    if (library != nullptr && (own == nullptr || scope == Scope::Library))
        return {library, Scope::Library};
    if (own == nullptr || (scope == Scope::Library && mBuiltIns.find(key) != nullptr))
        return {nullptr, scope};
    return {own, Scope::Program};
}

void Solver::await(Await& waiter, Scope scope)
{
    const Term goal = mUnifier.canonical(waiter.continuation.frame, waiter.goal);
    const Table::Key key{goal, lookUp(goal, scope).second};
    const Site site = siteOf(waiter.continuation);
    Await& waiting = std::get<Await>(mAgenda.emplace_back(std::move(waiter)));
    waiting.table = &open(key, site);
}

/// The table for a call. If it is new, the work to fill it goes on the agenda.
Table& Solver::open(const Table::Key& key, const Site& site)
{
    if (Table* known = mTables.find(key))
        return *known;
    countGrowth(site);
    if (mTables.moreGeneral(key) == nullptr)
        tryGeneralCall(key, site);
    if (Table* general = mTables.moreGeneral(key)) {
        Table& table = mTables.create(key, site);
        table.abandoned = true; // Until it is filled, which can be interrupted.
        mTables.fillFrom(table, *general);
        table.abandoned = false;
        return table;
    }

    std::vector<const Clause*> clauses = clausesFor(key, site);
    if (Table* madeMeanwhile = mTables.find(key))
        return *madeMeanwhile;
    Table& table = mTables.create(key, site);
    schedule(table, std::move(clauses));
    return table;
}

void Solver::schedule(Table& table, std::vector<const Clause*> clauses)
{
    table.position = mIncomplete.size();
    table.effortAtStart = mEffort.spent();
    mIncomplete.push_back(&table);
    mLeaders.push_back(table.position);
    mAgenda.emplace_back(Finish{&table});
    mAgenda.emplace_back(TryClauses{&table, std::move(clauses)});
}

std::vector<const Clause*> Solver::clausesFor(const Table::Key& key, const Site& site)
{
    const Predicate* predicate = lookUp(key.goal, key.scope).first;
    if (predicate == nullptr) {
        if (isControl(mTerms, key.goal) ||
            mBuiltIns.find(predicateKey(mTerms, key.goal)) != nullptr)
            return {&ruleFor(key.goal, key.scope)};
        if (mProgram.unknownFails)
            return {};
        throw unknownPredicate(key.goal, site);
    }
    if (!predicate->closure || !exploreClosure(*predicate->closure, key.goal, site))
        return predicate->candidates(mTerms, key.goal);

    std::vector<const Clause*> shortcuts;
    for (const Clause& clause : predicate->closure->shortcuts)
        shortcuts.push_back(&clause);
    return shortcuts;
}

void Solver::perform(Await& task)
{
    Await waiter = std::move(task);
    mAgenda.pop_back();
    Table& table = *waiter.table;
    Table& caller = *waiter.continuation.table;
    if (!table.complete)
        dependOn(table);
    if (table.sensitive)
        noteIfSensitive(waiter.continuation, waiter.goal);

    const bool wantsProofs = waiter.use == Meta::FindAll || waiter.use == Meta::CountProofs ||
                             (waiter.use == Meta::Call && caller.key.proofs);
    const bool hasMoreProofs = table.complete && table.ambiguous && !table.cyclic;
    if (wantsProofs && hasMoreProofs && !table.key.proofs) {
        Await& waiting = std::get<Await>(mAgenda.emplace_back(std::move(waiter)));
        waiting.table = &open({table.key.goal, table.key.scope, true}, table.site);
        return;
    }
    if (waiter.use != Meta::Call)
        return resumeMeta(waiter);

    caller.ambiguous = caller.ambiguous || hasMoreProofs;
    if (table.complete && table.answers.empty())
        return;
    Continuation& continuation = waiter.continuation;
    continuation.step = continuation.clause.statement->steps[continuation.step].next;
    auto consumer =
        std::make_shared<Consumer>(Consumer{std::move(continuation), waiter.goal, &table});
    if (!table.complete)
        table.consumers.push_back(consumer);
    mAgenda.emplace_back(std::move(consumer));
}

/// Every table opened since this one is now part of its recursion, and must complete with it.
void Solver::dependOn(Table& table)
{
    if (table.position < mNestedFrom)
        throw Entangled{};
    table.cyclic = true;
    while (mLeaders.back() > table.position)
        mLeaders.pop_back();
}

void Solver::addAnswer(Table& table, Term term, Literal literal)
{
    constexpr std::size_t searchable = 8;
    const auto fresh = static_cast<std::uint32_t>(table.answers.size());
    const auto intern = [&](Term key, std::uint32_t index) {
        return table.answerIndex.intern(scramble(key.bits()), index, [&](std::uint32_t old) {
            return table.answers[old].term == key;
        });
    };
    std::size_t index = fresh;
    if (!table.key.proofs && fresh <= searchable)
        index = std::ranges::find(table.answers, term, &Answer::term) - table.answers.begin();
    else if (!table.key.proofs)
        index = intern(term, fresh);

    if (index == fresh) {
        table.answers.push_back({term, literal});
        for (std::uint32_t each = 0; fresh == searchable && each <= fresh; ++each)
            intern(table.answers[each].term, each);
        for (const auto& consumer : table.consumers) {
            if (!std::exchange(consumer->scheduled, true))
                mAgenda.emplace_back(consumer);
        }
        return;
    }

    table.ambiguous = true;
    Answer& answer = table.answers[index];
    if (answer.literal == Literal::always() || answer.literal == literal)
        return;
    // A test on a count passes one number after another, and one range compiles far smaller.
    if (const auto range = mFormula.joinRanges(answer.literal, literal)) {
        answer.literal = *range;
        return;
    }
    if (answer.ownsGate)
        mFormula.addInput(answer.literal, literal);
    else
        answer.literal = mFormula.any({answer.literal, literal});
    answer.ownsGate = true;
    if (literal == Literal::always())
        answer = {term, literal};
}

void Solver::perform(Finish& task)
{
    const std::size_t position = task.table->position;
    mAgenda.pop_back();
    if (mLeaders.back() == position) {
        mLeaders.pop_back();
        complete(position);
    }
}

void Solver::complete(std::size_t from)
{
    const auto group = std::span(mIncomplete).subspan(from);
    const bool sensitive = std::ranges::any_of(group, &Table::sensitive);
    for (Table* table : group) {
        table->complete = true;
        table->sensitive = sensitive;
        table->cyclic = table->cyclic || group.size() > 1;
        table->consumers = {};
        table->answerIndex = {};
        for (std::size_t i = 0; table->anyAnswer && i < table->answers.size(); ++i)
            mFormula.addInput(*table->anyAnswer, table->answers[i].literal);
    }
    Table& leader = *group.front();
    if (!leader.abandoned) {
        CallCosts& costs = mCosts[predicateKey(mTerms, leader.key.goal)];
        ++costs.calls;
        costs.effort += mEffort.spent() - leader.effortAtStart;
        for (Table* table : group)
            mTables.share(*table);
        // A general call may have completed meanwhile. Taking its answers gives each atom one
        // gate, which later stages need in order to see what the program means.
        if (Table* general = mTables.moreGeneral(leader.key))
            mTables.fillFrom(leader, *general);
    }
    mIncomplete.resize(from);
}

/// Solves a goal to the end, in the middle of other work. If that throws, nothing of it remains
/// but the tables that it completed.
Table& Solver::solveNested(Term goal, Scope scope, const Site& site)
{
    constexpr int deepest = 40;
    if (mNesting >= deepest)
        throw Entangled{};
    const std::size_t floor = mAgenda.size();
    const std::size_t leaders = mLeaders.size();
    const std::size_t outerFrom = std::exchange(mNestedFrom, mIncomplete.size());
    const auto leave = [&] {
        for (Table* table : std::span(mIncomplete).subspan(mNestedFrom))
            table->abandoned = true;
        mIncomplete.resize(std::exchange(mNestedFrom, outerFrom));
        mLeaders.resize(leaders);
        mAgenda.resize(floor);
        --mNesting;
    };
    ++mNesting;
    try {
        Table& table = open({goal, scope}, site);
        runAgenda(floor);
        if (!table.complete)
            throw Entangled{};
        leave();
        return table;
    } catch (...) {
        leave();
        throw;
    }
}

/// Where many calls of a predicate each do much work, as when each scans all the cells, one call
/// with every argument free may serve them all. It gets an allowance in proportion to what they
/// have cost, since it may fail or never end.
void Solver::tryGeneralCall(const Table::Key& key, const Site& site)
{
    constexpr std::uint64_t fewestCalls = 8;
    constexpr std::uint64_t costlyCall = 200;
    const CallCosts* costs = mCosts.find(predicateKey(mTerms, key.goal));
    if (costs == nullptr || costs->calls < fewestCalls || costs->effort < costs->effortForNextTry ||
        costs->effort < costlyCall * costs->calls || key.proofs)
        return;
    const Predicate* predicate = lookUp(key.goal, key.scope).first;
    if (predicate == nullptr || predicate->closure || key.scope == Scope::Library)
        return;

    const std::uint64_t allowance = 2 * costs->effort;
    const std::uint64_t limit = mEffort.limit();
    const std::size_t size = mSize;
    const std::size_t fedBack = mFedBack;
    const std::size_t terms = mTerms.size();
    const auto retryAt = [&](std::uint64_t effort) {
        mCosts[predicateKey(mTerms, key.goal)].effortForNextTry = effort;
    };
    retryAt(UINT64_MAX);
    mEffort.setLimit(std::min(limit, mEffort.spent() + allowance));
    try {
        const Frame free = emptyFrame(mTerms.arity(key.goal));
        solveNested(mTerms.compound(mTerms.name(key.goal), free), key.scope, site);
    } catch (const Effort::Exhausted&) {
        retryAt(2 * allowance);
        mSize = size;
        mFedBack = fedBack;
        mTermsAtStart += mTerms.size() - terms;
    } catch (const Entangled&) {
        retryAt(2 * allowance);
    } catch (const Failure& failure) {
        if (failure.ending() != Ending::Fault)
            throw;
    }
    mEffort.setLimit(limit);
}

/// Prepares the network that a closure's shortcuts ask. False if this call must use the clauses
/// as they were written.
bool Solver::exploreClosure(const Closure& closure, Term goal, const Site& site)
{
    Frame frame = emptyFrame(mTerms.variableLimit(closure.head));
    mUnifier.unify(frame, closure.head, mUnifier.bringInto(frame, goal));
    const Term step = mUnifier.resolve(frame, closure.step);
    const Term from = mUnifier.resolve(frame, closure.from);
    const Term to = mUnifier.resolve(frame, closure.to);
    if (!mTerms.isGround(step) || !mTerms.isGround(from) ||
        (closure.needsTarget && !mTerms.isGround(to)) || (closure.needsDistinctEnds && from == to))
        return false;

    ClosureState& state = mClosureStates[mTerms.name(step)];
    if (state == ClosureState::Exploring)
        throw Entangled{}; // A step depends on the closure itself.
    if (state == ClosureState::Unusable)
        return false;

    const auto stepsFrom = [&](Term place) {
        const Term call = withArguments({Term::variable(0)}, step, {{place, Term::variable(0)}});
        std::vector<StepNetwork::Arc> arcs;
        for (const Answer& answer : solveNested(call, Scope::Library, site).answers) {
            if (!mTerms.isGround(answer.term))
                throw Entangled{};
            arcs.push_back({mTerms.argument(answer.term, 2), answer.literal});
        }
        return arcs;
    };
    state = ClosureState::Exploring;
    try {
        mNetworks.try_emplace(step, mFormula, mEffort).first->second.explore(from, stepsFrom);
        state = ClosureState::Usable;
    } catch (const Entangled&) {
        state = ClosureState::Unusable;
    } catch (const Failure& failure) {
        state = ClosureState::Unusable; // The written clauses may never make the call that failed.
        if (failure.ending() != Ending::Fault)
            throw;
    } catch (const Effort::Exhausted&) {
        state = ClosureState::Usable;
        throw;
    }
    return state == ClosureState::Usable;
}

} // namespace oddsmith::logic
