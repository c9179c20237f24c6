#pragma once

#include <cstdint>

namespace oddsmith {

/// Running statistics of one metric, in constant memory. All are 0 until a value comes.
class Summary {
public:
    /// Passes over a value that is missing or infinite.
    void add(double value);

    [[nodiscard]] std::uint64_t count() const { return mCount; }
    [[nodiscard]] double mean() const { return mMean; }
    [[nodiscard]] double least() const { return mLeast; }
    [[nodiscard]] double greatest() const { return mGreatest; }
    [[nodiscard]] bool whole() const { return mWhole; } ///< Every value is a whole number.
    [[nodiscard]] double deviation() const;
    [[nodiscard]] double standardError() const; ///< Of the mean.

private:
    std::uint64_t mCount = 0;
    double mMean = 0;
    double mSquaredDistances = 0;
    double mLeast = 0;
    double mGreatest = 0;
    bool mWhole = true;
};

} // namespace oddsmith
