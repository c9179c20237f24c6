#pragma once

#include <stop_token>
#include <thread>

namespace oddsmith::cli {

/// Turns Ctrl-C into a stop request, so that a run ends on a whole line and leaves no half-written
/// file. A second Ctrl-C ends the program at once. Only one may exist at a time.
class Interrupt {
public:
    Interrupt();
    /// After a Ctrl-C, this ends the program by that signal, so that a calling script stops too.
    ~Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;

    [[nodiscard]] std::stop_token token() const { return mStop.get_token(); }

private:
    std::stop_source mStop;
    std::jthread mWatcher;
};

} // namespace oddsmith::cli
