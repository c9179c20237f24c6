#include "results/background.h"

#include <exception>

namespace oddsmith {

Background::Background()
{
    mPool.setMaxThreadCount(1);
}

Background::~Background()
{
    mPool.clear();
    mPool.waitForDone();
}

void Background::run(std::function<Result()> job)
{
    mPool.start([this, job = std::move(job)] {
        try {
            QMetaObject::invokeMethod(&mReceiver, job(), Qt::QueuedConnection);
        } catch (const std::exception& error) {
            // A picture too big for memory must not take the designer's unsaved work with it.
            qWarning("A background job failed: %s", error.what());
        }
    });
}

} // namespace oddsmith
