#pragma once

#include "generator/axis.h"
#include "generator/generator.h"

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace oddsmith {

/// The expressive range: how many samples fall in each bin of two metrics.
struct Range {
    Axis x;
    Axis y;
    std::vector<std::uint64_t> counts; ///< Row by row, from the lowest y.
    std::uint64_t missing = 0;         ///< Samples left out, since they lack one of the two values.

    [[nodiscard]] std::uint64_t count(int column, int row) const;
    [[nodiscard]] std::uint64_t total() const { return x.summary.count(); } ///< In the bins.
    [[nodiscard]] std::uint64_t peak() const; ///< The count of the fullest bin.
};

/// Gathers a range from any number of samples in bounded memory.
class RangeBuilder {
public:
    RangeBuilder(std::string xName, std::string yName);

    void add(double x, double y);
    [[nodiscard]] Range range() const;

private:
    void coarsen();

    std::string mXName;
    std::string mYName;
    Summary mX;
    Summary mY;
    std::uint64_t mMissing = 0;
    std::map<std::pair<double, double>, std::uint64_t> mPoints;
};

/// Two indices into Generator::metrics().
struct MetricPair {
    std::size_t x = 0;
    std::size_t y = 0;
};

Range rangeOf(std::span<const Sample> samples, std::span<const Metric> metrics, MetricPair pair);

/// A rectangle of bins, with both ends included.
struct BinArea {
    int firstColumn = 0;
    int lastColumn = 0;
    int firstRow = 0;
    int lastRow = 0;

    bool operator==(const BinArea&) const = default;
};

/// A header, then a line for each bin: where it starts on each axis, and its count.
std::string rangeCsv(const Range& range);

} // namespace oddsmith
