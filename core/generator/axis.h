#pragma once

#include "generator/summary.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace oddsmith {

/// One metric cut into equal bins. A bin holds the values from its start up to, but not including,
/// the start of the next.
struct Axis {
    std::string name;
    Summary summary;
    double width = 1;     ///< 1, 2 or 5 times a power of ten; at least 1 for whole numbers.
    double firstStep = 0; ///< The start of bin 0, in widths.
    std::vector<std::uint64_t> histogram; ///< The samples in each bin. There is at least one bin.

    [[nodiscard]] int bins() const { return static_cast<int>(histogram.size()); }
    [[nodiscard]] bool whole() const { return summary.whole(); }
    [[nodiscard]] std::optional<int> binOf(double value) const;
    [[nodiscard]] double start(int bin) const;

    /// Where a bin is drawn: from edge(bin) to edge(bin + 1). Whole numbers lie between edges.
    [[nodiscard]] double edge(int bin) const { return start(bin) - (whole() ? 0.5 : 0); }
    [[nodiscard]] double centre(int bin) const { return edge(bin) + width / 2; }

    /// The values in a bin, as `7`, `10–14` or `0.2–0.25`.
    [[nodiscard]] std::string label(int bin) const;
    /// An Expression that holds in these bins, such as `turns >= 4 and turns <= 6`.
    [[nodiscard]] std::string condition(int firstBin, int lastBin) const;
};

/// The whole widths from 0 to the start of the bin that holds a value.
double stepsTo(double value, double width);

/// An axis with round, empty bins that cover the summarised values.
Axis axisFor(std::string name, const Summary& summary);

} // namespace oddsmith
