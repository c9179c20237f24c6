#pragma once

#include "tiles/tile_document.h"
#include "training/session.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace oddsmith::training {

class SetupPanel;

/// Learns tiles from pictures of a map, and saves them as a generator. It closes when it has saved.
class TrainingWindow : public QWidget {
    Q_OBJECT

public:
    /// Says why a generator must not be saved at a path, or nothing.
    using Objection = std::function<QString(const QString& path)>;

    TrainingWindow(QWidget* parent, Objection objection);
    ~TrainingWindow() override;

    [[nodiscard]] Session& session() { return mSession; }
    /// Where the Save dialog starts.
    void setFolder(const QString& folder) { mFolder = folder; }
    /// Goes on with the model of an open document, which can then take the new weights.
    void resume(tiles::TileDocument& document, const std::shared_ptr<const neural::Trained>& model);

signals:
    void saved(const QString& path);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeSide();
    QWidget* makeStage();
    void connectSession();
    void refresh();
    void say(const QString& text, bool isError);
    void train(bool anew);
    [[nodiscard]] bool updatesDocument() const { return mDocument && mSession.isAdopted(); }
    [[nodiscard]] bool mayDiscard();
    void saveAs();
    void updateDocument();

    Session mSession;
    Objection mObjection;
    QPointer<tiles::TileDocument> mDocument;
    QString mFolder;
    QString mNews; ///< Said in place of the usual advice, until the next training.
    int mPlannedSeconds = 0;
    SetupPanel* mSetup;
    QPushButton* mTrain;
    QPushButton* mRestart;
    QPushButton* mSave;
    QProgressBar* mProgress;
    QLabel* mStatus;
    Task mSaving;
};

} // namespace oddsmith::training
