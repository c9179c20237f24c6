#include "commands.h"

#include "base/files.h"
#include "base/spelling.h"
#include "catalog/catalog.h"
#include "drawing.h"
#include "generator/cast.h"
#include "generator/odds_text.h"
#include "generator/range.h"
#include "generator/sample_line.h"
#include "learning.h"
#include "paint/export.h"
#include "painting.h"
#include "sample_files.h"
#include "saving.h"
#include "speech.h"
#include "steering_edits.h"
#include "studies.h"
#include "tiles/measure/share_report.h"
#include "training.h"
#include "why.h"

#include <algorithm>

namespace oddsmith::cli {
namespace {

constexpr std::uint64_t largestGallery = 1000;

void checkFormat(const std::filesystem::path& output, const std::string& dataExtension)
{
    if (!isPicturePath(output) && lowerCase(output.extension().string()) != dataExtension)
        throw Failure(
            Ending::Usage, {output.string()},
            phrase("the extension picks the format: use .png, .svg, .pdf or %1", dataExtension));
}

/// Refuses an output that cannot be written, before any time is spent on it.
void checkRequest(const Request& request)
{
    if (request.command == Command::Range)
        checkFormat(request.output, ".csv");
    if (request.command == Command::Export && request.odds)
        checkFormat(request.output, ".json");
    const bool isStudy = request.command == Command::Compare || request.command == Command::Sweep ||
                         request.command == Command::Pairs;
    if (isStudy && !request.output.empty())
        checkFormat(request.output, ".csv");
    checkFolder(request.output);
    if (request.command == Command::Export && request.batch.count > 1 &&
        (request.batch.count > largestGallery || !isPicturePath(request.output)))
        throw Failure(Ending::Usage, {},
                      phrase("a gallery is a picture of at most %1 samples; for data, use "
                             "'oddsmith sample'",
                             largestGallery));
}

std::string lineOf(const Job& job, const Sample& sample)
{
    return sampleLine(sample, job.generator->metrics(), job.request.batch.seed,
                      job.request.metricsOnly ? LineDetail::MetricsOnly : LineDetail::Everything);
}

Odds oddsOf(const Job& job)
{
    std::optional<Odds> odds = job.generator->odds(job.monitor);
    if (!odds)
        throw Failure(Ending::Usage, {job.request.file.string()},
                      phrase("this kind of generator has no probabilities to ask for"));
    job.console.tell(odds->notes);
    return std::move(*odds);
}

/// Without a choice, an axis shows the metric at this position.
Expression axisOf(const Job& job, const std::vector<Metric>& metrics, const std::string& option,
                  const std::optional<std::string>& choice, std::size_t position)
{
    if (!choice && position >= metrics.size())
        throw Failure(Ending::Usage, {job.request.file.string()},
                      phrase("a range needs two metrics, and this generator has %1; define more, "
                             "or give %2",
                             metrics.size(), option));
    return parseOption(job, option, choice ? *choice : metrics[position].name, metrics,
                       Expression::number);
}

void printSamples(const Job& job)
{
    drawSamples(job, {.line = [&](const Sample& sample) { return lineOf(job, sample); }});
}

void printOdds(const Job& job)
{
    const Odds odds = oddsOf(job);
    job.console.print(job.request.json ? oddsJson(odds) + '\n' : oddsTable(odds));
}

Sample mostProbableOf(const Job& job)
{
    std::optional<Sample> sample = job.generator->mostProbable(job.monitor);
    if (!sample)
        throw Failure(Ending::Usage, {job.request.file.string()},
                      phrase("this kind of generator cannot tell its most probable sample"));
    return std::move(*sample);
}

void printMostProbable(const Job& job)
{
    const Sample sample = mostProbableOf(job);
    const std::string text = job.request.json ? lineOf(job, sample) + '\n' : sampleListing(sample);
    if (text.empty())
        job.console.tell(phrase("no query holds in the most probable world\n"));
    job.console.print(text);
}

Range gatherRange(const Job& job)
{
    std::optional<SampleFiles> files;
    if (!job.generator) {
        std::vector<std::filesystem::path> paths = job.request.moreFiles;
        paths.insert(paths.begin(), job.request.file);
        files.emplace(job, std::move(paths));
    }
    const std::vector<Metric>& metrics = files ? files->metrics() : job.generator->metrics();
    const Expression x = axisOf(job, metrics, "-x", job.request.xAxis, 0);
    const Expression y = axisOf(job, metrics, "-y", job.request.yAxis, 1);
    RangeBuilder builder(x.text(), y.text());
    const auto add = [&](std::span<const double> values) {
        builder.add(x.value(values), y.value(values));
    };
    if (files)
        files->read([&](const Sample& sample) { add(sample.metrics); });
    else
        drawSamples(job, {.measure = add});
    return builder.range();
}

void saveRange(const Job& job)
{
    const Range range = gatherRange(job);
    if (range.missing > 0) {
        const Diagnostic warning{Severity::Warning,
                                 {},
                                 phrase("left out for want of a value on an axis: %1 of %2 samples",
                                        range.missing, range.missing + range.total())};
        job.console.tell({&warning, 1});
    }
    if (isPicturePath(job.request.output))
        withQt([&] { exportRange(range, job.request.output); });
    else
        saveFile(job.request.output, rangeCsv(range));
}

void saveOdds(const Job& job)
{
    const Odds odds = oddsOf(job);
    if (isPicturePath(job.request.output))
        withQt([&] { exportOddsFigure(odds, job.request.output); });
    else
        saveFile(job.request.output, oddsJson(odds) + '\n');
}

void saveData(const Job& job, const Sample& sample)
{
    const std::filesystem::path& output = job.request.output;
    const std::string extension = lowerCase(output.extension().string());
    if (extension == ".json")
        return saveFile(output, lineOf(job, sample) + '\n');
    std::string others;
    for (const FileFormat& format : sample.content->formats()) {
        if (format.extension == extension)
            return sample.content->save(output, extension);
        if (format.extension != ".png")
            others += ", " + format.extension;
    }
    throw Failure(
        Ending::Usage, {output.string()},
        phrase("the extension picks the format: use .png, .svg, .pdf%1 or .json", others));
}

void saveSamples(const Job& job)
{
    std::vector<Sample> samples;
    if (job.request.mostProbable)
        samples.push_back(mostProbableOf(job));
    else
        drawSamples(job, {.take = [&](const Sample& sample) { samples.push_back(sample); }});

    const std::filesystem::path& output = job.request.output;
    const bool ownFormat =
        samples.size() == 1 &&
        std::ranges::count(samples.front().content->formats(),
                           lowerCase(output.extension().string()), &FileFormat::extension) > 0;
    if (ownFormat || !isPicturePath(output))
        saveData(job, samples.front());
    else if (samples.size() == 1)
        withQt([&] { exportFigure(samples.front().content->figure(), output); });
    else
        withQt([&] { exportGallery(samples, output); });
}

/// Prints how each of the generator's own tests came out, and fails if any did.
void runTests(const Job& job)
{
    const std::vector<Verdict> verdicts = beneathSteering(*job.generator).runTests(job.monitor);
    std::vector<Diagnostic> failures;
    for (const Verdict& verdict : verdicts) {
        const Phrase line = verdict.passed ? phrase("pass: %1\n", verdict.test)
                                           : phrase("FAIL: %1\n", verdict.test);
        job.console.print(reported(line));
        if (verdict.passed)
            continue;
        failures.push_back({Severity::Error, verdict.place,
                            phrase("the test '%1' fails: %2", verdict.test, verdict.reason)});
        const Figure figure = verdict.example ? verdict.example->content->figure() : Figure();
        if (const auto* example = std::get_if<CastFigure>(&figure))
            failures.push_back({Severity::Note,
                                {verdict.place.file},
                                phrase("for example: %1", example->cast->members.front().text)});
    }
    if (!verdicts.empty())
        job.console.print(reported(phrase("%1 of %2 tests pass\n",
                                          std::ranges::count(verdicts, true, &Verdict::passed),
                                          verdicts.size())));
    if (!failures.empty())
        throw Failure(Ending::Fault, std::move(failures));
}

void check(const Job& job)
{
    // Some problems show only when a sample is drawn.
    tiles::ShareReport shares;
    drawSamples(job, {.take = [&](const Sample& sample) { shares.add(sample); }});

    runTests(job);

    const Method method = job.generator->method();
    std::string names;
    for (const Metric& metric : job.generator->metrics())
        names += (names.empty() ? "" : ", ") + spellMetric(metric.name);
    job.console.print(
        reported(phrase("%1: no errors\nmethod: %2 (%3)\nmetrics: %4\n", job.request.file.string(),
                        method.name, guaranteeName(method.guarantee), names)));
    job.console.print(shares.text(reportTranslator()));
}

} // namespace

void runCommand(const Request& request, Console& console, std::stop_token stop)
{
    if (request.command == Command::Train)
        return train(request, console, std::move(stop));
    checkRequest(request);
    if (request.command == Command::Export &&
        lowerCase(request.output.extension().string()) == ".lp") {
        const Job unopened = readJob(request, console, std::move(stop));
        return saveFile(request.output, exportAsp(unopened.source, unopened.monitor));
    }
    const bool opensItself = request.command == Command::Steer ||
                             request.command == Command::Compare ||
                             request.command == Command::Sweep || request.command == Command::Pairs;
    const Job job = (opensItself ? readJob : openJob)(request, console, std::move(stop));
    switch (request.command) {
    case Command::Sample:
        return printSamples(job);
    case Command::Query:
        return request.mostProbable ? printMostProbable(job) : printOdds(job);
    case Command::Range:
        return saveRange(job);
    case Command::Steer:
        return editSteering(job);
    case Command::Compare:
        return printComparison(job);
    case Command::Sweep:
        return printSweep(job);
    case Command::Pairs:
        return printPairs(job);
    case Command::Export:
        return request.odds ? saveOdds(job) : saveSamples(job);
    case Command::Learn:
        return saveTaught(job);
    case Command::Check:
        return check(job);
    case Command::Why:
        return printWhy(job);
    case Command::Train:
        break;
    }
}

} // namespace oddsmith::cli
