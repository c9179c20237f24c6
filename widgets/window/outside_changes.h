#pragma once

#include "window/notice_bar.h"
#include "window/workspace.h"

#include <QFileSystemWatcher>
#include <QTimer>

#include <map>
#include <optional>
#include <string>

namespace oddsmith {

/// Notices when another program changes or deletes an open file, and offers to reload it.
class OutsideChanges : public QObject {
    Q_OBJECT

public:
    OutsideChanges(Workspace& workspace, NoticeBar& notices);

    /// Stands for an open file's text as the designer last saw it.
    [[nodiscard]] QString fingerprintOf(const QString& path) const;
    /// For work that was based on the text with this fingerprint. Says whether the file has changed
    /// since, in which case saving will ask first.
    bool resumeFrom(const QString& path, const QString& fingerprint);

private:
    /// Nothing stands for a file that cannot be read.
    using Text = std::optional<std::string>;
    struct Record {
        Text accepted; ///< As the designer opened or saved it, or chose to pass it over.
        Text latest;
    };

    void accept(const QString& path);
    void watchOpenFiles();
    void check(DocumentPage& page);
    void offerReload(DocumentPage& page);
    void keepMine(DocumentPage& page);
    void reload(DocumentPage& page);
    [[nodiscard]] bool hasUnseenChange(const DocumentPage& page) const;

    Workspace& mWorkspace;
    NoticeBar& mNotices;
    std::map<QString, Record> mRecords; ///< By path.
    QFileSystemWatcher mWatcher;
    QTimer mSettling;
};

} // namespace oddsmith
