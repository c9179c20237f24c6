#include "common/runner.h"

#include "common/background.h"

namespace oddsmith {

void Runner::start(const Source& source, const Batch& batch)
{
    stop();
    mStop = {};
    const bool unchanged = hasGeneratorOf(source);
    auto job =
        std::make_shared<GeneratorJob>(GeneratorJob::Order{.open = mOpen,
                                                           .source = source,
                                                           .batch = batch,
                                                           .stop = mStop.get_token(),
                                                           .earlier = mGenerator,
                                                           .earlierIsCurrent = unchanged,
                                                           .wantsOdds = !(unchanged && mHasOdds)});
    listenTo(*job, source);
    // An object of no thread may be deleted by whichever holds it last.
    job->moveToThread(nullptr);
    runInBackground([job = std::move(job)] { job->execute(); });
}

void Runner::stop()
{
    mStop.request_stop();
    mListener.reset();
}

const Generator* Runner::generatorOfOdds(const Source& source) const
{
    return mHasOdds && hasGeneratorOf(source) ? mGenerator.get() : nullptr;
}

void Runner::listenTo(const GeneratorJob& job, const Source& source)
{
    mListener = std::make_unique<QObject>();
    const auto on = [&](auto signal, auto slot) {
        connect(&job, signal, mListener.get(), std::move(slot), Qt::QueuedConnection);
    };

    on(&GeneratorJob::progressed, [this](const Progress& progress) { emit progressed(progress); });
    on(&GeneratorJob::opened, [this, source](const std::shared_ptr<const Generator>& generator) {
        mHasOdds = mHasOdds && hasGeneratorOf(source);
        mGenerator = generator;
        mGeneratorSource = source;
        emit opened(*generator);
    });
    on(&GeneratorJob::samplesDrawn,
       [this](const std::vector<Sample>& chunk) { emit samplesDrawn(chunk); });
    on(&GeneratorJob::samplesComplete, [this] { emit samplesComplete(); });
    on(&GeneratorJob::oddsFound, [this](const std::shared_ptr<const Odds>& odds) {
        mHasOdds = true;
        emit oddsFound(odds);
    });
    on(&GeneratorJob::ended, [this](const std::vector<Diagnostic>& problems) {
        mListener.release()->deleteLater();
        emit ended(problems);
    });
}

bool Runner::hasGeneratorOf(const Source& source) const
{
    return mGenerator && source.path == mGeneratorSource.path &&
           source.text == mGeneratorSource.text && source.settings == mGeneratorSource.settings;
}

} // namespace oddsmith
