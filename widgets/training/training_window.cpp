#include "training/training_window.h"

#include "common/appearance.h"
#include "common/commands_in_sight.h"
#include "common/controls.h"
#include "common/folders.h"
#include "paint/sentence.h"
#include "tiles/trained/trained_file.h"
#include "tiles/workbench.h"
#include "training/code_list.h"
#include "training/comparison.h"
#include "training/loss_plot.h"
#include "training/setup_panel.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>

namespace oddsmith::training {
namespace {

constexpr int progressNotches = 1000;

QPushButton* makePushButton(const QString& name)
{
    auto* button = new QPushButton(name);
    button->setAccessibleName(name);
    return button;
}

QWidget* titled(const QString& title, QWidget* content)
{
    auto* box = new QWidget;
    auto* column = new QVBoxLayout(box);
    QLabel* heading = makeHeading(title);
    heading->setContentsMargins(10, 8, 0, 0);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(heading);
    column->addWidget(content, 1);
    return box;
}

} // namespace

TrainingWindow::TrainingWindow(QWidget* parent, Objection objection)
    : QWidget(parent, Qt::Window), mObjection(std::move(objection)),
      mSetup(new SetupPanel(mSession)), mTrain(makePushButton(tr("Train"))),
      mRestart(makePushButton(tr("Start Over"))), mSave(makePushButton(tr("Save"))),
      mProgress(new QProgressBar), mStatus(new QLabel)
{
    setWindowTitle(tr("Learn Tiles from a Picture"));
    setAttribute(Qt::WA_DeleteOnClose);
    setAcceptDrops(true);
    auto* whole = new QSplitter;
    whole->setHandleWidth(1);
    whole->setChildrenCollapsible(false);
    whole->addWidget(makeSide());
    whole->addWidget(makeStage());
    whole->setStretchFactor(1, 1);
    whole->setSizes({230, 1050});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(whole);
    auto* menus = new QMenuBar;
    menus->addMenu(new CommandsInSight(
        tr("&Training"), [whole] { return whole; }, menus));
    row->setMenuBar(menus);
    resize(QSize(1280, 720).boundedTo(screen()->availableSize() - QSize(40, 60)));
    connectSession();
    refresh();
}

TrainingWindow::~TrainingWindow()
{
    // The parts refer to the session, so they must go first.
    mSession.blockSignals(true);
    delete findChild<QSplitter*>({}, Qt::FindDirectChildrenOnly);
}

QWidget* TrainingWindow::makeSide()
{
    mTrain->setToolTip(tr("Ctrl+Enter"));
    mSave->setToolTip(tr("Makes the model a generator of tile maps (Ctrl+S)"));
    mProgress->setRange(0, progressNotches);
    mProgress->setValue(0);
    mProgress->setAccessibleName(tr("Progress"));
    mProgress->setTextVisible(false);
    mStatus->setAccessibleName(tr("Status"));
    mStatus->setTextFormat(Qt::PlainText);
    mStatus->setWordWrap(true);
    mStatus->setAlignment(Qt::AlignTop);
    mStatus->setMinimumHeight(100);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(mTrain, 1);
    buttons->addWidget(mRestart);
    auto* below = new QVBoxLayout;
    below->setContentsMargins(12, 14, 12, 12);
    below->setSpacing(10);
    below->addLayout(buttons);
    below->addWidget(mProgress);
    below->addWidget(mStatus, 1);
    below->addWidget(mSave);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(mSetup);
    column->addLayout(below, 1);
    return side;
}

QWidget* TrainingWindow::makeStage()
{
    auto* comparison = new Comparison(mSession);
    auto* losses = new LossPlot;
    auto* codes = new CodeList;
    auto* lower = new QSplitter;
    lower->addWidget(titled(tr("Loss, by step"), losses));
    lower->addWidget(titled(tr("Codes in context"), codes));
    lower->setStretchFactor(1, 1);
    lower->setSizes({340, 710});
    auto* stage = new QSplitter(Qt::Vertical);
    stage->addWidget(comparison);
    stage->addWidget(lower);
    stage->setStretchFactor(0, 1);
    stage->setSizes({440, 275});
    for (QSplitter* splitter : {lower, stage}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
    }
    connect(mSetup, &SetupPanel::pictureChosen, comparison, &Comparison::showPicture);
    connect(codes, &QListWidget::itemSelectionChanged, comparison, [codes, comparison] {
        comparison->pointOut(
            codes->selectedItems().isEmpty() ? -1 : codes->row(codes->selectedItems().first()));
    });
    connect(&mSession, &Session::stepped, losses, &LossPlot::add);
    connect(&mSession, &Session::begunAnew, losses, &LossPlot::clear);
    connect(&mSession, &Session::changed, codes,
            [this, codes] { codes->display(mSession.glimpse()); });
    return stage;
}

void TrainingWindow::connectSession()
{
    const auto onKey = [this](const QKeySequence& key, const std::function<void()>& run) {
        connect(addAction({}, key), &QAction::triggered, this, run);
    };
    onKey(QKeySequence::Undo, [this] {
        if (!mSession.isTraining() && !mSession.isReading())
            mSession.undoStack().undo();
    });
    onKey(tr("Ctrl+Shift+Z"), [this] {
        if (!mSession.isTraining() && !mSession.isReading())
            mSession.undoStack().redo();
    });
    onKey(tr("Ctrl+Return"), [this] { mTrain->click(); });
    onKey(QKeySequence::Save, [this] { mSave->click(); });
    onKey(tr("Ctrl+W"), [this] { close(); });
    connect(mTrain, &QPushButton::clicked, this, [this] {
        if (mSession.isTraining())
            mSession.stop();
        else
            train(false);
    });
    connect(mRestart, &QPushButton::clicked, this, [this] {
        if (!mSession.isUnsaved() || mayDiscard())
            train(true);
    });
    connect(mSave, &QPushButton::clicked, this,
            [this] { updatesDocument() ? updateDocument() : saveAs(); });
    connect(&mSession, &Session::changed, this, &TrainingWindow::refresh);
    connect(&mSession, &Session::told, this, &TrainingWindow::say);
    connect(&mSession, &Session::stepped, this,
            [this](const std::vector<neural::StepReport>& steps) {
                mProgress->setValue(qRound(steps.back().fraction * progressNotches));
                mStatus->setText(
                    (steps.back().codesSettled
                         ? tr("Step %L1. The codes are settled, and their drawing sharpens.")
                         : tr("Step %L1. Finding the codes."))
                        .arg(steps.back().step));
            });
    connect(&mSaving, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
        if (problems.empty()) {
            mSession.markSaved();
            close();
            return;
        }
        say(fullSentenceOf(problems.front().message), true);
        refresh();
    });
}

void TrainingWindow::resume(tiles::TileDocument& document,
                            const std::shared_ptr<const neural::Trained>& model)
{
    mDocument = &document;
    mPlannedSeconds = mSetup->seconds();
    mSession.adopt(model);
}

void TrainingWindow::refresh()
{
    const neural::Trained* model = mSession.glimpse().model.get();
    const bool isBusy = mSession.isTraining() || mSession.isReading() || mSaving.isBusy();
    QString verb = tr("Train");
    QString advice = model != nullptr
                         ? tr("The setup has changed, so Train starts over.")
                         : tr("Add a screenshot or a drawing of a map, and press Train.");
    if (mSession.isTraining()) {
        verb = tr("Stop");
    } else if (mSession.isCurrent()) {
        verb = model->finished() ? tr("Train More") : tr("Resume");
        advice =
            (model->finished() ? tr("Done, after %L1 steps. Save it to grow new maps.")
                               : tr("Stopped at step %L1. Resume, or save it and resume later."))
                .arg(model->steps());
    }
    mTrain->setText(verb);
    mTrain->setAccessibleName(verb);
    mTrain->setEnabled(mSession.isTraining() || (!isBusy && !mSession.setup().pictures.isEmpty()));
    mRestart->setVisible(!isBusy && mSession.isCurrent());
    mSave->setText(updatesDocument() ? tr("Update the Generator") : tr("Save and Open…"));
    mSave->setEnabled(!isBusy && model != nullptr && mSession.isUnsaved());
    mSave->setDefault(mSave->isEnabled() && mSession.isCurrent() && model->finished());
    mTrain->setDefault(!mSave->isDefault());
    if (!mSession.isTraining())
        mStatus->setText(mNews.isEmpty() ? advice : mNews);
}

void TrainingWindow::say(const QString& text, bool isError)
{
    mNews = text;
    mStatus->setText(text);
    mStatus->setStyleSheet(isError ? "color: " + currentTheme().error.name() : QString());
}

void TrainingWindow::train(bool anew)
{
    mSetup->commit();
    if (mSession.isReading())
        return;
    const bool startsOver = anew || !mSession.isCurrent();
    const bool keepsPlan = !startsOver && !mSession.glimpse().model->finished() &&
                           mPlannedSeconds == mSetup->seconds();
    mPlannedSeconds = mSetup->seconds();
    say({}, false);
    mStatus->setText(tr("Starting."));
    mSession.train(startsOver, keepsPlan ? std::nullopt : std::optional<double>(mPlannedSeconds));
}

void TrainingWindow::saveAs()
{
    const auto model = mSession.glimpse().model;
    const QString suffix = QStringLiteral(".tiles.json");
    QFileDialog dialog(this, tr("Save the Generator"), mFolder, tr("Tile Map (*.tiles.json)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(
        QFileInfo(QString::fromStdString(model->pictures().front().name)).completeBaseName() +
        suffix);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = withSuffix(dialog.selectedFiles().value(0), suffix);
    const QString objection =
        path.endsWith(suffix) ? mObjection(path) : tr("Its name must end in %1.").arg(suffix);
    if (!objection.isEmpty()) {
        say(objection, true);
        return;
    }
    mSaving.start([this, model, path](const Monitor& /*monitor*/) {
        tiles::saveTrained(*model, {}, path.toStdU16String());
        return [this, path] { emit saved(path); };
    });
    refresh();
}

void TrainingWindow::updateDocument()
{
    // The old weights stay, since Undo, and the document's file until it is saved, still name them.
    const QDir folder = QFileInfo(QString::fromStdString(mDocument->value().example.file)).dir();
    mSaving.start([this, folder, model = mSession.glimpse().model,
                   name = mDocument->name()](const Monitor& /*monitor*/) {
        const tiles::ExampleSpec weights =
            tiles::saveWeights(*model, folder.filePath(name).toStdU16String());
        return
            [this, weights, file = folder.absoluteFilePath(QString::fromStdString(weights.file))] {
                if (!mDocument)
                    return;
                mDocument->edit(tr("Train More"), [&](tiles::Tiles& generator) {
                    generator.example.file = file.toStdString();
                    generator.example.checksum = weights.checksum;
                });
            };
    });
    refresh();
}

void TrainingWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (event->mimeData()->hasUrls()) {
        // A move would let the file manager delete the original.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void TrainingWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    if (paths.isEmpty())
        return;
    mFolder = QFileInfo(paths.first()).path();
    mSession.addPictures(paths);
}

void TrainingWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted((!mSession.isUnsaved() && !mSession.hasUnsavedStrokes()) || mayDiscard());
}

bool TrainingWindow::mayDiscard()
{
    return QMessageBox::warning(this, windowTitle(), tr("This training is not saved. Discard it?"),
                                QMessageBox::Discard | QMessageBox::Cancel,
                                QMessageBox::Cancel) == QMessageBox::Discard;
}

} // namespace oddsmith::training
