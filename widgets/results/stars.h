#pragma once

#include "results/run_results.h"

#include <QObject>

namespace oddsmith {

/// The samples that the designer has starred. They outlast the runs that drew them, and a sample
/// that comes again in a later run is known by its content.
class Stars : public QObject {
    Q_OBJECT

public:
    /// The run must outlive this.
    explicit Stars(const RunResults& run) : mRun(&run) {}

    /// In the order of starring, with their metrics in the order of the run's.
    [[nodiscard]] const std::vector<Sample>& samples() const { return mSamples; }
    [[nodiscard]] bool holds(const Sample& sample) const;
    /// Whether the run's own generator drew the starred sample at a position.
    [[nodiscard]] bool isOfRun(std::size_t position) const;

    void toggle(Sample sample);
    void clear();
    /// Call this straight after the run is replaced.
    void followRun();

signals:
    void changed();

private:
    struct Origin {
        std::uint64_t hash = 0;
        std::weak_ptr<const Generator> generator;
        std::map<std::string, double> metrics;
    };

    const RunResults* mRun;
    std::vector<Sample> mSamples;
    std::vector<Origin> mOrigins; ///< One for each sample.
};

} // namespace oddsmith
