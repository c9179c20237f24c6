#include "logic/why_pane.h"

#include "common/controls.h"
#include "paint/words.h"

#include <QBoxLayout>

namespace oddsmith::logic {

WhyPane::WhyPane()
    : mStrip(new QWidget), mField(new AtomField), mStatus(makeHint()),
      mClose(makeButton(makeAction(this, tr("Close the Explanation"), {}, "close"))),
      mProblem(makeHint()), mTree(new ReasonTree)
{
    arrange();
    setFocusProxy(mField);
    mField->setPlaceholderText(tr("Type or pick an atom"));

    QAction* close = mClose->defaultAction();
    close->setShortcut(Qt::Key_Escape);
    close->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(close);
    connect(close, &QAction::triggered, this, [this] { ask({}); });
    connect(mField, &AtomField::entered, this, [this] { ask(mField->text()); });
    connect(mTree, &ReasonTree::placeChosen, this, &WhyPane::placeChosen);
    connect(mTree, &ReasonTree::placeActivated, this, &WhyPane::placeActivated);
    connect(mTree, &ReasonTree::wanted, this, &WhyPane::open);
    setFolded(true);
    showStatus();
}

void WhyPane::arrange()
{
    setAttribute(Qt::WA_StyledBackground);
    setProperty("role", "pane");
    auto* strip = new QHBoxLayout(mStrip);
    strip->setContentsMargins(12, 5, 8, 5);
    strip->setSpacing(10);
    strip->addWidget(makeHeading(tr("Why")));
    strip->addWidget(mField, 1);
    strip->addWidget(mStatus);
    strip->addWidget(mClose);
    mStrip->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    mProblem->setWordWrap(true);
    mProblem->setContentsMargins(12, 2, 12, 6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(mStrip);
    layout->addWidget(mProblem);
    layout->addWidget(mTree, 1);
}

void WhyPane::showSample(std::shared_ptr<const LogicGenerator> generator, const Sample* sample)
{
    mInquiry.reset();
    mGenerator = std::move(generator);
    mSample.reset();
    if (mGenerator && sample != nullptr) {
        mSample = *sample;
        mField->offerAtomsOf(mGenerator, *sample);
    }
    inquire();
}

void WhyPane::ask(const QString& goal)
{
    mField->setText(goal);
    if (goal.trimmed() == mGoal && !mGoal.isEmpty())
        return;
    mGoal = goal.trimmed();
    setFolded(mGoal.isEmpty());
    inquire();
}

void WhyPane::inquire()
{
    // An idle inquiry is kept, since it has much of the next answer already.
    if (mInquiry && (mInquiry->isBusy() || mGoal.isEmpty()))
        mInquiry.reset();
    mTreeIsCurrent = false;
    if (mSample && !mGoal.isEmpty()) {
        if (!mInquiry)
            mInquiry = std::make_unique<Inquiry>(mGenerator, *mSample);
        mInquiry->ask(mGoal, [this](const Inquiry::Answer& answer) {
            mTreeIsCurrent = true;
            mTree->setRows(answer.rows);
            showAnswer(answer);
        });
    } else {
        mTree->setRows({});
        mProblem->setText(tr("Click a sample in the gallery to see the answer."));
        mProblem->setVisible(!mGoal.isEmpty());
    }
    showStatus();
}

void WhyPane::open(QTreeWidgetItem* item, const Reason& reason)
{
    if (!mTreeIsCurrent)
        return;
    // The item outlives the answer: a new question first ends any inquiry that is busy.
    mInquiry->open(reason, [this, item](const Inquiry::Answer& answer) {
        mTree->fill(item, answer.rows);
        showAnswer(answer);
    });
    showStatus();
}

void WhyPane::showAnswer(const Inquiry::Answer& answer)
{
    mProblem->setText(translated(answer.problem));
    mProblem->setVisible(!answer.problem.empty());
    showStatus();
}

void WhyPane::showStatus()
{
    if (!mSample)
        mStatus->setText(tr("Select a sample"));
    else if (mSample->attempts == 0)
        mStatus->setText(tr("in the most probable sample"));
    else if (mInquiry && mInquiry->isBusy())
        mStatus->setText(tr("in sample %1…").arg(mSample->index));
    else
        mStatus->setText(tr("in sample %1").arg(mSample->index));
}

void WhyPane::setFolded(bool folded)
{
    const bool wasFolded = mTree->isHidden();
    if (folded && (mTree->hasFocus() || mClose->hasFocus()))
        mField->setFocus();
    mTree->setHidden(folded);
    mClose->setHidden(folded);
    mProblem->hide();
    setSizePolicy(QSizePolicy::Preferred, folded ? QSizePolicy::Fixed : QSizePolicy::Preferred);
    if (wasFolded && !folded)
        emit unfolded();
}

} // namespace oddsmith::logic
