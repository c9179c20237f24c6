#include "results/header_bar.h"

#include "paint/words.h"

#include <QAction>
#include <QBoxLayout>
#include <QDeadlineTimer>

namespace oddsmith {
namespace {

QFrame* makeTabs(const QList<QAction*>& pages)
{
    auto* tabs = new QFrame;
    tabs->setProperty("role", "tabs");
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(0);
    for (QAction* page : pages) {
        auto* tab = new QToolButton;
        tab->setProperty("role", "tab");
        tab->setDefaultAction(page);
        row->addWidget(tab);
        tab->setVisible(page->isEnabled());
        QObject::connect(page, &QAction::enabledChanged, tab, &QWidget::setVisible);
    }
    return tabs;
}

QToolButton* makePin(QAction* pin)
{
    auto* button = new GlyphButton(Glyph::Pin, HeaderBar::tr("Pin this result, to compare with"));
    button->setObjectName("pin");
    button->setCheckable(true);
    QObject::connect(button, &QToolButton::clicked, pin, &QAction::trigger);
    QObject::connect(pin, &QAction::toggled, button, &QToolButton::setChecked);
    QObject::connect(pin, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

} // namespace

HeaderBar::HeaderBar(const RunResults& run, const QList<QAction*>& pages, QAction* pin)
    : mRun(&run), mGuarantee(new QLabel), mStale(new QLabel(tr("Last good result"))),
      mMethod(new Caption("muted")), mCounts(new Caption("muted"))
{
    mGuarantee->setObjectName("guarantee");
    mMethod->setObjectName("method");
    mCounts->setObjectName("counts");
    mCounts->setToolTip(tr("Distinct samples differ in anything. Distinct graphs differ even when "
                           "they are turned, mirrored or renamed."));
    mMethod->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    mMethod->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    mStale->setProperty("role", "caution");
    mStale->setToolTip(tr("The file gives no samples as it is now. This is what it made before."));
    mStale->hide();

    auto* title = new QHBoxLayout;
    title->addWidget(mGuarantee, 0, Qt::AlignVCenter);
    title->addWidget(mStale, 0, Qt::AlignVCenter);
    title->addStretch();
    title->setSpacing(6);
    title->addWidget(makeTabs(pages));
    title->addWidget(makePin(pin));
    auto* details = new QHBoxLayout;
    details->setContentsMargins(0, 2, 6, 0);
    details->setSpacing(12);
    details->addWidget(mCounts);
    details->addWidget(mMethod, 1);
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins(6, 0, 0, 0);
    lines->setSpacing(0);
    lines->addLayout(title);
    lines->addLayout(details);
}

void HeaderBar::samplesReplaced()
{
    mVariety = std::make_shared<Variety>();
    mHandedOver = 0;
    mTally = {};
    mMethod->setText(translated(mRun->method.name));
    mMethod->setToolTip(plainToolTip(translated(mRun->method.detail)));
    showGuarantee();
    samplesAdded();
}

void HeaderBar::samplesAdded()
{
    countVariety();
    showCounts();
    emit varietyCounted(mTally.distinctSamples, mTally.samples);
}

void HeaderBar::setStale(bool stale)
{
    mStale->setVisible(stale);
    mGuarantee->setVisible(!stale);
}

void HeaderBar::setOddsEstimated(bool estimated)
{
    mOddsEstimated = estimated;
    showGuarantee();
}

void HeaderBar::countVariety()
{
    constexpr std::size_t mostAtOnce = 2000;
    if (mCounting || mHandedOver >= mRun->samples.size())
        return;
    mCounting = true;
    const auto waiting = std::span(mRun->samples).subspan(mHandedOver);
    const auto share = waiting.first(std::min(waiting.size(), mostAtOnce));
    auto count = [this, variety = mVariety, samples = std::vector(share.begin(), share.end())] {
        // Short turns let a new run take over, and the window close, without a wait.
        const QDeadlineTimer turn(20);
        for (const Sample& sample : samples) {
            variety->add(sample);
            if (turn.hasExpired())
                break;
        }
        const Tally tally{variety->samples(), variety->distinctSamples(), variety->distinctGraphs(),
                          variety->acceptanceRate()};
        return [this, variety, tally] {
            mCounting = false;
            if (variety == mVariety) {
                mTally = tally;
                mHandedOver = tally.samples;
            }
            samplesAdded();
        };
    };
    mJobs.run(std::move(count), [this] { mCounting = false; });
}

void HeaderBar::showGuarantee()
{
    const auto show = [this](const char* role, const QString& name, const QString& meaning) {
        setRole(*mGuarantee, role);
        mGuarantee->setText(name);
        mGuarantee->setToolTip(meaning);
    };
    switch (mRun->method.guarantee) {
    case Guarantee::Exact:
        show("exact", mOddsEstimated ? tr("Exact samples") : tr("Exact"),
             tr("Each sample is an independent draw with the stated odds."));
        break;
    case Guarantee::Approximate:
        show("caution", tr("Approximate"), tr("Samples follow the stated odds only roughly."));
        break;
    case Guarantee::Valid:
        show("valid", tr("Valid"), tr("Each sample meets every constraint. No odds are claimed."));
        break;
    }
}

void HeaderBar::showCounts()
{
    const std::size_t count = mRun->samples.size();
    QStringList parts;
    if (count < mRun->expectedSamples)
        parts << tr("%L1 of %L2 samples").arg(count).arg(mRun->expectedSamples);
    else
        parts << (count == 1 ? tr("1 sample") : tr("%L1 samples").arg(count));

    // While samples stream in, the tally may lag. At the end only a whole one will do.
    if (mTally.samples == count || (mTally.samples > 0 && !mRun->finished)) {
        parts << (mTally.samples == count ? tr("%L1 distinct").arg(mTally.distinctSamples)
                                          : tr("%L1 distinct in the first %L2")
                                                .arg(mTally.distinctSamples)
                                                .arg(mTally.samples));
        if (mTally.distinctGraphs)
            parts << (mTally.distinctGraphs == 1 ? tr("1 graph")
                                                 : tr("%L1 graphs").arg(*mTally.distinctGraphs));
        if (mTally.acceptanceRate < 1)
            parts << tr("%1 of draws kept")
                         .arg(percentText(mTally.acceptanceRate,
                                          mTally.acceptanceRate < 0.01 ? 2 : 1));
    }
    mCounts->setText(parts.join(QStringLiteral("  ·  ")));
}

} // namespace oddsmith
