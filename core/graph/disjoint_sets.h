#pragma once

#include <numeric>
#include <vector>

namespace oddsmith {

/// Union-find over the numbers below a size. A set is named by its least member.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t size) : mParents(size)
    {
        std::iota(mParents.begin(), mParents.end(), 0);
    }

    int find(int member)
    {
        while (mParents[member] != member) {
            mParents[member] = mParents[mParents[member]];
            member = mParents[member];
        }
        return member;
    }

    /// False if the two were in one set already.
    bool join(int first, int second)
    {
        first = find(first);
        second = find(second);
        mParents[std::max(first, second)] = std::min(first, second);
        return first != second;
    }

private:
    std::vector<int> mParents;
};

} // namespace oddsmith
