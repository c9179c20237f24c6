#pragma once

#include "common/task.h"
#include "layout/layout_generator.h"

#include <QElapsedTimer>
#include <QTimer>

namespace oddsmith::layout {

/// Keeps one map in step with a layout that is being edited. It solves on a worker, and each
/// request replaces the one before.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    enum class Effort {
        Mend,    ///< Change the shown map as little as possible.
        Improve, ///< Go on from it to pursue the aims.
        Afresh,
    };
    enum class State { Searching, Improving, Solved, Stopped, Impossible, Failed };

    LiveSolver();

    void request(Layout layout, const std::filesystem::path& path, Effort effort);
    /// Shows a map as the answer, in place of any that is being sought.
    void adopt(MapPointer map);
    /// Keeps the best so far.
    void stop();

    [[nodiscard]] State state() const { return mState; }
    [[nodiscard]] bool isBusy() const { return mState <= State::Improving; }
    /// Whether the work has gone on long enough to be worth a mention.
    [[nodiscard]] bool isSlow() const { return isBusy() && mSlow; }
    /// Whether the map is no answer to the layout. A quick search is given the benefit of the
    /// doubt.
    [[nodiscard]] bool isStale() const { return mStale; }

    /// Null until one has been built.
    [[nodiscard]] const std::shared_ptr<const Space>& space() const { return mSpace; }
    /// The last good map, or null if there is none on the cells of space().
    [[nodiscard]] MapPointer map() const;
    /// Null unless the state is Impossible.
    [[nodiscard]] const Impasse* impasse() const { return mImpasse ? &*mImpasse : nullptr; }
    /// Why the state is Failed.
    [[nodiscard]] const Phrase& fault() const { return mFault; }
    /// From the last request to its answer. Nothing for a map that was adopted.
    [[nodiscard]] std::optional<qint64> milliseconds() const { return mMilliseconds; }

signals:
    void changed();

private:
    struct Mailbox;

    void collect();
    void finish(State state);

    Task mTask;
    std::shared_ptr<Mailbox> mMailbox;
    QTimer mPoll;
    QElapsedTimer mClock;
    std::uint64_t mRolls = 0;

    State mState = State::Searching;
    bool mSlow = false;
    bool mStale = false;
    std::shared_ptr<const Blueprint> mBlueprint;
    std::shared_ptr<const Space> mSpace;
    MapPointer mMap;
    std::optional<Impasse> mImpasse;
    Phrase mFault;
    std::optional<qint64> mMilliseconds;
};

} // namespace oddsmith::layout
