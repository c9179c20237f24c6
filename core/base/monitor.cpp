#include "base/monitor.h"

#include "base/diagnostic.h"

namespace oddsmith {

void Monitor::check() const
{
    if (stop.stop_requested())
        throw Failure(Ending::Cancelled, {});
    if (deadline && std::chrono::steady_clock::now() > *deadline)
        throw Failure(Ending::OutOfBudget, {},
                      phrase("time ran out; allow more of it, or ask for less"));
}

void Monitor::report(Phrase stage, std::optional<double> fraction) const
{
    check();
    if (onProgress)
        onProgress({std::move(stage), fraction});
}

} // namespace oddsmith
