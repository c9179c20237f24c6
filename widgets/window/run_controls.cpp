#include "window/run_controls.h"

#include "common/controls.h"
#include "window/preferences.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace oddsmith {
namespace {

constexpr auto countKey = "samples";
constexpr auto seedKey = "seed";
constexpr int defaultCount = 1000;
constexpr int maxCount = 1'000'000;
constexpr int maxSeed = std::numeric_limits<int>::max();
constexpr int progressSteps = 1000;
/// A run that is over sooner shows no progress, which would only flicker.
constexpr std::chrono::milliseconds progressDelay(200);

QString formatCount(int count)
{
    return QStringLiteral("%L1").arg(count);
}

} // namespace

RunControls::RunControls()
    : mCount(std::clamp(preference(countKey, defaultCount).toInt(), 1, maxCount)),
      mSeedField(new QSpinBox), mCountField(new QComboBox), mStatus(makeHint()),
      mProgress(new QProgressBar), mReroll(makeAction(this, tr("Re&roll"), tr("Ctrl+R"), "reroll")),
      mRun(makeAction(this, tr("Run &Again"), tr("F5"), "run")),
      mStop(makeAction(this, tr("&Stop"), tr("Ctrl+."), "stop"))
{
    setUpFields();
    setUpCommands();
    arrange();

    mProgressDelay.setSingleShot(true);
    mProgressDelay.setInterval(progressDelay);
    connect(&mProgressDelay, &QTimer::timeout, this, [this] {
        mProgress->show();
        showStatus();
    });
    setPage(nullptr);
}

Batch RunControls::batch() const
{
    return {.seed = static_cast<std::uint64_t>(mSeedField->value()),
            .count = static_cast<std::uint64_t>(mCount)};
}

void RunControls::setPage(DocumentPage* page)
{
    if (mPage)
        mPage->disconnect(this);
    mPage = page;
    if (page != nullptr)
        connect(page, &DocumentPage::statusChanged, this, &RunControls::showStatus);
    mReroll->setEnabled(page != nullptr);
    mRun->setEnabled(page != nullptr);
    mStatus->clear();
    sendBatch();
    showStatus();
}

void RunControls::setUpFields()
{
    mSeedField->setAccessibleName(tr("Seed"));
    mSeedField->setToolTip(tr("The same seed always gives the same samples"));
    mSeedField->setRange(0, maxSeed);
    mSeedField->setValue(preference(seedKey, 1).toInt());
    mSeedField->setKeyboardTracking(false);
    mSeedField->setButtonSymbols(QAbstractSpinBox::NoButtons);
    mSeedField->setFixedWidth(72);
    connect(mSeedField, &QSpinBox::valueChanged, this, [this](int seed) {
        savePreference(seedKey, seed);
        sendBatch();
    });

    mCountField->setAccessibleName(tr("Number of samples"));
    mCountField->setEditable(true);
    mCountField->setCompleter(nullptr);
    mCountField->setInsertPolicy(QComboBox::NoInsert);
    mCountField->setFixedWidth(104);
    for (const int count : {100, defaultCount, 10'000, 100'000})
        mCountField->addItem(formatCount(count));
    mCountField->setCurrentIndex(mCountField->findText(formatCount(mCount)));
    mCountField->setEditText(formatCount(mCount));
    connect(mCountField, &QComboBox::activated, this, &RunControls::acceptCount);
    connect(mCountField->lineEdit(), &QLineEdit::editingFinished, this, &RunControls::acceptCount);

    mProgress->setAccessibleName(tr("Progress"));
    mProgress->setTextVisible(false);
    mProgress->setFixedWidth(120);
}

void RunControls::setUpCommands()
{
    QAction* editSeed = makeAction(this, tr("Set S&eed"), tr("Ctrl+E"));
    QAction* editCount = makeAction(this, tr("Set &Number of Samples"), tr("Ctrl+Shift+E"));
    mCommands = {mRun, mStop, mReroll, editSeed, editCount};

    connect(mRun, &QAction::triggered, this, [this] { mPage->run(); });
    connect(mStop, &QAction::triggered, this, [this] { mPage->stop(); });
    // The next seed is as fresh as any, and leaves an easy way back.
    connect(mReroll, &QAction::triggered, this,
            [this] { mSeedField->setValue(mSeedField->value() % maxSeed + 1); });
    connect(editSeed, &QAction::triggered, this,
            [this] { mSeedField->setFocus(Qt::TabFocusReason); });
    connect(editCount, &QAction::triggered, this, [this] {
        mCountField->setFocus(Qt::TabFocusReason);
        mCountField->lineEdit()->selectAll();
    });
}

void RunControls::arrange()
{
    constexpr int groupGap = 12;
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    const auto addButton = [layout](QAction* action) {
        QToolButton* button = makeButton(action);
        button->setIconSize({20, 20});
        layout->addWidget(button);
        return button;
    };

    mStatus->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    mStatus->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layout->addWidget(mStatus, 1);
    layout->addWidget(mProgress);
    addButton(mRun);
    addButton(mStop);
    layout->addSpacing(groupGap);
    layout->addWidget(makeHint(tr("Samples")));
    layout->addWidget(mCountField);
    layout->addSpacing(groupGap);
    layout->addWidget(makeHint(tr("Seed")));
    layout->addWidget(mSeedField);
    addButton(mReroll)->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void RunControls::acceptCount()
{
    // Whatever groups the digits is left out.
    const QRegularExpression separators(QStringLiteral(R"([\p{Z},.'’])"));
    const qlonglong typed = mCountField->currentText().remove(separators).toLongLong();
    if (typed > 0)
        mCount = static_cast<int>(std::min<qlonglong>(typed, maxCount));
    mCountField->setEditText(formatCount(mCount));
    savePreference(countKey, mCount);
    sendBatch();
}

void RunControls::sendBatch()
{
    if (mPage)
        mPage->setBatch(batch());
}

void RunControls::showStatus()
{
    const RunStatus status = mPage ? mPage->status() : RunStatus();
    mStop->setEnabled(status.busy);
    if (!status.busy) {
        mProgressDelay.stop();
        mProgress->hide();
        mStatus->setText(status.text);
    } else if (!mProgress->isHidden()) {
        mProgress->setMaximum(status.fraction ? progressSteps : 0);
        mProgress->setValue(qRound(status.fraction.value_or(0) * progressSteps));
        mStatus->setText(tr("%1…").arg(status.text));
    } else if (!mProgressDelay.isActive()) {
        mProgressDelay.start();
    }
}

} // namespace oddsmith
