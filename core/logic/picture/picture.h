#pragma once

#include "generator/generator.h"

#include <functional>
#include <span>

namespace oddsmith::logic {

/// Which of a problem's queries hold in a sample.
using Truths = std::vector<bool>;

/// How a program's atoms are drawn and measured. It speaks of queries by their index in the
/// problem, and holds nothing of the program, so samples can keep it alive cheaply.
class Picture {
public:
    using OddsOf = std::function<double(int query)>;

    virtual ~Picture() = default;

    [[nodiscard]] virtual Figure ofDistribution(const OddsOf& odds) const = 0;
    [[nodiscard]] virtual Figure ofSample(const Truths& truths) const
    {
        return ofDistribution([&](int query) { return truths[query] ? 1.0 : 0.0; });
    }

    [[nodiscard]] virtual std::vector<Metric> metrics() const = 0;
    /// Appends a value for each metric.
    virtual void measure(const Truths& truths, std::vector<double>& values) const = 0;
    [[nodiscard]] virtual std::optional<std::uint64_t> graphHash(const Truths& /*truths*/) const
    {
        return std::nullopt;
    }
};

} // namespace oddsmith::logic
