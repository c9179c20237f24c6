#include "results/compare_card.h"

#include "generator/expression.h"
#include "paint/comparison_chart.h"
#include "results/metric_picker.h"

#include <QBoxLayout>

#include <algorithm>
#include <utility>
#include <vector>

namespace oddsmith {
namespace {

/// Copying more would hold up the window, for error bars already too small to see.
constexpr std::size_t mostSamples = 20'000;

} // namespace

CompareCard::CompareCard(const RunResults& run)
    : ChartCard(tr("Comparison")),
      mRun(&run), mPickers{makeMetricPicker(tr("Compared metric across")),
                           makeMetricPicker(tr("Compared metric up"))}
{
    setObjectName("compare");
    QToolButton* again = makeChip(tr("Pin again"));
    QToolButton* drop = makeChip(tr("Unpin"));
    again->setToolTip(tr("Pin the present result in place of the earlier one"));
    bar().addWidget(new Caption("title", tr("Compare")));
    bar().addWidget(again);
    bar().addWidget(drop);
    bar().addStretch();
    bar().addWidget(new Caption("muted", tr("x")));
    bar().addWidget(mPickers[0]);
    bar().addWidget(new Caption("muted", tr("y")));
    bar().addWidget(mPickers[1]);
    addExportButton();

    connect(again, &QToolButton::clicked, this, [this] { pin(mWanted); });
    connect(drop, &QToolButton::clicked, this, &CompareCard::unpinRequested);
    for (const Picker* picker : mPickers) {
        connect(picker, &QComboBox::activated, this, [this] {
            mWanted = {mPickers[0]->currentText(), mPickers[1]->currentText()};
            outdate();
        });
    }
}

void CompareCard::pin(const std::array<QString, 2>& axes)
{
    mPinned = std::make_shared<const Census>(censusOf(*mRun, mostSamples));
    mPinnedVariety = mVariety;
    mWanted = axes;
    mShared.clear();
    outdate();
}

void CompareCard::unpin()
{
    mPinned.reset();
    showNotice({});
}

void CompareCard::setVariety(std::uint64_t distinct, std::uint64_t samples)
{
    const QString text =
        samples == 0 ? QString() : tr("%L1 distinct of %L2").arg(distinct).arg(samples);
    if (std::exchange(mVariety, text) != text)
        outdate();
}

void CompareCard::fillPickers()
{
    std::vector<Metric> shared;
    QStringList names;
    for (const Metric& metric : mRun->metrics) {
        if (std::ranges::count(mPinned->metrics, metric.name, &Metric::name) > 0) {
            shared.push_back(metric);
            names << QString::fromStdString(metric.name);
        }
    }
    const bool unchanged = std::exchange(mShared, names) == names;
    for (std::size_t axis = 0; axis < mPickers.size(); ++axis) {
        Picker& picker = *mPickers.at(axis);
        listMetrics(picker, shared);
        if (unchanged)
            continue;
        picker.setCurrentIndex(std::min(static_cast<int>(axis), picker.count() - 1));
        picker.setCurrentText(mWanted.at(axis));
    }
}

void CompareCard::refresh()
{
    if (!mPinned)
        return;
    fillPickers();
    if (mShared.isEmpty()) {
        showNotice(tr("The pinned result and this one have no metric in common."));
        return;
    }
    workOut([this, pinned = mPinned, now = censusOf(*mRun, mostSamples),
             x = spellMetric(mPickers[0]->currentText().toStdString()),
             y = spellMetric(mPickers[1]->currentText().toStdString()),
             before = ComparedResults::Heading{tr("Pinned"), mPinnedVariety},
             after = ComparedResults::Heading{tr("Now"), mVariety}]() -> JobQueue::Result {
        const Chart made = comparisonChart(
            {compareRanges(pinned->measurements(), now.measurements(), x, y),
             shiftsBetween(pinned->measurements(), now.measurements()), before, after});
        return [this, made] { showChart(made); };
    });
}

} // namespace oddsmith
