#include "job.h"

#include "base/encoding.h"
#include "catalog/catalog.h"
#include "generator/expression_tokens.h"
#include "generator/sample_reader.h"
#include "generator/saved_steering.h"

#include <algorithm>

namespace oddsmith::cli {
namespace {

std::chrono::steady_clock::time_point deadlineAfter(double seconds)
{
    constexpr double longest = 1e9; // Any longer would overflow the clock.
    const std::chrono::duration<double> time(std::min(seconds, longest));
    return std::chrono::steady_clock::now() +
           std::chrono::duration_cast<std::chrono::nanoseconds>(time);
}

/// Samples that were saved can stand in for a generator where only their metrics matter.
void checkSampleFiles(const Request& request)
{
    const bool measures = request.command == Command::Range ||
                          request.command == Command::Compare || request.command == Command::Pairs;
    if (isSampleFile(request.file) && !measures)
        throw Failure(Ending::Usage, {request.file.string()},
                      phrase("this holds samples, which only range, compare and pairs read; give "
                             "the generator"));
    if (!isSampleFile(request.file) && request.command == Command::Range &&
        !request.moreFiles.empty())
        throw Failure(Ending::Usage, {request.moreFiles.front().string()},
                      phrase("a range is of one generator, or of several .jsonl files of samples"));
}

} // namespace

Monitor monitorOf(const Request& request, Console& console, std::stop_token stop)
{
    Monitor monitor{std::move(stop)};
    monitor.onProgress = [&console](const Progress& now) { console.showProgress(now); };
    if (request.timeoutSeconds)
        monitor.deadline = deadlineAfter(*request.timeoutSeconds);
    return monitor;
}

Job readJob(const Request& request, Console& console, std::stop_token stop)
{
    Job job{request, console, monitorOf(request, console, std::move(stop))};
    checkSampleFiles(request);
    if (isSampleFile(request.file))
        return job;
    Source& source = job.source;
    source = readSource(request.file);
    source.settings = request.settings;
    console.addFile(source.path.string(), source.text);
    if (const auto doubt = source.text.empty() ? std::nullopt : doubtAboutEncoding(source.path))
        console.tell({&*doubt, 1});
    if (const auto asked = source.settings.find("imagine"); asked != source.settings.end()) {
        if (kindOf(source) != Kind::English)
            throw Failure(Ending::Usage, {source.path.string()},
                          phrase("--imagine is for generators in English"));
        console.addFile("--imagine", asked->second);
    }
    return job;
}

Job openJob(const Request& request, Console& console, std::stop_token stop)
{
    Job job = readJob(request, console, std::move(stop));
    if (isSampleFile(request.file))
        return job;
    job.generator = openUnsteered(job.source, job.monitor);
    std::vector<Diagnostic> warnings = job.generator->warnings();
    if (request.examples) // Those on the file as a whole are about its samples, and none is drawn.
        std::erase_if(warnings, [](const Diagnostic& each) { return each.place.line == 0; });
    console.tell(warnings);
    // Teaching works on the generator's own odds.
    job.generator = steerAsAsked(job, job.generator, job.source, job.monitor,
                                 {.saved = request.command != Command::Learn});
    return job;
}

Steering askedSteering(const Job& job, std::vector<Metric>& metrics, Obeying obeying)
{
    const Request& request = job.request;
    Steering steering{.attemptsPerSample = request.attemptsPerSample};
    for (const auto& definition : request.definitions) {
        const auto define = [&](std::string_view text, const std::vector<Metric>&) {
            return defineMetric(trimmed(definition.first), text, metrics);
        };
        steering.metrics.push_back(
            parseOption(job, "--define", definition.second, metrics, define));
    }
    if (!obeying.asked)
        return steering;
    for (const std::string& text : request.requirements)
        steering.requirements.push_back(
            parseOption(job, "--require", text, metrics, Expression::condition));
    for (const std::string& text : request.preferences)
        steering.preferences.push_back(
            parseOption(job, "--prefer", text, metrics, parsePreference));
    return steering;
}

std::shared_ptr<const Generator> steerAsAsked(const Job& job,
                                              std::shared_ptr<const Generator> plain,
                                              const Source& source, const Monitor& monitor,
                                              Obeying obeying)
{
    std::vector<SteeringEntry> entries = savedSteering(source);
    if (!obeying.saved || job.request.unsteered)
        std::erase_if(entries, [](const SteeringEntry& entry) {
            return entry.sort != SteeringEntry::Sort::Metric;
        });
    auto generator = steerAsSaved(std::move(plain), entries, monitor);
    std::vector<Metric> metrics = generator->metrics();
    return steer(std::move(generator), askedSteering(job, metrics, obeying), monitor);
}

Opener openerFor(const Job& job, Obeying obeying)
{
    return [&job, obeying](const Source& source, const Monitor& monitor, const Generator* earlier) {
        return steerAsAsked(job, openUnsteered(source, monitor, earlier), source, monitor, obeying);
    };
}

Opener startingFrom(std::shared_ptr<const Generator> first, Opener open)
{
    return [first = std::move(first), open = std::move(open)](
               const Source& source, const Monitor& monitor, const Generator* earlier) {
        return earlier == nullptr ? first : open(source, monitor, earlier);
    };
}

} // namespace oddsmith::cli
