#pragma once

#include "common/editor.h"
#include "common/problems_list.h"
#include "common/runner.h"
#include "results/results_pane.h"
#include "window/helm.h"
#include "window/tutor.h"

#include <QElapsedTimer>
#include <QSplitter>
#include <QTimer>

namespace oddsmith {

/// How a document's latest run is going.
struct RunStatus {
    bool busy = false;
    QString text;
    std::optional<double> fraction;
};

/// One tab: an editor with its problems below it, and beside it the results that follow each edit.
class DocumentPage : public QSplitter {
    Q_OBJECT

public:
    DocumentPage(std::unique_ptr<Editor> editor, Opener open, QWidget* parent);

    [[nodiscard]] Editor& editor() const { return *mEditor; }
    [[nodiscard]] Document& document() const { return mEditor->document(); }
    [[nodiscard]] ResultsPane& results() const { return *mResults; }
    [[nodiscard]] ProblemsList& problems() const { return *mProblems; }
    /// Of teaching, a sweep or the search for the most probable sample, or else of the run.
    [[nodiscard]] RunStatus status() const;

    /// Starts the first run, or a new one if the seed or the count is another.
    void setBatch(const Batch& batch);
    void run();
    void stop();

signals:
    void statusChanged();
    /// Plain text for the status bar.
    void message(const QString& text);
    /// The designer has followed a link into another file.
    void placeRequested(const oddsmith::Place& place);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void arrange();
    void followDivider();
    void openInTurns();
    void followTheme();
    void connectRunner();
    void connectTasks();
    void findMostProbable(const std::shared_ptr<const Generator>& generator);
    void scheduleRun();
    void beginResults(const Generator& generator);
    void finishSamples();
    void showOdds(const std::shared_ptr<const Odds>& odds);
    void dropOutdatedOdds();
    void endRun(const std::vector<Diagnostic>& failure);
    void showFailure();
    void showProblems();
    void setStatus(RunStatus status);
    void forcePassage(std::size_t passage, MazeFigure::Forced forced);
    void follow(const Place& place);

    /// How far the present run has come.
    enum class Stage { Opening, Opened, Sampling, Sampled };
    [[nodiscard]] bool isSampling() const
    {
        return mStage == Stage::Opened || mStage == Stage::Sampling;
    }

    Editor* mEditor;
    ProblemsList* mProblems;
    ResultsPane* mResults;
    const Theme* mTheme; ///< That of the results.

    Opener mOpen;
    Runner mRunner;
    Tutor mTutor;
    Helm mHelm;
    Task mSearch;             ///< For the most probable sample.
    Batch mBatch{.count = 0}; ///< Of no samples until the page is first shown.
    QTimer mRunDelay;
    QTimer mFailureDelay;
    QElapsedTimer mClock;
    Stage mStage = Stage::Opening;
    bool mHasResults = false;
    RunStatus mStatus;
    QString mSummary;
    std::vector<Diagnostic> mFailure;
    std::vector<Diagnostic> mWarnings;
    std::vector<Diagnostic> mNotes;
};

} // namespace oddsmith
