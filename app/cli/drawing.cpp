#include "drawing.h"

#include "base/spelling.h"
#include "generator/acceptance.h"
#include "generator/summary.h"
#include "speech.h"
#include "table.h"
#include "tiles/measure/share_report.h"

#include <algorithm>

namespace oddsmith::cli {
namespace {

/// Counting variety takes memory for each sample, so to count more takes --summary.
constexpr std::uint64_t mostCountedUnasked = 100'000;

/// How many samples, from the first on, have their variety counted.
std::uint64_t samplesToCount(const Job& job)
{
    const std::uint64_t count = job.request.batch.count;
    if (job.request.summary)
        return count;
    if (count < 2)
        return 0;
    if (job.request.command == Command::Steer || steeringOf(*job.generator).hasConditions())
        return std::min(count, mostCountedUnasked);
    return job.console.isTerminal() && count <= mostCountedUnasked ? count : 0;
}

Phrase meanOf(const Summary& summary)
{
    if (summary.count() == 0)
        return phrase("no sample has a value");
    return phrase("mean %1 ± %2, from %3 to %4", formatNumber(summary.mean(), 5),
                  formatNumber(summary.standardError(), 2), summary.least(), summary.greatest());
}

std::string tableOfMeans(std::span<const Metric> metrics, std::span<const Summary> summaries)
{
    std::size_t widest = 0;
    for (const Metric& metric : metrics)
        widest = std::max(widest, countLetters(metric.name));
    std::string table;
    for (std::size_t i = 0; i < metrics.size(); ++i) {
        table.append(widest - countLetters(metrics[i].name), ' ');
        table += metrics[i].name + ": " + said(meanOf(summaries[i])) + '\n';
    }
    return table;
}

void reportMethod(const Job& job)
{
    const Method method = job.generator->method();
    if (method.guarantee != Guarantee::Approximate)
        return;
    const bool detailWasTold =
        std::ranges::count(job.generator->warnings(), method.detail, &Diagnostic::message) > 0;
    const Diagnostic note{
        Severity::Note,
        {job.request.file.string()},
        detailWasTold ? phrase("the samples are approximate (%1)", method.name)
                      : phrase("the samples are approximate. %1: %2", method.name, method.detail)};
    job.console.tell({&note, 1});
}

void reportAcceptance(const Job& job, double rate)
{
    if (rate >= 1)
        return;
    job.console.tell(phrase("steering kept %1 of the draws\n", percentOf(rate)));
    const std::string target = requirementsText(*job.generator);
    if (rate >= rareAcceptance || target.empty() || !canTeachToward(*job.generator))
        return;
    const Diagnostic note{Severity::Note,
                          {job.request.file.string()},
                          phrase("that is rare; teaching can make such samples common: oddsmith "
                                 "learn %1 --toward \"%2\" -o OUT",
                                 job.request.file.string(), target)};
    job.console.tell({&note, 1});
}

/// What a worker makes of a chunk of samples, leaving as little as it can to the calling thread.
struct Digest {
    std::string lines;
    Variety counted;
    Variety draws;
    std::size_t size = 0;
    std::vector<double> values; ///< Each sample's metrics in turn.
    std::vector<Sample> samples;
};

Digest digestOf(std::vector<Sample> samples, const Job& job, const SampleUse& use)
{
    const std::uint64_t toCount = samplesToCount(job);
    Digest digest{.size = samples.size()};
    for (const Sample& sample : samples) {
        if (use.line)
            digest.lines += use.line(sample) + '\n';
        if (sample.index - job.request.batch.first < toCount)
            digest.counted.add(sample);
        digest.draws.addDraws(sample);
        digest.values.insert(digest.values.end(), sample.metrics.begin(), sample.metrics.end());
    }
    if (use.take || job.request.summary)
        digest.samples = std::move(samples);
    return digest;
}

} // namespace

Phrase describe(const Variety& variety)
{
    if (const auto graphs = variety.distinctGraphs())
        return phrase("samples: %1, different samples: %2, different graphs: %3", variety.samples(),
                      variety.distinctSamples(), *graphs);
    return phrase("samples: %1, different samples: %2", variety.samples(),
                  variety.distinctSamples());
}

void drawSamples(const Job& job, const SampleUse& use)
{
    Variety counted;
    Variety draws;
    std::vector<Summary> summaries(job.generator->metrics().size());
    tiles::ShareReport shares;
    const auto deliver = [&](const Digest& digest) {
        if (!digest.lines.empty())
            job.console.print(digest.lines);
        counted.merge(digest.counted);
        draws.merge(digest.draws);
        for (std::size_t i = 0; use.measure && i < digest.size; ++i)
            use.measure(std::span(digest.values).subspan(i * summaries.size(), summaries.size()));
        for (const Sample& sample : digest.samples) {
            if (job.request.summary)
                shares.add(sample);
            for (std::size_t i = 0; i < summaries.size(); ++i)
                summaries[i].add(sample.metrics[i]);
            if (use.take)
                use.take(sample);
        }
    };

    reportMethod(job);
    try {
        processBatch(*job.generator, job.request.batch, job.monitor,
                     [&](std::vector<Sample> samples) -> Delivery {
                         return [&deliver, digest = digestOf(std::move(samples), job, use)] {
                             deliver(digest);
                         };
                     });
    } catch (const Failure& failure) {
        if (failure.ending() == Ending::OutOfBudget)
            reportAcceptance(job, draws.acceptanceRate());
        throw;
    }

    if (counted.samples() > 0 && counted.samples() < draws.samples())
        job.console.tell(phrase("the first %1\n", describe(counted)));
    else if (counted.samples() > 0 || job.request.summary)
        job.console.tell(verbatim(said(describe(counted)) + '\n'));
    reportAcceptance(job, draws.acceptanceRate());
    if (job.request.summary)
        job.console.tell(verbatim(tableOfMeans(job.generator->metrics(), summaries) +
                                  shares.text(systemTranslator())));
}

} // namespace oddsmith::cli
