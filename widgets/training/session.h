#pragma once

#include "common/task.h"
#include "neural/trainer.h"
#include "training/material.h"

#include <QTimer>
#include <QUndoStack>

#include <functional>
#include <memory>
#include <optional>

namespace oddsmith::training {

/// A model as it stood at some step, with the pictures that show how good it is.
struct Glimpse {
    std::shared_ptr<const neural::Trained> model;
    QList<QImage> reconstructions;
    double psnr = 0;
    /// For each code. Empty while the training runs.
    QList<QList<QImage>> contexts;
};

/// The pictures and choices of a training, and the worker that does it. It never waits.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    [[nodiscard]] const Setup& setup() const { return mSetup; }
    [[nodiscard]] QUndoStack& undoStack() { return mUndoStack; }
    /// One undo step; or part of the last one, if it continues a stroke.
    void edit(const QString& description, const std::function<void(Setup&)>& change,
              bool continues = false);
    /// Reads them in the background, and guesses their grids.
    void addPictures(const QStringList& paths);
    /// Guesses the offsets anew.
    void setTile(int tile);
    /// Takes up a model that was trained before.
    void adopt(const std::shared_ptr<const neural::Trained>& model);

    /// From nothing, or else onward. Without a time, a stopped training runs for what it had left.
    void train(bool anew, std::optional<double> seconds);
    /// The worker ends its step, and then hands over the model.
    void stop() { mPause.request_stop(); }

    [[nodiscard]] bool isTraining() const { return mTraining.isBusy(); }
    [[nodiscard]] bool isReading() const { return mReading.isBusy(); }
    [[nodiscard]] const Glimpse& glimpse() const { return mGlimpse; }
    /// Whether there is a model, and it is of the setup as it is now.
    [[nodiscard]] bool isCurrent() const { return mGlimpse.model && mLearnt == mSetup; }
    /// Whether the model is the adopted one, trained further.
    [[nodiscard]] bool isAdopted() const { return mIsAdopted; }
    [[nodiscard]] bool isUnsaved() const { return mIsUnsaved; }
    [[nodiscard]] bool hasUnsavedStrokes() const { return mHasUnsavedStrokes; }
    void markSaved() { mIsUnsaved = mHasUnsavedStrokes = false; }

signals:
    /// The setup, the glimpse, or what the workers are doing.
    void changed();
    void begunAnew();
    void stepped(const std::vector<oddsmith::neural::StepReport>& steps);
    void told(const QString& text, bool isError);

private:
    class Edit;
    struct Mailbox;

    void collect();
    void show(const Glimpse& seen);

    Setup mSetup;
    Setup mLearnt;
    Glimpse mGlimpse;
    bool mIsAdopted = false;
    bool mIsUnsaved = false;
    bool mHasUnsavedStrokes = false;
    bool mStartsAnew = false;
    int mStroke = 0;
    QStringList mUnread;
    QUndoStack mUndoStack;
    std::shared_ptr<Mailbox> mMailbox;
    std::stop_source mPause;
    QTimer mClock;
    Task mReading;
    Task mTraining;
};

} // namespace oddsmith::training
