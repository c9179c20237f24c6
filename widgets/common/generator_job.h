#pragma once

#include "generator/batch.h"
#include "generator/source.h"

#include <QObject>

namespace oddsmith {

/// Builds a generator, or throws a Failure. It is called on worker threads.
using GeneratorOpener = std::function<std::shared_ptr<const Generator>(
    const Source& source, const Monitor& monitor, const Generator* earlier)>;

/// One pass from a snapshot to samples and then odds. It runs on a worker thread, and touches
/// nothing but its own order.
class GeneratorJob : public QObject {
    Q_OBJECT

public:
    struct Order {
        GeneratorOpener open;
        Source source;
        Batch batch;
        std::stop_token stop;
        std::shared_ptr<const Generator> earlier;
        bool earlierIsCurrent = false; ///< It was built from this very source.
        bool wantsOdds = true;
    };

    explicit GeneratorJob(Order order) : mOrder(std::move(order)) {}

    void execute();

signals:
    void progressed(const oddsmith::Progress& progress);
    void opened(const std::shared_ptr<const oddsmith::Generator>& generator);
    void samplesDrawn(const std::vector<oddsmith::Sample>& samples);
    void samplesComplete();
    void oddsFound(const std::shared_ptr<const oddsmith::Odds>& odds);
    /// The last signal. The problems say why the run failed, and are empty if it did not.
    void ended(const std::vector<oddsmith::Diagnostic>& problems);

private:
    void generate();
    void drawSamples(const Generator& generator, const Monitor& monitor);

    Order mOrder;
};

} // namespace oddsmith
