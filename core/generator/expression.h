#pragma once

#include "generator/generator.h"

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>

namespace oddsmith {

/// Arithmetic and comparison over a sample's metrics: `turns > 2 * straights and not loops = 0`.
/// A comparison with a missing value (NaN) is false. Threads may share an expression.
class Expression {
public:
    /// These throw a usage Failure, whose place is a stretch of the text, on line 1 of no file.
    static Expression number(std::string_view text, std::span<const Metric> metrics);
    static Expression condition(std::string_view text, std::span<const Metric> metrics);

    [[nodiscard]] const std::string& text() const { return mText; }

    /// The values are in the order of the metrics. A condition's value is 1 or 0.
    [[nodiscard]] double value(std::span<const double> values) const { return mFormula(values); }
    [[nodiscard]] bool holds(std::span<const double> values) const;

    /// The most that a metric can be where the condition holds, as far as plain comparisons joined
    /// by `and` say. Infinite if they say nothing.
    [[nodiscard]] double ceiling(std::size_t metric) const;

    using Formula = std::function<double(std::span<const double>)>;
    using Ceilings = std::multimap<std::size_t, double>;

private:
    Expression(std::string_view text, Formula formula, Ceilings ceilings = {});

    std::string mText;
    Formula mFormula;
    Ceilings mCeilings;
};

/// How an expression names a metric: in quotes, unless the name is one plain word.
std::string spellMetric(std::string_view name);

} // namespace oddsmith
