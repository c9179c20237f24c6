#include "grammar/derivation_page.h"

#include "common/controls.h"
#include "common/icons.h"
#include "paint/words.h"

#include <QBoxLayout>

namespace oddsmith::grammar {

DerivationPage::DerivationPage()
    : mChoices(new ItemList(tr("Next Steps"))), mUnlisted(makeHint()),
      mTake(new QPushButton(tr("Take This Step"))),
      mFinish(new QPushButton(tr("Finish by Chance"))), mCanvas(new MissionCanvas),
      mCaption(new QLabel), mSlider(new QSlider(Qt::Horizontal)),
      mBack(makeAction(this, tr("Step Back"), tr(","), "step-back")),
      mPlay(makeAction(this, tr("Play"), {}, "run")),
      mForward(makeAction(this, tr("Step Forward"), tr("."), "step-forward"))
{
    addWidget(makeChoices());
    addWidget(makeStage());
    setStretchFactor(1, 1);
    setHandleWidth(1);
    setChildrenCollapsible(false);
    setFocusProxy(mSlider);

    mPlayer.setInterval(600);
    connect(&mPlayer, &QTimer::timeout, this, [this] {
        mSlider->setValue(mSlider->value() + 1);
        if (mSlider->value() == mSlider->maximum())
            setPlaying(false);
    });
    connect(&mTask, &Task::ended, this, [this](const std::vector<Diagnostic>& failure) {
        if (failure.empty())
            return;
        mCourse.seed.reset();
        mCaption->setText(translated(failure.front().message));
    });
}

QWidget* DerivationPage::makeChoices()
{
    auto* side = new QWidget;
    QLabel* heading = makeHeading(tr("Possible next steps"));
    heading->setContentsMargins(8, 10, 8, 6);
    auto* buttons = new QVBoxLayout;
    buttons->setContentsMargins(8, 6, 8, 8);
    buttons->setSpacing(6);
    mUnlisted->setWordWrap(true);
    buttons->addWidget(mUnlisted);
    for (QPushButton* button : {mTake, mFinish}) {
        button->setAccessibleName(button->text());
        button->setEnabled(false);
        buttons->addWidget(button);
    }
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(heading);
    column->addWidget(mChoices, 1);
    column->addLayout(buttons);

    QAction* open = makeAction(this, tr("Go to Rule"));
    mChoices->addAction(open);
    mChoices->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(open, &QAction::triggered, this, [this] {
        if (const int row = mChoices->currentRow(); mFrameIsCurrent && row >= 0)
            emit ruleRequested(
                QString::fromStdString(mCourse.book->grammar.rules[mFrame.next[row].rule].name));
    });
    connect(mChoices, &QListWidget::currentRowChanged, this, &DerivationPage::light);
    connect(mChoices, &QListWidget::itemActivated, this, &DerivationPage::take);
    connect(mTake, &QPushButton::clicked, this, &DerivationPage::take);
    connect(mFinish, &QPushButton::clicked, this, &DerivationPage::finishByChance);
    return side;
}

QWidget* DerivationPage::makeStage()
{
    mCanvas->setAccessibleName(tr("Growing Mission"));
    mCanvas->setReadOnly(true);
    mCanvas->setFrameShape(QFrame::NoFrame);
    mCanvas->setEmptyHint(tr("A mission grows here once the grammar has no errors."));
    mCaption->setAccessibleName(tr("Progress of Derivation"));
    mCaption->setTextFormat(Qt::PlainText);
    mCaption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mCaption->setContentsMargins(12, 10, 8, 8);

    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(mCaption);
    column->addWidget(mCanvas, 1);
    column->addLayout(makeTransport());
    return stage;
}

QLayout* DerivationPage::makeTransport()
{
    QAction* arrange = makeAction(this, tr("Arrange"));
    arrange->setIcon(mCanvas->action(MissionCanvas::Command::Arrange)->icon());
    mSlider->setAccessibleName(tr("Step"));
    mSlider->setRange(0, 0);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 6, 6, 6);
    row->setSpacing(2);
    for (QAction* action : {mBack, mPlay, mForward}) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(action);
        row->addWidget(makeButton(action));
    }
    row->addSpacing(6);
    row->addWidget(mSlider, 1);
    row->addSpacing(6);
    row->addWidget(makeButton(arrange));

    connect(mSlider, &QSlider::valueChanged, this, &DerivationPage::seek);
    connect(mSlider, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    connect(mBack, &QAction::triggered, this,
            [this] { mSlider->triggerAction(QSlider::SliderSingleStepSub); });
    connect(mForward, &QAction::triggered, this,
            [this] { mSlider->triggerAction(QSlider::SliderSingleStepAdd); });
    connect(mPlay, &QAction::triggered, this, [this] { setPlaying(!mPlayer.isActive()); });
    connect(arrange, &QAction::triggered, this, [this] {
        mCourse.positions.clear();
        request();
    });
    return row;
}

void DerivationPage::follow(std::shared_ptr<const Rulebook> book, const Chain& chain)
{
    setPlaying(false);
    mCourse = {std::move(book), chain, chain.size()};
    request();
}

void DerivationPage::request()
{
    mFrameIsCurrent = false;
    mTask.stop();
    if (!isVisible() || mCourse.book == nullptr)
        return;
    mTask.start([this, wanted = mCourse, area = mCanvas->size()](const Monitor& monitor) {
        Course course = wanted;
        if (course.seed) {
            course.chain = finished(*course.book, course.chain, *course.seed, monitor);
            course.count = course.chain.size();
            course.positions.clear();
            course.seed.reset();
        }
        if (course.positions.empty())
            course.positions = arrangeChain(*course.book, course.chain, area, monitor);
        const Frame frame =
            frameOf(*course.book, course.chain, course.count, course.positions, monitor);
        return [this, course, frame] { display(course, frame); };
    });
}

void DerivationPage::display(Course course, Frame frame)
{
    const bool isRearranged = mCourse.positions.empty() || mCourse.seed;
    mCourse = std::move(course);
    mFrame = std::move(frame);
    mFrameIsCurrent = true;

    const QSignalBlocker quiet(mSlider);
    mSlider->setMaximum(static_cast<int>(mCourse.chain.size()));
    mSlider->setValue(static_cast<int>(mCourse.count));
    mBack->setEnabled(mCourse.count > 0);
    mForward->setEnabled(mCourse.count < mCourse.chain.size());
    mTake->setEnabled(!mFrame.next.empty());
    mFinish->setEnabled(!mFrame.next.empty());
    mCaption->setText(caption());
    mUnlisted->setText(mFrame.next.empty()
                           ? tr("None. Go back a step to see what could have happened.")
                           : tr("and %L1 more").arg(mFrame.unlisted));
    mUnlisted->setVisible(mFrame.next.empty() || mFrame.unlisted > 0);

    if (mCanvas->alphabet() != mCourse.book->grammar.alphabet)
        mCanvas->setAlphabet(mCourse.book->grammar.alphabet);
    mCanvas->setEmptyHint(mFrame.nodeCount == 0
                              ? tr("The mission is empty.")
                              : tr("%L1 nodes are too many to show. Go back to an earlier step.")
                                    .arg(mFrame.nodeCount));
    mCanvas->setMission(mFrame.mission);
    if (isRearranged)
        mCanvas->fit();

    std::vector<ItemList::Row> rows;
    rows.reserve(mFrame.next.size());
    for (const NextStep& step : mFrame.next)
        rows.push_back(rowOf(step));
    if (mFrame.taken >= 0)
        rows[mFrame.taken].icon = drawnIcon("tick", &Theme::accent);
    mChoices->setRows(rows);
    mChoices->setCurrentRow(rows.empty() ? -1 : std::max(mFrame.taken, 0));
    light(mChoices->currentRow());
}

ItemList::Row DerivationPage::rowOf(const NextStep& step) const
{
    const Rule& rule = mCourse.book->grammar.rules[step.rule];
    QString title = QString::fromStdString(rule.name);
    QString toolTip = title;
    if (rule.rights.size() > 1) {
        toolTip = tr("%1, right side %2").arg(title, QString::number(step.side + 1));
        title = tr("%1 · %2").arg(title, QString::number(step.side + 1));
    }
    if (mCourse.book->recipe() != nullptr)
        toolTip = tr("%1, in step %2 of the recipe").arg(toolTip, QString::number(step.stage + 1));
    return {title, percentText(step.chance), {}, toolTip, step.chance};
}

QString DerivationPage::caption() const
{
    const QString where = tr("Step %L1 of %L2").arg(mCourse.count).arg(mCourse.chain.size());
    if (mFrame.taken >= 0)
        return tr("%1. Next: %2").arg(where, rowOf(mFrame.next[mFrame.taken]).toolTip);
    return mFrame.next.empty() ? tr("%1. No step can follow.").arg(where) : where;
}

void DerivationPage::light(int row)
{
    if (!mFrameIsCurrent)
        return;
    MissionPart match;
    if (row >= 0) {
        for (const int node : mFrame.next[row].nodes)
            match.nodes.push_back(std::to_string(node));
        match.edges = matchedEdges(*mCourse.book, mFrame.mission, mFrame.next[row]);
    }
    mCanvas->setLit(MissionCanvas::Light::Match, match);
}

void DerivationPage::seek(int count)
{
    mCourse.count = std::min<std::size_t>(count, mCourse.chain.size());
    request();
}

void DerivationPage::take()
{
    const int row = mChoices->currentRow();
    if (!mFrameIsCurrent || row < 0)
        return;
    setPlaying(false);
    if (row != mFrame.taken) {
        mCourse.chain.truncate(mCourse.count);
        mCourse.chain.add(mFrame.next[row].step());
        // The nodes of the abandoned future give up their places, and their numbers.
        Positions kept;
        for (const Mission::Node& node : mFrame.mission.nodes)
            kept[std::stoi(node.id)] = node.position.value_or(Mission::Point());
        mCourse.positions = std::move(kept);
    }
    ++mCourse.count;
    request();
}

void DerivationPage::finishByChance()
{
    setPlaying(false);
    mCourse.chain.truncate(mCourse.count);
    mCourse.seed = ++mRolls;
    request();
}

void DerivationPage::setPlaying(bool playing)
{
    mPlay->setIcon(drawnIcon(playing ? "stop" : "run"));
    if (!playing) {
        mPlayer.stop();
        return;
    }
    if (mSlider->value() == mSlider->maximum())
        mSlider->setValue(0);
    mPlayer.start();
}

void DerivationPage::showEvent(QShowEvent* event)
{
    QSplitter::showEvent(event);
    // The arrangement is made for the canvas, which has its size only after this.
    if (!mFrameIsCurrent)
        QTimer::singleShot(0, this, &DerivationPage::request);
}

void DerivationPage::hideEvent(QHideEvent* event)
{
    QSplitter::hideEvent(event);
    setPlaying(false);
}

} // namespace oddsmith::grammar
