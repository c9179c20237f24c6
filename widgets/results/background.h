#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace oddsmith {

/// Does short jobs in order on another thread, and hands their results to this one. Declare it
/// after whatever its jobs use: its destructor waits for the job at work and drops the rest.
class Background {
public:
    /// Runs on the owner's thread, unless the Background is gone by then.
    using Result = std::function<void()>;

    Background();
    ~Background();

    /// A job that throws has no result.
    void run(std::function<Result()> job);
    void dropWaitingJobs() { mPool.clear(); }

private:
    QObject mReceiver;
    QThreadPool mPool;
};

} // namespace oddsmith
