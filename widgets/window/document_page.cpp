#include "window/document_page.h"

#include "common/appearance.h"
#include "generator/steering.h"
#include "paint/words.h"
#include "window/preferences.h"

namespace oddsmith {
namespace {

using namespace std::chrono_literals;

/// Edits within this time share a run, so that results keep coming while a slider is dragged.
constexpr auto runDelay = 40ms;
/// A half-typed word is no error until the typing pauses.
constexpr auto failureDelay = 250ms;

/// An editor knows only its own kind of generator.
std::shared_ptr<const Generator> forEditor(const std::shared_ptr<const Generator>& generator)
{
    return {generator, generator ? &beneathSteering(*generator) : nullptr};
}

} // namespace

DocumentPage::DocumentPage(std::unique_ptr<Editor> editor, Opener open, QWidget* parent)
    : QSplitter(parent), mEditor(editor.release()), mProblems(new ProblemsList),
      mResults(new ResultsPane(this, currentTheme())), mTheme(&currentTheme()),
      mOpen(std::move(open)), mRunner(mOpen), mTutor(document(), *mResults),
      mHelm(document(), *mResults)
{
    arrange();
    openInTurns();
    connectRunner();
    connectTasks();

    mRunDelay.setSingleShot(true);
    mRunDelay.setInterval(runDelay);
    mFailureDelay.setSingleShot(true);
    mFailureDelay.setInterval(failureDelay);
    connect(&mRunDelay, &QTimer::timeout, this, [this] {
        // Results would force all the views that are left to be built in one turn.
        if (mResults->hasViews())
            run();
        else
            mRunDelay.start();
    });
    connect(&mFailureDelay, &QTimer::timeout, this, &DocumentPage::showFailure);
    connect(&document(), &Document::edited, this, &DocumentPage::scheduleRun);
    connect(mEditor, &Editor::placeRequested, this, &DocumentPage::follow);
    connect(mEditor, &Editor::namedFileChanged, this, [this] {
        mRunner.forgetSource();
        run();
    });
    connect(mProblems, &ProblemsList::chosen, this, &DocumentPage::follow);
    connect(mResults, &ResultsPane::passageForced, this, &DocumentPage::forcePassage);
    connect(mResults, &ResultsPane::sampleChosen, mEditor,
            [target = mEditor](const std::shared_ptr<const Generator>& generator,
                               const Sample* sample) {
                target->showSample(forEditor(generator), sample);
            });
    connect(mResults, &ResultsPane::statusMessage, this, &DocumentPage::message);
}

void DocumentPage::arrange()
{
    mProblems->setShowsLines(mEditor->showsLines());
    auto* column = new QSplitter(Qt::Vertical);
    column->addWidget(mEditor);
    column->addWidget(mProblems);
    column->setStretchFactor(0, 1);
    column->setSizes({500, 1});
    insertWidget(0, column);
    addWidget(mResults);
    followDivider();
    for (QSplitter* splitter : {column, static_cast<QSplitter*>(this)}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
    }
    setFocusProxy(mEditor);
}

/// Each kind of editor has the share of the width that it was last dragged to.
void DocumentPage::followDivider()
{
    constexpr int whole = 10'000;
    const char* key = mEditor->metaObject()->className();
    const double wanted = std::clamp(preference(key, mEditor->share()).toDouble(), 0.1, 0.9);
    const auto share = static_cast<int>(wanted * whole);
    setSizes({share, whole - share});

    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(200ms);
    connect(this, &QSplitter::splitterMoved, pause, qOverload<>(&QTimer::start));
    connect(pause, &QTimer::timeout, this,
            [this, key] { savePreference(key, static_cast<double>(sizes().front()) / width()); });
}

/// Making the page, painting it and building its results are too much for one turn.
void DocumentPage::openInTurns()
{
    setUpdatesEnabled(false);
    QTimer::singleShot(1ms, this, [this] {
        setUpdatesEnabled(true);
        mResults->buildViewsInTurns();
    });
}

void DocumentPage::connectRunner()
{
    connect(&mRunner, &Runner::progressed, this, [this](const Progress& progress) {
        setStatus({true, translated(progress.stage), progress.fraction});
    });
    connect(&mRunner, &Runner::opened, this, &DocumentPage::beginResults);
    connect(&mRunner, &Runner::samplesDrawn, this, [this](const std::vector<Sample>& samples) {
        mStage = Stage::Sampling;
        if (!samples.empty() && samples.front().index == 0)
            mEditor->showFirstSample(samples.front());
        mEditor->showSamples(samples);
        mResults->addSamples(samples);
    });
    connect(&mRunner, &Runner::samplesComplete, this, &DocumentPage::finishSamples);
    connect(&mRunner, &Runner::oddsFound, this, &DocumentPage::showOdds);
    connect(&mRunner, &Runner::ended, this, &DocumentPage::endRun);
}

void DocumentPage::connectTasks()
{
    const auto teach = [this](const TeachRequest& request) {
        mTutor.teach({mOpen, document().snapshot(), mRunner.generator(), request, mBatch});
    };
    connect(mResults, &ResultsPane::teachRequested, this, teach);
    connect(mEditor, &Editor::teachRequested, this,
            [teach](const QString& description, const Examples& examples) {
                teach({description, examples});
            });
    connect(&mTutor, &Tutor::progressed, this, &DocumentPage::statusChanged);
    connect(&mTutor, &Tutor::problemsChanged, this, &DocumentPage::showProblems);
    connect(&mTutor, &Tutor::message, this, &DocumentPage::message);

    connect(mResults, &ResultsPane::sweepRequested, this, [this](SweepPlan plan) {
        plan.batch.seed = mBatch.seed;
        mHelm.sweep(mOpen, plan);
    });
    connect(&mHelm, &Helm::progressed, this, &DocumentPage::statusChanged);
    connect(&mHelm, &Helm::message, this, &DocumentPage::message);

    connect(mResults, &ResultsPane::mostProbableRequested, this, &DocumentPage::findMostProbable);
    connect(&mSearch, &Task::ended, this, [this](const std::vector<Diagnostic>& failure) {
        if (!failure.empty())
            emit message(translated(failure.front().message));
        emit statusChanged();
    });
}

void DocumentPage::findMostProbable(const std::shared_ptr<const Generator>& generator)
{
    mSearch.start([this, generator](const Monitor& monitor) {
        return [this, sample = generator->mostProbable(monitor)] {
            if (sample)
                mResults->showMostProbable(*sample);
            else
                emit message(tr("This generator cannot tell its most probable sample."));
        };
    });
    emit statusChanged();
}

RunStatus DocumentPage::status() const
{
    if (mTutor.isBusy())
        return {true, translated(mTutor.progress().stage), mTutor.progress().fraction};
    if (mHelm.isSweeping())
        return {true, translated(mHelm.progress().stage), mHelm.progress().fraction};
    if (mSearch.isBusy())
        return {true, tr("Finding the most probable sample"), {}};
    return mStatus;
}

void DocumentPage::setBatch(const Batch& batch)
{
    if (mBatch.count == batch.count && mBatch.seed == batch.seed)
        return;
    mBatch = batch;
    if (mResults->hasViews())
        run();
    else
        scheduleRun();
}

void DocumentPage::run()
{
    mRunDelay.stop();
    mFailureDelay.stop();
    if (isSampling())
        mResults->finishRun();
    mStage = Stage::Opening;
    mClock.start();
    mHelm.list();
    mRunner.start(document().snapshot(), mBatch);
    setStatus({true, tr("Starting"), {}});
}

void DocumentPage::stop()
{
    mTutor.stop();
    mHelm.stop();
    mSearch.stop();
    emit statusChanged();
    if (!mStatus.busy)
        return;
    mRunner.stop();
    const bool gaveNothing = mStage == Stage::Opening || mStage == Stage::Opened;
    if (isSampling())
        finishSamples();
    if (gaveNothing || mRunDelay.isActive())
        mResults->setStale(true);
    dropOutdatedOdds();
    mRunDelay.stop();
    setStatus({false, tr("Stopped"), {}});
}

void DocumentPage::changeEvent(QEvent* event)
{
    QSplitter::changeEvent(event);
    // Restyling is slow, so the results take a turn of their own, and wait while out of sight.
    if (isThemeChange(*event) && isVisible())
        QTimer::singleShot(1ms, this, &DocumentPage::followTheme);
}

void DocumentPage::showEvent(QShowEvent* event)
{
    followTheme();
    QSplitter::showEvent(event);
}

void DocumentPage::followTheme()
{
    if (mTheme != &currentTheme()) {
        mTheme = &currentTheme();
        mResults->setTheme(*mTheme);
    }
}

void DocumentPage::scheduleRun()
{
    mFailureDelay.stop();
    if (!mRunDelay.isActive())
        mRunDelay.start();
    setStatus({true, tr("Starting"), {}});
}

void DocumentPage::beginResults(const Generator& generator)
{
    mStage = Stage::Opened;
    mSearch.stop();
    mEditor->showRun(mRunner.generator(), mBatch.seed);
    mEditor->showGenerator(forEditor(mRunner.generator()));
    mResults->beginRun(generator.metrics(), generator.method(), mBatch.count, mRunner.generator());
    if (!std::exchange(mHasResults, true))
        mResults->zoomThumbnails(mEditor->thumbnailSteps());
    mHelm.gauge(mRunner.generator(), mBatch.seed);
    mFailure.clear();
    mWarnings = generator.warnings();
    if (mRunner.generatorOfOdds(document().snapshot()) == nullptr)
        mNotes.clear();
    showProblems();
}

void DocumentPage::finishSamples()
{
    mStage = Stage::Sampled;
    mResults->finishRun();
    const double seconds = static_cast<double>(mClock.elapsed()) / 1000;
    mSummary = mBatch.count == 1
                   ? tr("1 sample in %L1 s").arg(seconds, 0, 'f', 2)
                   : tr("%L1 samples in %L2 s").arg(mBatch.count).arg(seconds, 0, 'f', 2);
}

void DocumentPage::showOdds(const std::shared_ptr<const Odds>& odds)
{
    mResults->setOdds(odds);
    mNotes = odds ? odds->notes : std::vector<Diagnostic>();
    showProblems();
}

void DocumentPage::dropOutdatedOdds()
{
    if (mStage != Stage::Opening && !mRunner.hasOdds())
        mResults->setOdds(nullptr);
}

void DocumentPage::endRun(const std::vector<Diagnostic>& failure)
{
    if (mRunDelay.isActive())
        return; // The text has changed since, and its own run is about to start.
    if (failure.empty()) {
        setStatus({false, mSummary, {}});
        return;
    }
    mFailure = failure;
    mFailureDelay.start();
}

void DocumentPage::showFailure()
{
    if (mStage == Stage::Opening) {
        mWarnings.clear();
        mNotes.clear();
    }
    dropOutdatedOdds();
    // Samples that were all drawn stay good, even if their odds could not be found.
    if (mStage != Stage::Sampled) {
        if (isSampling())
            finishSamples();
        mResults->setStale(true);
    }
    showProblems();
    setStatus({false, tr("See the problems"), {}});
}

void DocumentPage::showProblems()
{
    if (mRunDelay.isActive())
        return; // Their places are those of an older text.
    std::vector<Diagnostic> problems = mTutor.problems();
    for (const auto* part : {&mFailure, &mWarnings, &mNotes})
        problems.insert(problems.end(), part->begin(), part->end());
    mProblems->setProblems(problems, document().name());
    std::erase_if(problems, [this](const Diagnostic& problem) {
        return !document().isFile(problem.place.file);
    });
    mEditor->showProblems(problems);
}

void DocumentPage::setStatus(RunStatus status)
{
    mStatus = std::move(status);
    emit statusChanged();
}

void DocumentPage::forcePassage(std::size_t passage, MazeFigure::Forced forced)
{
    if (const Generator* generator = mRunner.generatorOfOdds(document().snapshot()))
        mEditor->forcePassage(beneathSteering(*generator), passage, forced);
    else
        emit message(tr("These odds are of an earlier text. Undo, or wait for the new ones."));
}

void DocumentPage::follow(const Place& place)
{
    if (document().isFile(place.file))
        mEditor->goTo(place);
    else
        emit placeRequested(place);
}

} // namespace oddsmith
