#include "common/generator_job.h"

#include "common/background.h"
#include "common/task.h"

namespace oddsmith {

void GeneratorJob::execute()
{
    emit ended(problemsOf([this] { generate(); }));
}

void GeneratorJob::generate()
{
    const Monitor monitor{
        mOrder.stop, {}, paced([this](const Progress& progress) { emit progressed(progress); })};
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

} // namespace oddsmith
