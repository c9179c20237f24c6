#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"

#include <QObject>

#include <memory>

namespace oddsmith {

/// Does the work, and says why it failed. The list is empty if it did not, or was cancelled.
std::vector<Diagnostic> problemsOf(const std::function<void()>& work);

/// Passes on only as much progress as a window can repaint. Threads may share the result.
std::function<void(const Progress&)> paced(std::function<void(const Progress&)> report);

/// Carries the news of a Task from its worker to its owner.
class TaskCourier : public QObject {
    Q_OBJECT

signals:
    void posted(const std::function<void()>& news);
};

/// Runs one piece of engine work at a time in the background, and never waits for it. Once a piece
/// is stopped or replaced, nothing more is heard of it.
class Task : public QObject {
    Q_OBJECT

public:
    /// What to do with the result, on the task's own thread.
    using Finish = std::function<void()>;
    /// It may outlive the task, so only its Finish may touch the task's owner.
    using Work = std::function<Finish(const Monitor&)>;

    /// Has something done on the task's own thread, in order and before the Finish.
    using Post = std::function<void(const std::function<void()>& news)>;
    /// Work that has news on the way.
    using StagedWork = std::function<Finish(const Monitor&, const Post&)>;

    ~Task() override { stop(); }

    void start(Work work);
    void startStaged(StagedWork work);
    void stop();
    [[nodiscard]] bool isBusy() const { return mListener != nullptr; }

signals:
    void progressed(const oddsmith::Progress& progress);
    /// Comes after the Finish. The problems say why the work failed, and are empty if it did not.
    void ended(const std::vector<oddsmith::Diagnostic>& problems);

private:
    std::stop_source mStop;
    /// Receives the present work's news. Deleting it also drops what is still queued.
    std::unique_ptr<QObject> mListener;
};

} // namespace oddsmith
