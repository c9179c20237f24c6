#pragma once

#include "generator/batch.h"

#include <functional>

namespace oddsmith {

/// Two fair dice, `red` and `blue`. As a graph, a throw is its two numbers in either order.
class Dice : public Generator {
public:
    /// The hook sees every throw, on the thread that makes it.
    using Hook = std::function<void(const Sample&, const Monitor&)>;
    explicit Dice(Hook hook = {}) : mHook(std::move(hook)) {}

    [[nodiscard]] const std::vector<Metric>& metrics() const override { return mMetrics; }
    [[nodiscard]] Method method() const override { return {}; }
    [[nodiscard]] std::unique_ptr<Sampler> sampler() const override;

private:
    Hook mHook;
    std::vector<Metric> mMetrics{{"red"}, {"blue"}};
};

std::vector<Sample> drawAll(const Generator& generator, const Batch& batch);

/// The Failure that an action throws. It is an error if it throws none.
Failure failureOf(const std::function<void()>& action);

} // namespace oddsmith
