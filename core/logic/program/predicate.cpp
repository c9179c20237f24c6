#include "logic/program/predicate.h"

#include <algorithm>

namespace oddsmith::logic {

void Predicate::buildIndex(const Terms& terms)
{
    constexpr std::size_t worthIndexing = 8;
    if (mClauses.size() < worthIndexing)
        return;
    mIndexes.resize(terms.arity(mClauses.front().head));
    for (const Clause& clause : mClauses) {
        int position = 0;
        for (ArgumentIndex& index : mIndexes) {
            const Term argument = terms.argument(clause.head, position++);
            auto& list = terms.isGround(argument) ? index.byValue[argument.bits()] : index.open;
            list.push_back(&clause);
        }
    }
}

std::vector<const Clause*> Predicate::candidates(const Terms& terms, Term goal) const
{
    const std::vector<const Clause*> none;
    const std::vector<const Clause*>* matching = nullptr;
    const std::vector<const Clause*>* open = nullptr;
    int position = 0;
    for (const ArgumentIndex& index : mIndexes) {
        const Term argument = terms.argument(goal, position++);
        if (!terms.isGround(argument))
            continue;
        const auto* found = index.byValue.find(argument.bits());
        found = found != nullptr ? found : &none;
        if (matching == nullptr ||
            found->size() + index.open.size() < matching->size() + open->size()) {
            matching = found;
            open = &index.open;
        }
    }

    std::vector<const Clause*> result;
    if (matching != nullptr) {
        std::ranges::merge(*matching, *open, std::back_inserter(result));
        return result;
    }
    result.reserve(mClauses.size());
    for (const Clause& clause : mClauses)
        result.push_back(&clause);
    return result;
}

} // namespace oddsmith::logic
