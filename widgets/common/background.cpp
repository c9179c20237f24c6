#include "common/background.h"

#include <QCoreApplication>
#include <QThread>
#include <QThreadPool>

namespace oddsmith {
namespace {

/// Enough that a new run never queues behind cancelled ones that are still winding down.
constexpr int maxThreads = 64;

/// Qt's global pool will not do: painting borrows its threads, and would wait for the engine.
QThreadPool& pool()
{
    auto* application = QCoreApplication::instance();
    const QString name = QStringLiteral("oddsmith-workers");
    auto* threads = application->findChild<QThreadPool*>(name, Qt::FindDirectChildrenOnly);
    if (threads == nullptr) {
        threads = new QThreadPool(application);
        threads->setObjectName(name);
        threads->setMaxThreadCount(maxThreads);
    }
    return *threads;
}

} // namespace

void runInBackground(std::function<void()> work)
{
    pool().start(std::move(work));
}

void waitForBackground()
{
    pool().waitForDone();
}

void releaseInBackground(std::shared_ptr<const void> object)
{
    const auto* application = QCoreApplication::instance();
    if (application != nullptr && QThread::currentThread() == application->thread())
        runInBackground([last = std::move(object)]() mutable { last.reset(); });
}

} // namespace oddsmith
