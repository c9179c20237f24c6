#include "logic/program/closure.h"

#include "logic/program/unifier.h"

#include <algorithm>
#include <set>

namespace oddsmith::logic {
namespace {

using Positions = std::vector<int>;

/// A clause with its body split into calls of its own predicate and the rest.
struct Parts {
    const Clause* clause = nullptr;
    std::vector<Term> recursive;
    std::vector<Term> others;
};

/// Which arguments name the start and which the end. The rest are handed down unchanged.
struct Roles {
    Positions from;
    Positions to;
    Positions fixed;
};

/// What a clause says about one step.
struct StepRule {
    Term fixed;
    Term from;
    Term to;
    std::vector<Term> goals;
    const Statement* origin;
};

class Recogniser {
public:
    Recogniser(Program& program, Terms& terms, Unifier& unifier)
        : mProgram(program), mTerms(terms), mUnifier(unifier)
    {
    }

    std::optional<Closure> run(const std::vector<Clause>& clauses)
    {
        if (!split(clauses) || !findRoles())
            return std::nullopt;
        for (const Parts& parts : mRecursive) {
            if (!readRecursive(parts))
                return std::nullopt;
        }
        readBases();
        if (!stepsFitBases())
            return std::nullopt;
        return build(clauses.front().head);
    }

private:
    enum class Side { Left, Right, Both };

    bool split(const std::vector<Clause>& clauses)
    {
        for (const Clause& clause : clauses) {
            if (clause.statement->probabilistic())
                return false;
            Parts parts{&clause};
            for (const Term goal : mTerms.operands(clause.statement->body, ","_atom)) {
                const bool own = predicateKey(mTerms, goal) == predicateKey(mTerms, clause.head);
                (own ? parts.recursive : parts.others).push_back(goal);
            }
            (parts.recursive.empty() ? mBases : mRecursive).push_back(std::move(parts));
        }
        return !mBases.empty() && !mRecursive.empty();
    }

    /// The positions at which a call differs from the head.
    [[nodiscard]] Positions changed(Term head, Term call) const
    {
        Positions result;
        for (int i = 0; i < mTerms.arity(head); ++i) {
            if (mTerms.argument(head, i) != mTerms.argument(call, i))
                result.push_back(i);
        }
        return result;
    }

    [[nodiscard]] bool mentions(Term goal, Term part) const
    {
        const std::vector<Term> inGoal = mTerms.variables(goal);
        return std::ranges::any_of(mTerms.variables(part), [&](Term variable) {
            return std::ranges::count(inGoal, variable) > 0;
        });
    }

    [[nodiscard]] bool isInequality(Term goal) const
    {
        return mTerms.is(goal, "\\="_atom, 2) || mTerms.is(goal, "\\=="_atom, 2) ||
               mTerms.is(goal, "=\\="_atom, 2);
    }

    /// One end moves with the recursion. The other is handed down and plays no part in a step.
    bool findRoles()
    {
        const Parts& first = mRecursive.front();
        const Term head = first.clause->head;
        Positions moving = changed(head, first.recursive.front());
        Positions resting;
        if (first.recursive.size() == 2)
            resting = changed(head, first.recursive.back());
        for (int i = 0; i < mTerms.arity(head); ++i) {
            if (std::ranges::count(moving, i) + std::ranges::count(resting, i) > 0)
                continue;
            const auto usesIt = [&](Term goal) {
                return !isInequality(goal) && mentions(goal, mTerms.argument(head, i));
            };
            const bool rests = first.recursive.size() == 1 && resting.size() < moving.size() &&
                               std::ranges::none_of(first.others, usesIt);
            (rests ? resting : mRoles.fixed).push_back(i);
        }
        if (moving.empty() || moving.size() != resting.size())
            return false;
        std::tie(mRoles.from, mRoles.to) = std::minmax(moving, resting);
        return true;
    }

    /// The arguments at some positions, as one term.
    Term pick(Term atom, const Positions& positions)
    {
        std::vector<Term> picked;
        for (const int position : positions)
            picked.push_back(mTerms.argument(atom, position));
        return picked.size() == 1 ? picked.front() : mTerms.compound("$tuple"_atom, picked);
    }

    [[nodiscard]] bool hasPlainHead(const Parts& parts) const
    {
        const std::vector<Term> arguments = mTerms.arguments(parts.clause->head);
        return std::ranges::all_of(arguments, &Term::isVariable) &&
               std::set(arguments.begin(), arguments.end()).size() == arguments.size();
    }

    bool readRecursive(const Parts& parts)
    {
        const Term head = parts.clause->head;
        const Term from = pick(head, mRoles.from);
        const Term to = pick(head, mRoles.to);
        if (!hasPlainHead(parts))
            return false;
        if (parts.recursive.size() > 1)
            return parts.recursive.size() == 2 && readDouble(parts, from, to);

        const Term call = parts.recursive.front();
        const Positions moved = changed(head, call);
        const auto within = [&](const Positions& role) {
            return std::ranges::includes(role, moved);
        };
        const bool right = within(mRoles.from);
        if (!right && !within(mRoles.to))
            return false;
        const Term middle = pick(call, right ? mRoles.from : mRoles.to);
        const Term resting = right ? to : from;
        StepRule step{pick(head, mRoles.fixed),
                      right ? from : middle,
                      right ? middle : to,
                      {},
                      parts.clause->statement};
        for (const Term goal : parts.others) {
            if (!mentions(goal, resting))
                step.goals.push_back(goal);
            else if (!readGuard(goal, from, middle, to) ||
                     (right && step.goals.empty() && mentions(goal, middle)))
                return false;
        }
        mSteps.push_back(std::move(step));
        mSides.insert(right ? Side::Right : Side::Left);
        return !mentions(middle, resting);
    }

    bool readDouble(const Parts& parts, Term from, Term to)
    {
        const Term head = parts.clause->head;
        Term before = parts.recursive.front();
        Term after = parts.recursive.back();
        if (changed(head, before) != mRoles.to)
            std::swap(before, after);
        const Term middle = pick(before, mRoles.to);
        mSides.insert(Side::Both);
        return changed(head, before) == mRoles.to && changed(head, after) == mRoles.from &&
               pick(after, mRoles.from) == middle && !mentions(head, middle) &&
               mTerms.variables(middle).size() == mRoles.from.size() &&
               (middle.isVariable() || mRoles.from.size() > 1) &&
               std::ranges::all_of(parts.others,
                                   [&](Term goal) { return readGuard(goal, from, middle, to); });
    }

    /// A shortest path visits no place twice, so saying so changes only paths back to the start.
    bool readGuard(Term goal, Term from, Term middle, Term to)
    {
        if (!isInequality(goal))
            return false;
        const std::set<Term> compared = {mTerms.argument(goal, 0), mTerms.argument(goal, 1)};
        mClosure.needsTarget = true;
        if (compared == std::set{from, to}) {
            mClosure.needsDistinctEnds = true;
            return true;
        }
        mSkipsEnds = true;
        return compared == std::set{middle, to} || compared == std::set{from, middle};
    }

    void readBases()
    {
        for (const Parts& parts : mBases) {
            const Term head = parts.clause->head;
            const StepRule rule{pick(head, mRoles.fixed), pick(head, mRoles.from),
                                pick(head, mRoles.to), parts.others, parts.clause->statement};
            if (rule.from == rule.to)
                mReflexive.push_back(&parts);
            else
                mBaseSteps.push_back(rule);
        }
    }

    std::set<Term> formsOf(const std::vector<StepRule>& rules)
    {
        std::set<Term> forms;
        for (const StepRule& rule : rules) {
            const Term whole = mTerms.compound(
                "$tuple"_atom, {rule.fixed, rule.from, rule.to, mTerms.list(rule.goals)});
            forms.insert(mUnifier.canonical(emptyFrame(mTerms.variableLimit(whole)), whole));
        }
        return forms;
    }

    /// The base cases must be the very steps that the recursion takes, or only reflexive.
    bool stepsFitBases()
    {
        if (mSides.size() > 1)
            return false;
        if (mSides.contains(Side::Both))
            mSteps = mBaseSteps;
        if (mBaseSteps.empty())
            return !mSteps.empty() && !mSkipsEnds;
        return formsOf(mSteps) == formsOf(mBaseSteps);
    }

    Clause addRule(Term head, std::span<const Term> goals, const Statement& origin)
    {
        Statement rule = makeRule(head, goals, mTerms);
        rule.file = origin.file;
        rule.written = origin.written;
        return {head, &mProgram.add(std::move(rule))};
    }

    Closure build(Term example)
    {
        const Term name = mTerms.name(example);
        mStepName = mTerms.atom("a step of " + mTerms.text(name) + "/" +
                                std::to_string(mTerms.arity(example)));
        for (const StepRule& step : mSteps) {
            const Term head = mTerms.compound(mStepName, {step.fixed, step.from, step.to});
            mProgram.library[predicateKey(mTerms, head)].add(
                addRule(head, step.goals, *step.origin));
        }

        mClosure.head = mTerms.compound(name, emptyFrame(mTerms.arity(example)));
        mClosure.step = mTerms.compound(mStepName, {pick(mClosure.head, mRoles.fixed)});
        mClosure.from = pick(mClosure.head, mRoles.from);
        mClosure.to = pick(mClosure.head, mRoles.to);
        for (const Parts* reflexive : mReflexive) {
            mClosure.shortcuts.push_back(*reflexive->clause);
            if (mBaseSteps.empty())
                mClosure.shortcuts.push_back(pathToBase(*reflexive));
        }
        if (!mBaseSteps.empty()) {
            mClosure.shortcuts.push_back(
                addRule(mClosure.head, {{pathGoal(mClosure.head)}}, *mSteps.front().origin));
        }
        return std::move(mClosure);
    }

    Term pathGoal(Term head)
    {
        const Term step = mTerms.compound(mStepName, {pick(head, mRoles.fixed)});
        return mTerms.compound("$path"_atom,
                               {step, pick(head, mRoles.from), pick(head, mRoles.to)});
    }

    /// The reflexive case's conditions hold at the end where the recursion stops.
    Clause pathToBase(const Parts& reflexive)
    {
        const Statement& origin = *reflexive.clause->statement;
        std::vector<Term> arguments = mTerms.arguments(reflexive.clause->head);
        std::uint32_t fresh = origin.variableCount;
        for (const int position : mSides.contains(Side::Right) ? mRoles.from : mRoles.to)
            arguments[position] = Term::variable(fresh++);
        const Term head = mTerms.compound(mTerms.name(reflexive.clause->head), arguments);
        return addRule(head, {{pathGoal(head), origin.body}}, origin);
    }

    Program& mProgram;
    Terms& mTerms;
    Unifier& mUnifier;
    std::vector<Parts> mBases;
    std::vector<Parts> mRecursive;
    Roles mRoles;
    std::vector<StepRule> mSteps;
    std::vector<StepRule> mBaseSteps;
    std::vector<const Parts*> mReflexive;
    std::set<Side> mSides;
    bool mSkipsEnds = false; ///< A guard keeps paths from passing through an end.
    Term mStepName;
    Closure mClosure;
};

} // namespace

void findClosures(Program& program, Terms& terms, const Monitor& monitor)
{
    Effort effort(UINT64_MAX, monitor);
    Unifier unifier(terms, effort);
    for (auto& [key, predicate] : program.own)
        predicate.closure = Recogniser(program, terms, unifier).run(predicate.clauses());
}

} // namespace oddsmith::logic
