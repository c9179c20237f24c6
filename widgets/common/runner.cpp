#include "common/runner.h"

#include "common/background.h"

namespace oddsmith {

/// One pass from a snapshot to samples and then odds. It runs on a worker and may outlive the
/// runner, so only what it posts may touch that.
struct Runner::Job {
    Runner* runner = nullptr;
    Opener open;
    Source source;
    Batch batch;
    std::shared_ptr<const Generator> generator; ///< At first the earlier one, if any.
    bool isOpen = false;                        ///< That one was built from this very source.
    bool wantsOdds = true;

    Task::Finish operator()(const Monitor& monitor, const Task::Post& post)
    {
        if (!isOpen)
            generator = freedInBackground(open(source, monitor, generator.get()));
        post([to = runner, opened = generator, from = source] { to->takeGenerator(opened, from); });
        drawSamples(monitor, post);
        if (!wantsOdds)
            return {};
        post([to = runner] { emit to->progressed({phrase("Working out probabilities"), {}}); });
        std::shared_ptr<const Odds> found;
        if (std::optional<Odds> odds = generator->odds(monitor))
            found = freedInBackground(std::make_shared<const Odds>(std::move(*odds)));
        post([to = runner, found] { to->takeOdds(found); });
        return {};
    }

    void drawSamples(const Monitor& monitor, const Task::Post& post) const
    {
        // The samples share one owner of their contents, so that the window can drop a whole batch
        // without having to free it.
        using Contents = std::vector<std::shared_ptr<const Content>>;
        const auto owner = freedInBackground(std::make_shared<Contents>());
        drawBatch(*generator, batch, monitor, [&](std::vector<Sample> samples) {
            for (Sample& sample : samples) {
                owner->push_back(std::move(sample.content));
                sample.content = {owner, owner->back().get()};
            }
            post([to = runner, chunk = std::move(samples)] { emit to->samplesDrawn(chunk); });
        });
        post([to = runner] { emit to->samplesComplete(); });
    }
};

Runner::Runner(Opener open) : mOpen(std::move(open))
{
    connect(&mTask, &Task::progressed, this, &Runner::progressed);
    connect(&mTask, &Task::ended, this, &Runner::ended);
}

void Runner::start(const Source& source, const Batch& batch)
{
    const bool unchanged = hasGeneratorOf(source);
    mTask.startStaged(Job{.runner = this,
                          .open = mOpen,
                          .source = source,
                          .batch = batch,
                          .generator = mGenerator,
                          .isOpen = unchanged,
                          .wantsOdds = !(unchanged && mHasOdds)});
}

const Generator* Runner::generatorOfOdds(const Source& source) const
{
    return mHasOdds && hasGeneratorOf(source) ? mGenerator.get() : nullptr;
}

void Runner::takeGenerator(const std::shared_ptr<const Generator>& generator, const Source& source)
{
    mHasOdds = mHasOdds && hasGeneratorOf(source);
    mGenerator = generator;
    mGeneratorSource = source;
    emit opened(*generator);
}

void Runner::takeOdds(const std::shared_ptr<const Odds>& odds)
{
    mHasOdds = true;
    emit oddsFound(odds);
}

bool Runner::hasGeneratorOf(const Source& source) const
{
    return mGenerator && source.path == mGeneratorSource.path &&
           source.text == mGeneratorSource.text && source.settings == mGeneratorSource.settings;
}

} // namespace oddsmith
