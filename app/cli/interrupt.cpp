#include "interrupt.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace oddsmith::cli {
namespace {

std::atomic<bool> interrupted = false;

void noteInterrupt(int /*signal*/)
{
    interrupted = true;
    std::signal(SIGINT, SIG_DFL);
}

/// A signal handler may set a flag and little else, so a thread passes the request on.
void watch(const std::stop_token& finished, std::stop_source run)
{
    constexpr std::chrono::milliseconds interval(20);
    std::mutex mutex;
    std::condition_variable_any pause;
    std::unique_lock lock(mutex);
    while (!finished.stop_requested() && !interrupted)
        pause.wait_for(lock, finished, interval, [] { return interrupted.load(); });
    if (interrupted)
        run.request_stop();
}

} // namespace

Interrupt::Interrupt() : mWatcher(watch, mStop)
{
    std::signal(SIGINT, noteInterrupt);
}

Interrupt::~Interrupt()
{
    if (interrupted)
        std::raise(SIGINT);
}

} // namespace oddsmith::cli
