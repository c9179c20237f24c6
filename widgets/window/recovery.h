#pragma once

#include "window/notice_bar.h"
#include "window/outside_changes.h"
#include "window/workspace.h"

#include <QDir>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

#include <map>
#include <set>

namespace oddsmith {

/// Keeps a draft of each document with unsaved work, and reopens the drafts that a studio left when
/// it was killed. Each studio has a folder of drafts, which it locks for as long as it runs.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Workspace& workspace, NoticeBar& notices, OutsideChanges& changes);
    /// Removes the drafts, since by now the designer has saved or discarded each.
    ~Recovery() override;

    /// Holds the folders of all studios.
    static QDir home();

    /// Saves a generator, with any files that it needs, in a folder. It runs on another thread.
    using Saver = std::function<void(const QDir& folder)>;
    /// For unsaved work that is in no tab. Its draft lasts as long as its owner.
    void keepGenerator(const QObject* owner, const Saver& save);

    void reopenAbandoned();

private:
    void follow(DocumentPage* page);
    void markOutdated(const DocumentPage* page);
    void updateDrafts();
    void writeDraft(const DocumentPage& page);
    void write(const std::function<void()>& save);
    void removeDraft(const DocumentPage* page);
    void adopt(const QDir& abandoned);
    void reopen(const QString& path);
    void reopenGenerator(const QString& folder);
    void tellNotKept(const QString& reason);

    Workspace& mWorkspace;
    NoticeBar& mNotices;
    OutsideChanges& mChanges;
    QDir mFolder;
    QLockFile mLock;
    std::map<const DocumentPage*, QString> mDrafts; ///< The path of each.
    std::map<const QObject*, QString> mGenerators;  ///< The folder of each.
    std::set<const DocumentPage*> mOutdated;
    int mDraftsBegun = 0;
    bool mHasWarned = false;
    QTimer mDelay;
    QThreadPool mWriter; ///< Of one thread, so that writing and removing keep their order.
};

} // namespace oddsmith
