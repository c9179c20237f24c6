#include "results/results_pane.h"

#include "paint/restyle.h"
#include "results/card_splitter.h"
#include "results/drawing_card.h"
#include "results/export_actions.h"
#include "results/exporter.h"
#include "results/gallery.h"
#include "results/header_bar.h"
#include "results/heatmap_card.h"
#include "results/lesson_card.h"
#include "results/odds_card.h"
#include "results/run_feed.h"
#include "results/steer_actions.h"
#include "results/steering_list.h"
#include "results/studies.h"
#include "results/sweep_card.h"
#include "results/target_bar.h"
#include "results/teach_actions.h"
#include "results/view_actions.h"

#include <QPainter>
#include <QTimer>
#include <QVBoxLayout>

#include <deque>
#include <functional>

namespace oddsmith {

struct ResultsPane::Parts {
    explicit Parts(ResultsPane& owner) : pane(&owner), exporter(owner) {}

    void makeNoticeAndLayout();
    void planViews();
    void takeStep();
    [[nodiscard]] bool hasViews() const { return stepsLeft.empty(); }
    void showTheme() const;
    void connectViews();
    void connectTeaching();
    void connectSteering();
    void showRegion() const;
    void showState() const;
    [[nodiscard]] QString emptyText() const;

    ResultsPane* pane;
    Theme theme = Theme::light();
    bool stale = false;
    std::vector<SteeringEntry> entries;
    std::shared_ptr<const Generator> latest; ///< Of the run begun last, which may not be on show.
    Acceptance acceptance;                   ///< Of its requirements.
    RunFeed feed;
    Exporter exporter;
    std::deque<std::function<void()>> stepsLeft; ///< In building the views.

    // The pane owns the rest.
    HeaderBar* header = nullptr;
    Gallery* gallery = nullptr;
    HeatmapCard* heatmap = nullptr;
    OddsCard* odds = nullptr;
    DrawingCard* drawings = nullptr;
    LessonCard* lesson = nullptr;
    ViewActions* viewing = nullptr;
    ExportActions* exporting = nullptr;
    TeachActions* teaching = nullptr;
    SteerActions* steering = nullptr;
    SteeringList* steeringList = nullptr;
    Studies* studies = nullptr;
    CardSplitter* cards = nullptr;
    QLabel* notice = nullptr;
    QVBoxLayout* column = nullptr;
};

void ResultsPane::Parts::makeNoticeAndLayout()
{
    notice = makeNotice();
    notice->setObjectName("notice");
    column = new QVBoxLayout(pane);
    column->setContentsMargins(8, 8, 8, 8);
    column->setSpacing(8);
    column->addWidget(notice, 1);
}

void ResultsPane::Parts::planViews()
{
    const auto makeFrame = [this] {
        header = new HeaderBar(feed.shown(), viewing->pages(), studies->pinAction());
        header->hide();
        steeringList = new SteeringList;
        cards = new CardSplitter;
        column->insertWidget(0, header);
        column->insertWidget(1, steeringList);
        column->insertWidget(2, cards, 1);
    };
    const auto finish = [this] {
        cards->start(gallery, heatmap);
        viewing->connectTo({cards, gallery, heatmap, odds, drawings, lesson});
        exporting->connectTo(*gallery, *heatmap, *odds, exporter);
        teaching->connectTo(*gallery, *heatmap, *drawings, *steeringList);
        connectViews();
        connectTeaching();
        connectSteering();
        showTheme();
        showState();
    };
    stepsLeft = {makeFrame, [this] { cards->addCard(odds = new OddsCard); },
                 [this] { cards->addCard(drawings = new DrawingCard); },
                 [this] { cards->addCard(lesson = new LessonCard); }};
    for (const std::function<QWidget*()>& build : studies->buildingSteps())
        stepsLeft.emplace_back([this, build] { cards->addCard(build()); });
    stepsLeft.emplace_back([this] { cards->addCard(gallery = new Gallery(feed.shown())); });
    stepsLeft.emplace_back([this] { cards->addCard(heatmap = new HeatmapCard(feed.shown())); });
    stepsLeft.emplace_back(finish);
}

void ResultsPane::Parts::takeStep()
{
    const std::function<void()> step = std::move(stepsLeft.front());
    stepsLeft.pop_front();
    step();
}

void ResultsPane::Parts::showTheme() const
{
    gallery->setTheme(theme);
    heatmap->setTheme(theme);
    odds->setTheme(theme);
    drawings->setTheme(theme);
    lesson->setTheme(theme);
    studies->setTheme(theme);
}

void ResultsPane::Parts::connectViews()
{
    connect(&feed, &RunFeed::replaced, pane, [this] {
        // The gallery goes first: until it is told, its rows point into the old run.
        gallery->samplesReplaced();
        heatmap->samplesReplaced();
        header->samplesReplaced();
        studies->samplesChanged();
        teaching->setGenerator(feed.shown().generator.get());
        drawings->setModelSample(feed.shown().samples.empty() ? nullptr
                                                              : feed.shown().samples.data());
        showState();
    });
    connect(&feed, &RunFeed::grown, pane, [this] {
        gallery->samplesAdded();
        heatmap->samplesAdded();
        header->samplesAdded();
        studies->samplesChanged();
        showState();
    });
    connect(heatmap, &HeatmapCard::regionChanged, pane, [this] { showRegion(); });
    connect(gallery, &Gallery::currentChanged, cards,
            [this] { cards->setSampleEnlarged(gallery->showsOneSample()); });
    connect(gallery, &Gallery::choiceChanged, pane, [this] {
        const Sample* sample = gallery->choiceIsOfRun() ? gallery->chosenSample() : nullptr;
        emit pane->sampleChosen(sample != nullptr ? feed.shown().generator : nullptr, sample);
    });
    connect(odds, &OddsCard::passageForced, pane, &ResultsPane::passageForced);

    connect(viewing, &ViewActions::mostProbableRequested, pane,
            [this] { emit pane->mostProbableRequested(feed.shown().generator); });
    connect(&exporter, &Exporter::exported, pane, &ResultsPane::statusMessage);
}

void ResultsPane::Parts::connectTeaching()
{
    connect(teaching, &TeachActions::requested, pane, &ResultsPane::teachRequested);
    connect(teaching, &TeachActions::message, pane, &ResultsPane::statusMessage);
    connect(teaching, &TeachActions::targetWanted, pane, [this] {
        viewing->showHeatmap();
        heatmap->targetBar().setFocus(Qt::TabFocusReason);
    });
    connect(drawings, &DrawingCard::changed, pane, [this] { showState(); });
    connect(lesson, &LessonCard::undoRequested, pane, &ResultsPane::lessonUndoRequested);
    connect(lesson, &LessonCard::dismissed, pane, &ResultsPane::lessonDismissed);
}

void ResultsPane::Parts::connectSteering()
{
    steering->connectTo(*gallery, *heatmap, *steeringList);
    connect(steering, &SteerActions::edited, pane, &ResultsPane::steeringEdited);
    connect(steering, &SteerActions::heatmapWanted, viewing, &ViewActions::showHeatmap);

    studies->connectTo(*cards, *heatmap, *header, exporter);
    connect(studies, &Studies::heatmapWanted, viewing, &ViewActions::showHeatmap);
    connect(studies, &Studies::message, pane, &ResultsPane::statusMessage);
    connect(&studies->sweep(), &SweepCard::requested, pane, &ResultsPane::sweepRequested);
}

void ResultsPane::Parts::showRegion() const
{
    const std::optional<Region> region = heatmap->region();
    if (region)
        gallery->setFilter(std::bind_front(&Region::holds, *region), region->description());
    else
        gallery->setFilter({}, {});
    showState();
}

void ResultsPane::Parts::showState() const
{
    const bool empty = feed.shown().samples.empty();
    notice->setText(emptyText());
    notice->setVisible(empty);
    if (!hasViews())
        return;

    const bool hasOdds = odds->odds() != nullptr;
    header->setVisible(!empty);
    // What is on show was drawn before the requirement, and may be there for a while.
    const bool outdated = stale || (acceptance.isRare() && feed.isAwaited());
    header->setStale(outdated);
    steering->setState(!empty, !entries.empty());
    header->setOddsEstimated(hasOdds && odds->odds()->guarantee != Guarantee::Exact);

    cards->setVisible(!empty);
    QColor veil = theme.window;
    veil.setAlpha(outdated ? 150 : 0);
    cards->setVeil(veil);

    viewing->enable(feed.shown());
    exporting->enable();
}

QString ResultsPane::Parts::emptyText() const
{
    if (stale)
        return tr("Nothing to show yet.\nFix any problem in the file, or run it again (F5).");
    if (feed.isRunning())
        return tr("Drawing the first samples…");
    return tr("No samples yet.\nWhat the generator makes appears here, and follows each edit.");
}

ResultsPane::ResultsPane(QWidget* parent, const Theme& theme)
    : QWidget(parent), mParts(std::make_unique<Parts>(*this))
{
    setAccessibleName(tr("Results"));
    mParts->studies = new Studies(*this, mParts->feed.shown());
    mParts->steering = new SteerActions(*this);
    mParts->viewing = new ViewActions(*this, *mParts->studies);
    mParts->exporting = new ExportActions(*this);
    mParts->teaching = new TeachActions(*this);
    mParts->makeNoticeAndLayout();
    mParts->planViews();
    setTheme(theme);
}

ResultsPane::~ResultsPane()
{
    // The views read the run, so they must go before it does.
    if (mParts->hasViews())
        mParts->gallery->disconnect(mParts->cards);
    delete mParts->viewing;
    delete mParts->exporting;
    delete mParts->teaching;
    delete mParts->steering;
    delete mParts->studies;
    delete mParts->cards;
    delete mParts->header;
}

void ResultsPane::buildViewsInTurns()
{
    QTimer::singleShot(1, this, [this] {
        if (!mParts->hasViews()) {
            mParts->takeStep();
            buildViewsInTurns();
        }
    });
}

void ResultsPane::buildViews()
{
    while (!mParts->hasViews())
        mParts->takeStep();
}

std::size_t ResultsPane::sampleCount() const
{
    return mParts->feed.shown().samples.size();
}

bool ResultsPane::hasViews() const
{
    return mParts->hasViews();
}

bool ResultsPane::isStale() const
{
    return mParts->stale;
}

QList<QAction*> ResultsPane::viewActions() const
{
    return mParts->viewing->actions();
}

QList<QAction*> ResultsPane::teachActions() const
{
    return mParts->steering->actions() + mParts->teaching->actions() +
           mParts->viewing->teachingPages();
}

QList<QAction*> ResultsPane::exportActions() const
{
    return mParts->exporting->actions() + QList{mParts->studies->exportAction()};
}

void ResultsPane::showSteering(const std::vector<SteeringEntry>& entries)
{
    if (std::exchange(mParts->entries, entries) == entries)
        return;
    buildViews();
    mParts->steeringList->setEntries(entries);
    showAcceptance({});
}

void ResultsPane::showAcceptance(const Acceptance& acceptance)
{
    mParts->acceptance = acceptance;
    const bool teachable = acceptance.isRare() && mParts->latest && canTeachToward(*mParts->latest);
    mParts->steeringList->setAcceptance(acceptance, teachable);
    mParts->teaching->offerRequirementsOf(teachable ? mParts->latest : nullptr);
    mParts->showState();
}

void ResultsPane::showSweep(const Sweep& sweep)
{
    mParts->studies->sweep().showSweep(sweep);
}

void ResultsPane::showSweepFailure(const std::vector<Diagnostic>& failure)
{
    mParts->studies->sweep().showFailure(failure);
}

void ResultsPane::setTheme(const Theme& theme)
{
    mParts->theme = theme;
    wearTheme(*this, "resultsTheme", resultsStyleSheet, theme);
    if (mParts->hasViews())
        mParts->showTheme();
    mParts->showState();
    update();
}

void ResultsPane::beginRun(std::vector<Metric> metrics, Method method, std::size_t expectedSamples,
                           std::shared_ptr<const Generator> generator)
{
    buildViews();
    if (std::exchange(mParts->latest, generator) != generator)
        showAcceptance({});
    mParts->feed.begin({.metrics = std::move(metrics),
                        .method = std::move(method),
                        .expectedSamples = expectedSamples,
                        .generator = std::move(generator)});
    setStale(false);
}

void ResultsPane::addSamples(std::vector<Sample> samples)
{
    mParts->feed.add(std::move(samples));
}

void ResultsPane::finishRun()
{
    mParts->feed.finish();
}

void ResultsPane::setOdds(std::shared_ptr<const Odds> odds)
{
    buildViews();
    mParts->odds->setOdds(std::move(odds));
    mParts->showState();
}

void ResultsPane::showMostProbable(Sample sample)
{
    buildViews();
    mParts->gallery->showMostProbable(std::move(sample));
}

void ResultsPane::showLesson(std::shared_ptr<const LessonReport> report)
{
    buildViews();
    mParts->lesson->setReport(std::move(report), mParts->heatmap->axisNames());
    mParts->showState();
    if (!mParts->lesson->report())
        return;
    // What the lesson has made is more to the point now than what it was made from.
    mParts->gallery->showStarred(false);
    mParts->viewing->showLesson();
    mParts->lesson->setFocus();
}

void ResultsPane::setLessonUndoable(bool undoable)
{
    buildViews();
    mParts->lesson->setUndoable(undoable);
}

void ResultsPane::zoomThumbnails(int steps)
{
    mParts->gallery->zoom(steps);
}

void ResultsPane::setStale(bool stale)
{
    mParts->stale = stale;
    mParts->showState();
}

void ResultsPane::clear()
{
    buildViews();
    mParts->stale = false;
    mParts->odds->setOdds(nullptr);
    mParts->feed.clear();
}

void ResultsPane::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), mParts->theme.window);
}

} // namespace oddsmith
