#pragma once

#include <algorithm>
#include <vector>

namespace oddsmith {

/// Puts the items in order, and keeps one of each.
template <typename Item>
void sortDistinct(std::vector<Item>& items)
{
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace oddsmith
