#pragma once

#include <span>
#include <vector>

namespace oddsmith::diagram {

/// A number for each outcome of each variable: probabilities, weights or counts.
class OutcomeTable {
public:
    void add(std::span<const double> row)
    {
        mValues.insert(mValues.end(), row.begin(), row.end());
        mStarts.push_back(mValues.size());
    }

    [[nodiscard]] int size() const { return static_cast<int>(mStarts.size()) - 1; }

    std::span<double> operator[](int variable)
    {
        return {mValues.data() + mStarts[variable], mValues.data() + mStarts[variable + 1]};
    }
    std::span<const double> operator[](int variable) const
    {
        return {mValues.data() + mStarts[variable], mValues.data() + mStarts[variable + 1]};
    }

    /// A table of the same shape, full of zeros.
    [[nodiscard]] OutcomeTable zeroed() const
    {
        OutcomeTable result = *this;
        result.mValues.assign(mValues.size(), 0.0);
        return result;
    }

private:
    std::vector<double> mValues;
    std::vector<std::size_t> mStarts = {0};
};

} // namespace oddsmith::diagram
