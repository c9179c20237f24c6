#include "logic/program/unifier.h"

namespace oddsmith::logic {
namespace {

void extend(Frame& frame, std::size_t count)
{
    for (std::size_t i = 0; i < count; ++i)
        frame.push_back(Term::variable(static_cast<std::uint32_t>(frame.size())));
}

} // namespace

Frame emptyFrame(std::size_t variableCount)
{
    Frame frame;
    frame.reserve(variableCount + 2);
    extend(frame, variableCount);
    return frame;
}

template <typename OnFree>
Term Unifier::substitute(const Frame* frame, Term term, OnFree onFree)
{
    mOpen.clear();
    mBuilt.clear();
    const auto enter = [&](Term part) {
        part = frame != nullptr ? walk(*frame, part) : part;
        if (part.isVariable())
            mBuilt.push_back(onFree(part));
        else if (mTerms.isGround(part))
            mBuilt.push_back(part);
        else
            mOpen.emplace_back(part, 0);
    };
    enter(term);
    while (!mOpen.empty()) {
        const Term open = mOpen.back().first;
        const int arity = mTerms.arity(open);
        if (mOpen.back().second < arity) {
            enter(mTerms.argument(open, mOpen.back().second++));
            continue;
        }
        mEffort.spend();
        const Term built = mTerms.compound(mTerms.name(open), std::span(mBuilt).last(arity));
        mBuilt.resize(mBuilt.size() - arity);
        mBuilt.push_back(built);
        mOpen.pop_back();
    }
    return mBuilt.back();
}

Term Unifier::resolve(const Frame& frame, Term term)
{
    return substitute(&frame, term, [](Term variable) { return variable; });
}

Term Unifier::canonical(const Frame& frame, Term term)
{
    mRenamed.assign(frame.size(), Term{});
    std::uint32_t count = 0;
    return substitute(&frame, term, [&](Term variable) {
        Term& renamed = mRenamed[variable.index()];
        if (!renamed.isVariable())
            renamed = Term::variable(count++);
        return renamed;
    });
}

Term Unifier::bringInto(Frame& frame, Term term)
{
    if (mTerms.isGround(term))
        return term;
    const auto offset = static_cast<std::uint32_t>(frame.size());
    extend(frame, mTerms.variableLimit(term));
    return substitute(nullptr, term,
                      [&](Term variable) { return Term::variable(variable.index() + offset); });
}

bool Unifier::bind(Frame& frame, Term variable, Term value)
{
    // The occurs check: a term that contained itself could never be written out.
    bool occurs = false;
    if (!value.isVariable() && !mTerms.isGround(value)) {
        value = substitute(&frame, value, [&](Term inner) {
            occurs = occurs || inner == variable;
            return inner;
        });
    }
    frame[variable.index()] = value;
    return !occurs;
}

bool Unifier::unify(Frame& frame, Term first, Term second)
{
    mPairs.assign(1, {first, second});
    while (!mPairs.empty()) {
        const Term left = walk(frame, mPairs.back().first);
        const Term right = walk(frame, mPairs.back().second);
        mPairs.pop_back();
        if (left == right)
            continue;
        if (left.isVariable() || right.isVariable()) {
            // The newer variable points to the older, which is the one with a name.
            const bool bindLeft = left.isVariable() && (!right.isVariable() || right < left);
            if (!(bindLeft ? bind(frame, left, right) : bind(frame, right, left)))
                return false;
            continue;
        }
        const int arity = mTerms.arity(left);
        if ((mTerms.isGround(left) && mTerms.isGround(right)) ||
            !mTerms.is(right, mTerms.name(left), arity))
            return false;
        mEffort.spend();
        for (int i = arity; i-- > 0;)
            mPairs.emplace_back(mTerms.argument(left, i), mTerms.argument(right, i));
    }
    return true;
}

} // namespace oddsmith::logic
