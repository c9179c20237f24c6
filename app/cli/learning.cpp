#include "learning.h"

#include "base/files.h"
#include "catalog/catalog.h"
#include "catalog/moving.h"
#include "generator/binning.h"
#include "generator/census.h"
#include "generator/sample_reader.h"
#include "generator/saved_steering.h"
#include "generator/teach.h"
#include "saving.h"

namespace oddsmith::cli {
namespace {

Phrase varietyOf(const Attainment& attainment)
{
    if (attainment.distinctGraphs)
        return phrase("different samples: %1, different graphs: %2", attainment.distinctSamples,
                      *attainment.distinctGraphs);
    return phrase("different samples: %1", attainment.distinctSamples);
}

void save(const Job& job, const Source& before, const Lesson& lesson,
          const std::string& description)
{
    job.console.tell(lesson.notes);
    // A fit to examples is a plain program for other tools to read, unless a record is asked for.
    const bool record = job.request.record.value_or(job.request.target.has_value());
    // A record fits only the very text that it was made for, so the paths move first.
    const std::filesystem::path& output = job.request.output;
    const std::string taught = textMovedTo(output, {before.path, lesson.text});
    saveFile(output, record ? withLessonRecorded({before.path, textMovedTo(output, before)}, taught,
                                                 description)
                            : taught);
}

void teachByTarget(const Job& job, const Source& before, const std::string& text)
{
    const Expression target =
        parseOption(job, "--toward", text, job.generator->metrics(), Expression::condition);
    TeachOptions options{.seed = job.request.batch.seed,
                         .jobs = job.request.batch.jobs,
                         .knobs = job.request.knobsToTune};
    if (job.request.rounds > 0)
        options.rounds = job.request.rounds;
    const Opener open = startingFrom(job.generator, openerFor(job, {.saved = false}));
    const Teaching teaching = teachToward(job.source, open, target, options, job.monitor);
    save(job, before, teaching.lesson, "toward " + text);
    job.console.tell(phrase("before: %1 of %2 meet the target, %3\n", teaching.before.met,
                            teaching.before.samples, varietyOf(teaching.before)));
    job.console.tell(phrase("after round %1: %2 of %3 meet the target, %4\n", teaching.rounds,
                            teaching.after.met, teaching.after.samples, varietyOf(teaching.after)));
}

/// With no weights to count, examples stand for the part of the heatmap in which they lie.
std::string targetLike(const Job& job, const std::filesystem::path& path)
{
    constexpr std::uint64_t samplesForBins = 50;
    SampleReader reader({path});
    const std::vector<Metric>& metrics = job.generator->metrics();
    if (metrics.size() < 2 || reader.metrics().size() < 2 ||
        reader.metrics()[0].name != metrics[0].name || reader.metrics()[1].name != metrics[1].name)
        throw Failure(Ending::Fault, {path.string()},
                      phrase("these samples have other metrics; are they from another generator?"));
    std::vector<Sample> examples;
    while (std::optional<Sample> sample = reader.next())
        examples.push_back(std::move(*sample));
    const Batch batch{job.request.batch.seed, 0, samplesForBins, job.request.batch.jobs};
    const Census usual = takeCensus(*job.generator, batch, job.monitor);
    std::string target = conditionAround(examples, rangeOf(usual.samples, metrics, {0, 1}), {0, 1});
    job.console.tell(
        phrase("there are no weights to count, so the settings are tuned toward %1\n", target));
    return target;
}

void teachByExamples(const Job& job, const Source& before, const std::filesystem::path& path)
{
    if (!job.generator->teachable() && canTeachToward(*job.generator) && isSampleFile(path))
        return teachByTarget(job, before, targetLike(job, path));
    const Source examples{path, readText(path)};
    job.console.addFile(path.string(), examples.text);
    save(job, before, job.generator->learn(job.source, examples, job.monitor),
         "from " + path.filename().string());
}

} // namespace

void saveTaught(Job job)
{
    if (Source file = sourceToSaveAt(job.request.output, job.source, job.monitor);
        file.path != job.source.path) {
        job.console.addFile(file.path.string(), file.text);
        job.source = std::move(file);
        job.generator = openerFor(job, {.saved = false})(job.source, job.monitor, nullptr);
    }
    const Source before = asDocument(job.source, *job.generator, job.request.output);
    if (job.request.examples)
        teachByExamples(job, before, *job.request.examples);
    else if (job.request.target)
        teachByTarget(job, before, *job.request.target);
}

} // namespace oddsmith::cli
