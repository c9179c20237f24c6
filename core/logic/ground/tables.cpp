#include "logic/ground/tables.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

constexpr int maxSharedArity = 30;

std::uint64_t hashOf(const Table::Key& key)
{
    return scramble(key.goal.bits());
}

} // namespace

Table* Tables::find(const Table::Key& key)
{
    const auto index = mIndex.find(hashOf(key), [&](std::uint32_t old) {
        return mTables[old].key == key && !mTables[old].abandoned;
    });
    return index ? &mTables[*index] : nullptr;
}

Table& Tables::create(const Table::Key& key, const Site& site)
{
    mIndex.intern(hashOf(key), static_cast<std::uint32_t>(mTables.size()),
                  [](std::uint32_t) { return false; });
    Table& table = mTables.emplace_back();
    table.key = key;
    table.site = site;
    return table;
}

Tables::Mask Tables::groundArguments(Term goal) const
{
    Mask mask = 0;
    for (int i = 0; i < std::min(mTerms.arity(goal), maxSharedArity); ++i)
        mask |= mTerms.isGround(mTerms.argument(goal, i)) ? Mask{1} << i : 0;
    return mask;
}

Term Tables::generalise(Term goal, Mask kept)
{
    std::vector<Term> arguments = mTerms.arguments(goal);
    std::uint32_t variables = 0;
    for (Term& argument : arguments) {
        if ((kept & 1U) == 0)
            argument = Term::variable(variables++);
        kept >>= 1U;
    }
    return mTerms.compound(mTerms.name(goal), arguments);
}

void Tables::share(Table& table)
{
    const Term goal = table.key.goal;
    if (table.sensitive || table.key.proofs || mTerms.isGround(goal))
        return;
    const auto ground = [&](const Answer& answer) { return mTerms.isGround(answer.term); };
    if (!std::ranges::all_of(table.answers, ground)) {
        table.sensitive = true;
        return;
    }
    const Mask mask = groundArguments(goal);
    std::vector<Mask>& masks = mSharedMasks[predicateKey(mTerms, goal)];
    if (std::ranges::count(masks, mask) == 0 && generalise(goal, mask) == goal)
        masks.insert(std::ranges::upper_bound(masks, mask), mask);
}

Table* Tables::moreGeneral(const Table::Key& key)
{
    const std::vector<Mask>* masks = mSharedMasks.find(predicateKey(mTerms, key.goal));
    if (masks == nullptr || key.proofs)
        return nullptr;
    const Mask given = groundArguments(key.goal);
    for (const Mask mask : *masks) {
        if ((mask & ~given) != 0)
            continue;
        Table* general = find({generalise(key.goal, mask), key.scope});
        if (general != nullptr && general->key != key && general->complete && !general->sensitive)
            return general;
    }
    return nullptr;
}

/// The fewest answers that agree with the goal on one argument; null for all of them.
const std::vector<std::uint32_t>* Tables::narrowest(Table& general, Term goal)
{
    constexpr std::size_t worthIndexing = 8;
    if (general.answers.size() < worthIndexing)
        return nullptr;
    const auto keyOf = [&](Term term, int i) {
        return pairKey(i, mTerms.argument(term, i).bits());
    };
    if (!general.byArgument) {
        general.byArgument = std::make_unique<KeyedList<std::vector<std::uint32_t>>>();
        for (std::uint32_t answer = 0; answer < general.answers.size(); ++answer) {
            for (int i = 0; i < mTerms.arity(goal); ++i)
                (*general.byArgument)[keyOf(general.answers[answer].term, i)].push_back(answer);
        }
    }

    static const std::vector<std::uint32_t> none;
    const std::vector<std::uint32_t>* best = nullptr;
    for (int i = 0; i < mTerms.arity(goal); ++i) {
        if (!mTerms.isGround(mTerms.argument(goal, i)))
            continue;
        const auto* matching = general.byArgument->find(keyOf(goal, i));
        if (matching == nullptr)
            return &none;
        if (best == nullptr || matching->size() < best->size())
            best = matching;
    }
    return best;
}

void Tables::fillFrom(Table& table, Table& general)
{
    const Term goal = table.key.goal;
    const std::vector<std::uint32_t>* subset = narrowest(general, goal);
    const std::size_t count = subset != nullptr ? subset->size() : general.answers.size();
    const Frame empty = emptyFrame(mTerms.variableLimit(goal));
    Frame frame;
    std::vector<Answer> answers;
    for (std::size_t i = 0; i < count; ++i) {
        const Answer& answer = general.answers[subset != nullptr ? (*subset)[i] : i];
        mEffort.spend();
        frame = empty;
        if (mUnifier.unify(frame, goal, answer.term))
            answers.push_back(answer);
    }
    table.answers = std::move(answers);
    table.complete = true;
    table.cyclic = general.cyclic;
    table.ambiguous = general.ambiguous;
}

} // namespace oddsmith::logic
