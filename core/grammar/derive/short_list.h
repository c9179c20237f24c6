#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace oddsmith::grammar {

/// A list that holds its first few items in place. A large derivation visits nodes at random, and
/// would otherwise spend most of its time fetching their lists from memory.
template <typename Item, std::size_t Room>
class ShortList {
public:
    [[nodiscard]] std::span<const Item> items() const
    {
        return {mOverflow ? mOverflow->data() : mItems.data(), mSize};
    }

    void add(const Item& item)
    {
        if (!mOverflow && mSize == Room)
            mOverflow = std::make_unique<std::vector<Item>>(mItems.begin(), mItems.end());
        if (mOverflow && mSize == mOverflow->size())
            mOverflow->resize(2 * mOverflow->size());
        data()[mSize++] = item;
    }

    /// The last item takes its place.
    void remove(std::size_t index) { data()[index] = data()[--mSize]; }

    template <typename Test>
    void removeIf(Test test)
    {
        mSize = static_cast<std::uint32_t>(std::remove_if(data(), data() + mSize, test) - data());
    }

    void clear()
    {
        mSize = 0;
        mOverflow.reset();
    }

private:
    Item* data() { return mOverflow ? mOverflow->data() : mItems.data(); }

    std::unique_ptr<std::vector<Item>> mOverflow;
    std::uint32_t mSize = 0;
    std::array<Item, Room> mItems{};
};

} // namespace oddsmith::grammar
