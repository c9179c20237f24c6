#pragma once

#include "window/document_page.h"

#include <QComboBox>
#include <QLabel>
#include <QPointer>
#include <QProgressBar>
#include <QSpinBox>

namespace oddsmith {

/// The seed and the number of samples, with the progress of the run that they start.
class RunControls : public QWidget {
    Q_OBJECT

public:
    RunControls();

    [[nodiscard]] Batch batch() const;
    /// For the Run menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return mCommands; }

    /// Steers and watches this page, or none.
    void setPage(DocumentPage* page);

private:
    void setUpFields();
    void setUpCommands();
    void arrange();
    void acceptCount();
    void sendBatch();
    void showStatus();

    QPointer<DocumentPage> mPage;
    int mCount;
    QSpinBox* mSeedField;
    QComboBox* mCountField;
    QLabel* mStatus;
    QProgressBar* mProgress;
    QTimer mProgressDelay;
    QAction* mReroll;
    QAction* mRun;
    QAction* mStop;
    QList<QAction*> mCommands;
};

} // namespace oddsmith
