#include "results/target_bar.h"

#include "paint/words.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace oddsmith {

TargetBar::TargetBar(const RunResults& run)
    : mRun(&run), mField(new QLineEdit), mShare(new Caption("detail")),
      mRequire(makeChip(tr("Require"))), mPrefer(makeChip(tr("Prefer"))),
      mTeach(makeChip(tr("Teach"), "primary")), mHalves(new QHBoxLayout(this))
{
    mField->setObjectName("target");
    mField->setAccessibleName(tr("Target"));
    mField->setToolTip(tr("Drag a rectangle on the heatmap, or type a condition"));
    mShare->setObjectName("targetShare");
    mTeach->setAccessibleName(tr("Teach toward the target"));
    mTeach->setToolTip(tr("Change the generator so that most samples meet the target (Enter)"));
    mRequire->setAccessibleName(tr("Require the target"));
    mRequire->setToolTip(tr("Keep only the samples that meet the target"));
    mPrefer->setAccessibleName(tr("Prefer the target"));
    mPrefer->setToolTip(tr("Multiply the odds of the samples that meet the target"));
    setFocusProxy(mField);

    auto* condition = new QHBoxLayout;
    condition->addWidget(new Caption("muted", tr("Target")));
    condition->addWidget(mField, 1);
    auto* uses = new QHBoxLayout;
    uses->addWidget(mShare);
    uses->addStretch();
    for (QToolButton* button : {mRequire, mPrefer, mTeach})
        uses->addWidget(button);
    mHalves->setContentsMargins(6, 0, 0, 0);
    mHalves->setSpacing(6);
    mHalves->addLayout(condition, 1);
    mHalves->addLayout(uses);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(mField, &QLineEdit::textEdited, this, [this] {
        adopt();
        read();
        emit typed();
    });
    connect(mField, &QLineEdit::returnPressed, mTeach, &QToolButton::click);
    connect(mRequire, &QToolButton::clicked, this, &TargetBar::requireRequested);
    connect(mPrefer, &QToolButton::clicked, this, &TargetBar::preferRequested);
    connect(mTeach, &QToolButton::clicked, this, &TargetBar::teachRequested);
    read();
}

/// In a narrow pane the buttons go below the field. That goes by the width alone, since the heatmap
/// must not change its size while a rectangle is dragged on it.
void TargetBar::resizeEvent(QResizeEvent* /*event*/)
{
    constexpr int leastForConditionAndShare = 270;
    int needed = leastForConditionAndShare;
    for (const QToolButton* button : {mRequire, mPrefer, mTeach})
        needed += button->sizeHint().width();
    mHalves->setDirection(width() < needed ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void TargetBar::samplesReplaced()
{
    const bool exemplary = !mRun->metrics.empty() && !mRun->samples.empty() &&
                           !mRun->samples[0].metrics.empty() &&
                           std::isfinite(mRun->samples[0].metrics[0]);
    mField->setPlaceholderText(
        exemplary ? tr("Such as %1 > %2")
                        .arg(QString::fromStdString(spellMetric(mRun->metrics[0].name)),
                             QString::number(mRun->samples[0].metrics[0], 'g', 4))
                  : tr("A condition"));
    read();
}

void TargetBar::samplesAdded()
{
    mShare->setVisible(mTarget && !mRun->samples.empty());
    if (!mTarget || mRun->samples.empty())
        return;
    for (const Sample& sample : std::span(mRun->samples).subspan(mCounted))
        mMet += mTarget->holds(sample.metrics) ? 1 : 0;
    mCounted = mRun->samples.size();
    const double share = static_cast<double>(mMet) / static_cast<double>(mCounted);
    mShare->setText(tr("%1 meet it").arg(percentText(share, 1)));
}

void TargetBar::offer(const QString& condition)
{
    const QString text = condition.isEmpty() ? mTyped : condition;
    if (text == mField->text())
        return;
    mField->setText(text);
    mField->setCursorPosition(0);
    read();
}

void TargetBar::adopt()
{
    mTyped = mField->text();
}

std::vector<int> TargetBar::metricsNamed() const
{
    // It names those without which it cannot be read.
    std::vector<int> named;
    for (int metric = 0; mTarget && metric < std::ssize(mRun->metrics); ++metric) {
        std::vector<Metric> others = mRun->metrics;
        others.erase(others.begin() + metric);
        try {
            Expression::condition(mTarget->text(), others);
        } catch (const Failure&) {
            named.push_back(metric);
        }
    }
    return named;
}

void TargetBar::read()
{
    mTarget.reset();
    mProblem.clear();
    mCounted = 0;
    mMet = 0;
    try {
        if (const QString text = mField->text().trimmed(); !text.isEmpty())
            mTarget = Expression::condition(text.toStdString(), mRun->metrics);
    } catch (const Failure& failure) {
        mProblem = translated(failure.diagnostics().front().message);
    }
    for (QToolButton* button : {mRequire, mPrefer, mTeach})
        button->setEnabled(mTarget.has_value());
    samplesAdded();
    emit changed();
}

} // namespace oddsmith
