#include "common/generator_job.h"

#include "common/background.h"

namespace oddsmith {

void GeneratorJob::execute()
{
    std::vector<Diagnostic> problems;
    try {
        generate();
    } catch (const Failure& failure) {
        problems = failure.diagnostics();
    } catch (const std::bad_alloc&) {
        problems = outOfMemory().diagnostics();
    } catch (const std::exception& error) {
        problems = {{Severity::Error, {}, phrase("the run failed unexpectedly: %1", error.what())}};
    }
    emit ended(problems);
}

void GeneratorJob::generate()
{
    const Monitor monitor{mOrder.stop, {}, [this](const Progress& progress) { report(progress); }};
    std::shared_ptr<const Generator> generator = std::move(mOrder.earlier);
    if (!mOrder.earlierIsCurrent)
        generator = freedInBackground(mOrder.open(mOrder.source, monitor, generator.get()));
    emit opened(generator);

    drawSamples(*generator, monitor);

    if (!mOrder.wantsOdds)
        return;
    emit progressed({phrase("Working out probabilities"), {}});
    std::optional<Odds> odds = generator->odds(monitor);
    emit oddsFound(odds ? freedInBackground(std::make_shared<const Odds>(std::move(*odds)))
                        : nullptr);
}

void GeneratorJob::drawSamples(const Generator& generator, const Monitor& monitor)
{
    // The samples share one owner of their contents, so that the window can drop a whole batch
    // without having to free it.
    using Contents = std::vector<std::shared_ptr<const Content>>;
    const auto owner = freedInBackground(std::make_shared<Contents>());
    drawBatch(generator, mOrder.batch, monitor, [&](std::vector<Sample> samples) {
        for (Sample& sample : samples) {
            owner->push_back(std::move(sample.content));
            sample.content = {owner, owner->back().get()};
        }
        emit samplesDrawn(samples);
    });
    emit samplesComplete();
}

void GeneratorJob::report(const Progress& progress)
{
    // An engine may report far more often than a window can repaint.
    constexpr std::chrono::milliseconds interval(40);
    const std::lock_guard lock(mReportMutex);
    const auto now = std::chrono::steady_clock::now();
    if (now >= mNextReport) {
        mNextReport = now + interval;
        emit progressed(progress);
    }
}

} // namespace oddsmith
