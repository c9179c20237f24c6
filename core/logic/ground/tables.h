#pragma once

#include "logic/ground/table.h"

#include <deque>

namespace oddsmith::logic {

/// Finds the table of a call, or cuts one from the table of a more general call.
class Tables {
public:
    Tables(Terms& terms, Unifier& unifier, Effort& effort)
        : mTerms(terms), mUnifier(unifier), mEffort(effort)
    {
    }

    Table* find(const Table::Key& key);
    Table& create(const Table::Key& key, const Site& site);

    /// Lets a complete table answer more specific calls, if that is sound.
    void share(Table& table);
    /// A shared table that covers the call, other than its own.
    Table* moreGeneral(const Table::Key& key);
    /// Gives a table the answers of a more general one that match its goal.
    void fillFrom(Table& table, Table& general);

    [[nodiscard]] const std::deque<Table>& all() const { return mTables; }

private:
    using Mask = std::uint32_t; ///< A bit for each argument that is given.

    [[nodiscard]] Mask groundArguments(Term goal) const;
    Term generalise(Term goal, Mask kept);
    const std::vector<std::uint32_t>* narrowest(Table& general, Term goal);

    Terms& mTerms;
    Unifier& mUnifier;
    Effort& mEffort;
    std::deque<Table> mTables;
    IndexTable mIndex;
    KeyedList<std::vector<Mask>> mSharedMasks; ///< By predicate.
};

} // namespace oddsmith::logic
