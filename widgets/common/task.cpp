#include "common/task.h"

#include "common/background.h"

#include <atomic>

namespace oddsmith {

std::vector<Diagnostic> problemsOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Failure& failure) {
        return failure.diagnostics();
    } catch (const std::bad_alloc&) {
        return outOfMemory().diagnostics();
    } catch (const std::exception& error) {
        return {{Severity::Error, {}, phrase("the run failed unexpectedly: %1", error.what())}};
    }
    return {};
}

std::function<void(const Progress&)> paced(std::function<void(const Progress&)> report)
{
    using Clock = std::chrono::steady_clock;
    const auto next = std::make_shared<std::atomic<Clock::time_point>>();
    return [next, report = std::move(report)](const Progress& progress) {
        const Clock::time_point now = Clock::now();
        Clock::time_point due = next->load();
        if (now >= due && next->compare_exchange_strong(due, now + std::chrono::milliseconds(40)))
            report(progress);
    };
}

void Task::start(Work work)
{
    startStaged(
        [work = std::move(work)](const Monitor& monitor, const Post&) { return work(monitor); });
}

void Task::startStaged(StagedWork work)
{
    stop();
    mStop = {};
    mListener = std::make_unique<QObject>();
    const auto courier = std::make_shared<TaskCourier>();
    connect(
        courier.get(), &TaskCourier::posted, mListener.get(),
        [](const std::function<void()>& news) { news(); }, Qt::QueuedConnection);
    // An object of no thread may be deleted by whichever holds it last.
    courier->moveToThread(nullptr);

    runInBackground([this, courier, work = std::move(work), token = mStop.get_token()] {
        const Post post = [&](const std::function<void()>& news) { emit courier->posted(news); };
        const auto report = [&](const Progress& progress) {
            post([this, progress] { emit progressed(progress); });
        };
        Finish finish;
        const auto problems = problemsOf([&] { finish = work({token, {}, paced(report)}, post); });
        post([this, finish, problems] {
            mListener.release()->deleteLater();
            if (finish)
                finish();
            emit ended(problems);
        });
    });
}

void Task::stop()
{
    mStop.request_stop();
    mListener.reset();
}

} // namespace oddsmith
