#pragma once

#include "common/task.h"
#include "generator/batch.h"
#include "generator/opener.h"

namespace oddsmith {

/// Runs one document's generator in the background, and never waits for it. Once a run is
/// stopped or replaced, nothing more is heard of it.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(Opener open);

    void start(const Source& source, const Batch& batch);
    void stop() { mTask.stop(); }
    /// Makes the next run build its generator afresh, even from the same source.
    void forgetSource() { mGeneratorSource = {}; }
    [[nodiscard]] bool isBusy() const { return mTask.isBusy(); }

    /// The generator opened last, or null.
    [[nodiscard]] const std::shared_ptr<const Generator>& generator() const { return mGenerator; }
    /// Whether the odds announced last are those of the generator opened last.
    [[nodiscard]] bool hasOdds() const { return mHasOdds; }
    /// The generator whose odds were announced last, if it was built from this source.
    [[nodiscard]] const Generator* generatorOfOdds(const Source& source) const;

signals:
    void progressed(const oddsmith::Progress& progress);
    void opened(const oddsmith::Generator& generator);
    void samplesDrawn(const std::vector<oddsmith::Sample>& samples);
    void samplesComplete();
    /// Null for a generator that has none. A run of an unchanged source does not repeat them.
    void oddsFound(const std::shared_ptr<const oddsmith::Odds>& odds);
    /// The problems say why the run failed, and are empty if it did not.
    void ended(const std::vector<oddsmith::Diagnostic>& problems);

private:
    struct Job;

    void takeGenerator(const std::shared_ptr<const Generator>& generator, const Source& source);
    void takeOdds(const std::shared_ptr<const Odds>& odds);
    [[nodiscard]] bool hasGeneratorOf(const Source& source) const;

    Opener mOpen;
    Task mTask;
    std::shared_ptr<const Generator> mGenerator;
    Source mGeneratorSource;
    bool mHasOdds = false;
};

} // namespace oddsmith
