#include "results/chart_card.h"

#include <QBoxLayout>
#include <QPainter>
#include <QScrollArea>

#include <algorithm>
#include <span>
#include <utility>

namespace oddsmith {

Census censusOf(const RunResults& run, std::size_t mostSamples)
{
    Census census{run.metrics};
    for (const Sample& sample :
         std::span(run.samples).first(std::min(run.samples.size(), mostSamples)))
        census.samples.push_back({.metrics = sample.metrics});
    return census;
}

class ChartCard::View : public QWidget {
public:
    explicit View(const ChartCard& card) : mCard(&card) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), mCard->mTheme.surface);
        if (!mCard->mChart)
            return;
        mCard->mChart->paint(painter, rect(), mCard->mTheme);
        mCard->paintMarks(painter, mCard->mTheme);
    }

private:
    const ChartCard* mCard;
};

ChartCard::ChartCard(const QString& name)
    : mView(new View(*this)), mScroller(new QScrollArea), mNotice(makeNotice())
{
    mView->setAccessibleName(name);
    mScroller->setAccessibleName(tr("Scroll: %1").arg(name));
    mScroller->setFrameShape(NoFrame);
    mScroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    mScroller->setWidgetResizable(true);
    mScroller->setWidget(mView);
    mScroller->hide();
    body().addWidget(mScroller, 1);
    body().addWidget(mNotice, 1);
}

void ChartCard::setTheme(const Theme& theme)
{
    mTheme = theme;
    mView->update();
}

void ChartCard::outdate()
{
    mOutdated = true;
    refreshIfDue();
}

void ChartCard::workOut(std::function<JobQueue::Result()> job)
{
    mBusy = true;
    const auto failed = [this] {
        mBusy = false;
        showNotice(tr("There was not enough memory for this chart. Try fewer samples."));
        refreshIfDue();
    };
    mJobs.run(
        [this, work = std::move(job)] {
            return [this, result = work()] {
                mBusy = false;
                result();
                refreshIfDue();
            };
        },
        failed);
}

void ChartCard::showChart(Chart chart)
{
    mChart = std::move(chart);
    fitChart();
    mNotice->hide();
    mScroller->show();
    mView->update();
    emit chartChanged();
}

void ChartCard::showNotice(const QString& text)
{
    mChart.reset();
    mNotice->setText(text);
    mScroller->hide();
    mNotice->show();
    emit chartChanged();
}

void ChartCard::addExportButton()
{
    auto* save = new GlyphButton(Glyph::Export, tr("Export the chart"));
    save->setEnabled(false);
    bar().addWidget(save);
    connect(save, &QToolButton::clicked, this, &ChartCard::exportRequested);
    connect(this, &ChartCard::chartChanged, save,
            [this, save] { save->setEnabled(mChart.has_value()); });
}

QWidget& ChartCard::view() const
{
    return *mView;
}

void ChartCard::showEvent(QShowEvent* event)
{
    Card::showEvent(event);
    refreshIfDue();
}

void ChartCard::resizeEvent(QResizeEvent* event)
{
    Card::resizeEvent(event);
    fitChart();
}

void ChartCard::refreshIfDue()
{
    if (isVisible() && !mBusy && std::exchange(mOutdated, false))
        refresh();
}

void ChartCard::fitChart()
{
    // The view's own width comes and goes with the scroll bar, which would never settle.
    constexpr int marginsAndScrollBar = 24;
    if (mChart)
        mView->setMinimumHeight(mChart->leastHeight(width() - marginsAndScrollBar));
}

} // namespace oddsmith
