#pragma once

#include "generator/census.h"
#include "paint/chart.h"
#include "results/controls.h"
#include "results/job_queue.h"
#include "results/run_results.h"

#include <optional>

class QScrollArea;

namespace oddsmith {

/// The metrics of a run's first samples, which is all that a chart needs of them.
Census censusOf(const RunResults& run, std::size_t mostSamples);

/// A card with a chart, which it works out off the window's thread, and only while in sight.
class ChartCard : public Card {
    Q_OBJECT

public:
    void setTheme(const Theme& theme);
    [[nodiscard]] const std::optional<Chart>& chart() const { return mChart; }
    /// What the chart is made from has changed.
    void outdate();

signals:
    void chartChanged();
    void exportRequested();

protected:
    /// The name is that of the chart, for a screen reader.
    explicit ChartCard(const QString& name);

    /// Brings the chart up to date, at once or through workOut().
    virtual void refresh() = 0;
    void workOut(std::function<JobQueue::Result()> job);
    void showChart(Chart chart);
    void showNotice(const QString& text);
    /// It ends the bar.
    void addExportButton();

    [[nodiscard]] QWidget& view() const;
    /// Paints over the chart on the screen, and not in an export.
    virtual void paintMarks(QPainter& /*painter*/, const Theme& /*theme*/) const {}

    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class View;

    void refreshIfDue();
    void fitChart();

    View* mView;
    QScrollArea* mScroller;
    QLabel* mNotice;
    Theme mTheme = Theme::light();
    std::optional<Chart> mChart;
    bool mOutdated = true;
    bool mBusy = false;
    JobQueue mJobs;
};

} // namespace oddsmith
