#pragma once

#include "base/phrase.h"

#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>

namespace oddsmith {

struct Progress {
    Phrase stage;
    std::optional<double> fraction; ///< From 0 to 1, where the stage knows its length.
};

/// How a caller watches and ends long work. Several threads may share one.
struct Monitor {
    std::stop_token stop;
    std::optional<std::chrono::steady_clock::time_point> deadline;
    std::function<void(const Progress&)> onProgress; ///< Called on the working thread.

    /// Throws a Failure if the run was cancelled or its time is up.
    void check() const;
    void report(Phrase stage, std::optional<double> fraction = {}) const;
};

/// Checks a monitor once in so many steps, for loops too hot to read a clock.
class Pulse {
public:
    explicit Pulse(const Monitor& monitor) : mMonitor(&monitor) {}

    void step()
    {
        if (++mSteps % interval == 0)
            mMonitor->check();
    }

private:
    static constexpr unsigned interval = 4096;
    const Monitor* mMonitor;
    unsigned mSteps = 0;
};

} // namespace oddsmith
