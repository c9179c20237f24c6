#pragma once

#include "results/controls.h"
#include "results/job_queue.h"
#include "results/run_results.h"

class QStackedWidget;
class QTreeWidget;

namespace oddsmith {

class FigureCanvas;
class RowList;

/// One sample, enlarged, beside its metrics.
class SampleView : public Card {
    Q_OBJECT

public:
    SampleView();

    void setTheme(const Theme& theme);
    /// The sample is number `row` of the `rows` in the gallery.
    void showSample(const Sample& sample, const std::vector<Metric>& metrics, int row, int rows);
    /// A sample that has a title, and no place in the gallery.
    void showAlone(const Sample& sample, const std::vector<Metric>& metrics, const QString& title);
    void setStarred(bool starred) { mStar->setChecked(starred); }
    void forgetSample();
    [[nodiscard]] const Sample& sample() const { return mSample; }

signals:
    void closed();
    void starToggled();
    void stepped(int rows);
    void exportRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void buildBar();
    void setSample(const Sample& sample, const std::vector<Metric>& metrics);
    void showFigure(const std::shared_ptr<const Figure>& figure);
    void showMetrics(const std::vector<Metric>& metrics);

    Sample mSample;
    Caption* mTitle;
    Caption* mPlace;
    GlyphButton* mPrevious;
    GlyphButton* mNext;
    GlyphButton* mStar;
    QStackedWidget* mPages;
    FigureCanvas* mCanvas;
    RowList* mRows;
    QTreeWidget* mMetrics;
    JobQueue mJobs;
};

} // namespace oddsmith
