#pragma once

#include "generator/variety.h"
#include "results/controls.h"
#include "results/job_queue.h"
#include "results/run_results.h"

namespace oddsmith {

/// What a run is: its guarantee, its method, and how many and how varied its samples are.
class HeaderBar : public QWidget {
    Q_OBJECT

public:
    /// Each action becomes a tab at the end of the bar, before the button that pins.
    HeaderBar(const RunResults& run, const QList<QAction*>& pages, QAction* pin);

    void samplesReplaced();
    void samplesAdded();
    void setStale(bool stale);
    /// The guarantee then says that it speaks of the samples alone.
    void setOddsEstimated(bool estimated);

signals:
    /// Among the run's first samples.
    void varietyCounted(std::uint64_t distinct, std::uint64_t samples);

private:
    struct Tally {
        std::uint64_t samples = 0;
        std::uint64_t distinctSamples = 0;
        std::optional<std::uint64_t> distinctGraphs;
        double acceptanceRate = 1;
    };

    void countVariety();
    void showGuarantee();
    void showCounts();

    const RunResults* mRun;
    QLabel* mGuarantee;
    QLabel* mStale;
    Caption* mMethod;
    Caption* mCounts;
    bool mOddsEstimated = false;

    std::shared_ptr<Variety> mVariety; ///< Only the background's thread looks inside.
    std::size_t mHandedOver = 0;
    bool mCounting = false;
    Tally mTally;
    JobQueue mJobs;
};

} // namespace oddsmith
