#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace oddsmith {

/// Does short jobs in order on another thread, and hands their results to this one. Declare it
/// after whatever its jobs use: its destructor waits for the job at work and drops the rest.
class JobQueue {
public:
    /// Runs on the owner's thread, unless the JobQueue is gone by then.
    using Result = std::function<void()>;

    JobQueue();
    ~JobQueue();

    /// If the job throws, `failed` takes the place of its result.
    void run(
        std::function<Result()> job, Result failed = [] {});
    void dropWaitingJobs() { mPool.clear(); }

private:
    QObject mReceiver;
    QThreadPool mPool;
};

} // namespace oddsmith
