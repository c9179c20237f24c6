#include "results/job_queue.h"

#include <exception>

namespace oddsmith {

JobQueue::JobQueue()
{
    mPool.setMaxThreadCount(1);
}

JobQueue::~JobQueue()
{
    mPool.clear();
    mPool.waitForDone();
}

void JobQueue::run(std::function<Result()> job, Result failed)
{
    mPool.start([this, job = std::move(job), failed = std::move(failed)] {
        try {
            QMetaObject::invokeMethod(&mReceiver, job(), Qt::QueuedConnection);
        } catch (const std::exception& error) {
            // A picture too big for memory must not take the designer's unsaved work with it.
            qWarning("A background job failed: %s", error.what());
            QMetaObject::invokeMethod(&mReceiver, failed, Qt::QueuedConnection);
        }
    });
}

} // namespace oddsmith
