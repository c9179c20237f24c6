#pragma once

#include "generator/generator.h"
#include "generator/saved_steering.h"
#include "generator/sweep.h"
#include "paint/theme.h"
#include "results/steering_edit.h"
#include "results/teaching.h"

#include <QList>
#include <QWidget>

#include <memory>
#include <vector>

class QAction;

namespace oddsmith {

struct Acceptance;

/// What a generator makes: its gallery, heatmap and probabilities. The pane never runs the engine.
/// Its owner feeds it a run: beginRun(), addSamples() any number of times, then finishRun().
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPane(QWidget* parent = nullptr, const Theme& theme = Theme::light());
    ~ResultsPane() override;

    /// The samples on show, filtered or not.
    [[nodiscard]] std::size_t sampleCount() const;
    [[nodiscard]] bool isStale() const;
    [[nodiscard]] bool hasViews() const;

    /// For the window's menus: switching views and zooming; steering and teaching; exporting.
    [[nodiscard]] QList<QAction*> viewActions() const;
    [[nodiscard]] QList<QAction*> teachActions() const;
    [[nodiscard]] QList<QAction*> exportActions() const;

    /// The entries that the document holds.
    void showSteering(const std::vector<SteeringEntry>& entries);
    /// Of the requirements of the run begun last.
    void showAcceptance(const Acceptance& acceptance);
    /// The answers to sweepRequested(). A failure is empty if the sweep was stopped.
    void showSweep(const Sweep& sweep);
    void showSweepFailure(const std::vector<Diagnostic>& failure);

public slots:
    void setTheme(const oddsmith::Theme& theme);
    /// The views are slow to build. This does it in short turns of the event loop, and whatever is
    /// left when they are first needed is built then.
    void buildViewsInTurns();

    /// The earlier result stays on show until this run's first samples arrive.
    void beginRun(std::vector<oddsmith::Metric> metrics, oddsmith::Method method,
                  std::size_t expectedSamples,
                  std::shared_ptr<const oddsmith::Generator> generator = {});
    /// In index order. Call it as often as you like: the pane paces its own repainting.
    void addSamples(std::vector<oddsmith::Sample> samples);
    /// The run is complete, or was stopped.
    void finishRun();

    /// At any time. The earlier odds stay until then. Null, for a generator that has none.
    void setOdds(std::shared_ptr<const oddsmith::Odds> odds);

    /// The answer to mostProbableRequested().
    void showMostProbable(oddsmith::Sample sample);
    /// Shows before and after, in a view of their own. Null takes that view away.
    void showLesson(std::shared_ptr<const oddsmith::LessonReport> report);
    void setLessonUndoable(bool undoable);
    /// Once a run has begun.
    void zoomThumbnails(int steps);

    /// Dims the last good result while the file has an error. beginRun() ends that.
    void setStale(bool stale);
    /// Forgets every result.
    void clear();

signals:
    /// The designer looks at this sample, which that generator drew. Both are null for none.
    void sampleChosen(const std::shared_ptr<const oddsmith::Generator>& generator,
                      const oddsmith::Sample* sample);
    void mostProbableRequested(const std::shared_ptr<const oddsmith::Generator>& generator);
    void teachRequested(const oddsmith::TeachRequest& request);
    void steeringEdited(const oddsmith::SteeringEdit& edit);
    void sweepRequested(const oddsmith::SweepPlan& plan);
    void lessonUndoRequested();
    void lessonDismissed();
    /// The designer wants a passage (an index into MazeFigure::passages) forced, or set free.
    void passageForced(std::size_t passage, oddsmith::MazeFigure::Forced forced);
    /// A file was exported: plain text for the status bar. The pane itself reports a failure.
    void statusMessage(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void buildViews();

    struct Parts;
    std::unique_ptr<Parts> mParts;
};

} // namespace oddsmith
