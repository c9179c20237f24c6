#pragma once

#include "window/recovery.h"

#include <QObject>

namespace oddsmith {

namespace training {
class TrainingWindow;
}

/// Opens the windows in which tiles are learnt from pictures, and opens what they save.
class TrainingDesk : public QObject {
    Q_OBJECT

public:
    TrainingDesk(Workspace& workspace, QWidget& window);

    /// Whether a file of that name is a picture that is good only for training on.
    static bool wants(const QString& path);
    training::TrainingWindow& open(const QStringList& pictures);
    /// False if the designer keeps one open.
    bool closeAll();

signals:
    void draftDue(const QObject* owner, const oddsmith::Recovery::Saver& save);

private:
    void serve(DocumentPage* page);
    void keepDrafts(training::TrainingWindow* window);

    Workspace* mWorkspace;
    QWidget* mWindow;
};

} // namespace oddsmith
