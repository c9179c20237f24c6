#pragma once

#include "base/hash.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace oddsmith {

/// A hash set of indices into storage that the caller keeps. It costs eight bytes a slot and no
/// allocation an entry, which matters with millions of terms, gates or diagram nodes.
class IndexTable {
public:
    /// The stored index for which `matches(index)` holds.
    template <typename Matches>
    [[nodiscard]] std::optional<std::uint32_t> find(std::uint64_t hash, Matches matches) const
    {
        if (mSlots.empty())
            return std::nullopt;
        const Slot& slot = mSlots[probe(hash, matches)];
        return slot.index == vacant ? std::nullopt : std::optional(slot.index);
    }

    /// The stored index that matches, or else `fresh`, which is then stored.
    template <typename Matches>
    std::uint32_t intern(std::uint64_t hash, std::uint32_t fresh, Matches matches)
    {
        if (2 * (mCount + 1) > mSlots.size())
            grow();
        Slot& slot = mSlots[probe(hash, matches)];
        if (slot.index == vacant) {
            slot = {static_cast<std::uint32_t>(hash), fresh};
            ++mCount;
        }
        return slot.index;
    }

    void clear()
    {
        std::fill(mSlots.begin(), mSlots.end(), Slot{});
        mCount = 0;
    }

private:
    static constexpr std::uint32_t vacant = UINT32_MAX;
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t index = vacant;
    };

    template <typename Matches>
    [[nodiscard]] std::size_t probe(std::uint64_t fullHash, Matches matches) const
    {
        const auto hash = static_cast<std::uint32_t>(fullHash);
        const std::size_t mask = mSlots.size() - 1;
        std::size_t at = hash & mask;
        while (mSlots[at].index != vacant &&
               (mSlots[at].hash != hash || !matches(mSlots[at].index)))
            at = (at + 1) & mask;
        return at;
    }

    void grow()
    {
        std::vector<Slot> old(std::max<std::size_t>(16, 2 * mSlots.size()));
        old.swap(mSlots);
        for (const Slot& slot : old) {
            if (slot.index != vacant)
                mSlots[probe(slot.hash, [](std::uint32_t) { return false; })] = slot;
        }
    }

    std::vector<Slot> mSlots;
    std::size_t mCount = 0;
};

/// A map from 64-bit keys that keeps its entries in the order of their arrival, so that walking it
/// never depends on a standard library's hashing.
template <typename Value>
class KeyedList {
public:
    using Entry = std::pair<std::uint64_t, Value>;

    /// Adds a default value for a new key. The reference lasts until the next addition.
    Value& operator[](std::uint64_t key)
    {
        const auto fresh = static_cast<std::uint32_t>(mEntries.size());
        const std::uint32_t index = mTable.intern(scramble(key), fresh, matcher(key));
        if (index == fresh)
            mEntries.emplace_back(key, Value{});
        return mEntries[index].second;
    }

    [[nodiscard]] const Value* find(std::uint64_t key) const
    {
        const auto index = mTable.find(scramble(key), matcher(key));
        return index ? &mEntries[*index].second : nullptr;
    }

    [[nodiscard]] std::size_t size() const { return mEntries.size(); }
    [[nodiscard]] auto begin() const { return mEntries.begin(); }
    [[nodiscard]] auto end() const { return mEntries.end(); }
    auto begin() { return mEntries.begin(); }
    auto end() { return mEntries.end(); }

private:
    [[nodiscard]] auto matcher(std::uint64_t key) const
    {
        return [this, key](std::uint32_t index) { return mEntries[index].first == key; };
    }

    std::vector<Entry> mEntries;
    IndexTable mTable;
};

/// Numbers keys from 0, in the order of their arrival.
class Numbering : public KeyedList<int> {
public:
    int number(std::uint64_t key)
    {
        const std::size_t known = size();
        int& value = (*this)[key];
        if (size() > known)
            value = static_cast<int>(known);
        return value;
    }
};

constexpr std::uint64_t pairKey(std::uint32_t high, std::uint32_t low)
{
    return (std::uint64_t{high} << 32U) | low;
}

} // namespace oddsmith
