#include "steering_edits.h"

#include "base/files.h"
#include "catalog/catalog.h"
#include "catalog/moving.h"
#include "drawing.h"
#include "generator/expression_tokens.h"
#include "generator/saved_steering.h"
#include "saving.h"
#include "speech.h"
#include "table.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <set>

namespace oddsmith::cli {
namespace {

using Sort = SteeringEntry::Sort;

/// The numbers are those of the list as it was. Lessons go off from the last, and on from the
/// first.
void switchAndRemove(const SteeringEdits& edits, Source& source)
{
    std::set<std::size_t, std::greater<>> off(edits.off.begin(), edits.off.end());
    std::set<std::size_t, std::greater<>> removed(edits.remove.begin(), edits.remove.end());
    off.insert(removed.begin(), removed.end());
    for (const std::size_t number : off)
        source.text = withEntrySwitched(source, number - 1, false);
    for (const std::size_t number : std::set(edits.on.begin(), edits.on.end()))
        source.text = withEntrySwitched(source, number - 1, true);
    removed.insert(edits.forget.begin(), edits.forget.end());
    for (const std::size_t number : removed)
        source.text = withEntryForgotten(source, number - 1);
}

/// The metrics that the request may use: all but those that it defines anew.
std::vector<Metric> metricsOnOffer(const Job& job, const Generator& plain)
{
    std::vector<Metric> metrics = plain.metrics();
    for (const SteeringEntry& entry : readSteering(job.source)) {
        const bool redefined = std::ranges::any_of(job.request.definitions, [&](const auto& each) {
            return trimmed(each.first) == entry.name;
        });
        if (entry.sort == Sort::Metric && entry.on && !redefined)
            metrics.push_back({entry.name, {}});
    }
    return metrics;
}

void addAsked(Job& job, const Generator& plain)
{
    std::vector<Metric> metrics = metricsOnOffer(job, plain);
    const Steering asked = askedSteering(job, metrics);
    const auto add = [&](SteeringEntry entry, const Expression& expression) {
        entry.text = trimmed(expression.text());
        job.source.text = withEntry(job.source, std::move(entry));
    };
    for (const DefinedMetric& defined : asked.metrics)
        add({.sort = Sort::Metric, .name = defined.metric.name}, defined.formula);
    for (const Expression& requirement : asked.requirements)
        add({.sort = Sort::Require}, requirement);
    for (const Preference& preference : asked.preferences)
        add({.sort = Sort::Prefer, .weight = preference.weight}, preference.condition);
}

/// Of a folder, the file that holds its steering, or else the one named after it, or the first.
Source fileToEdit(const Source& source)
{
    std::vector<Source> files = filesOf(source);
    if (files.empty())
        throw Failure(Ending::Fault, {source.path.string()},
                      phrase("the folder %1 holds no .gen file", source.path.string()));
    std::vector<Source> holders;
    std::ranges::copy_if(files, std::back_inserter(holders),
                         [](const Source& file) { return !readSteering(file).empty(); });
    if (holders.size() > 1)
        throw Failure(Ending::Usage, {source.path.string()},
                      phrase("both %1 and %2 hold steering; name the file to change",
                             holders[0].path.string(), holders[1].path.string()));
    if (!holders.empty())
        return holders.front();
    const auto namesake = std::ranges::find_if(files, [](const Source& file) {
        return file.path.stem() == file.path.parent_path().filename();
    });
    return namesake != files.end() ? *namesake : files.front();
}

void list(const Job& job)
{
    std::vector<Row> rows;
    for (const SteeringEntry& entry : savedSteering(job.source))
        rows.push_back({std::to_string(rows.size() + 1),
                        reported(entry.on ? phrase("on") : phrase("off")), wordsFor(entry)});
    job.console.print(tableOf(rows));
    if (rows.empty())
        job.console.tell(phrase("this file holds no steering\n"));
}

} // namespace

void editSteering(Job job)
{
    const Request& request = job.request;
    const SteeringEdits& edits = request.edits;
    if (edits.on.empty() && edits.off.empty() && edits.remove.empty() && edits.forget.empty() &&
        request.output.empty() && request.definitions.empty() && request.requirements.empty() &&
        request.preferences.empty())
        return list(job);

    const Source whole = job.source;
    job.source = fileToEdit(whole);
    const bool isPart = job.source.path != whole.path;
    const std::filesystem::path output = request.output.empty() ? job.source.path : request.output;
    if (!canHoldSteering(job.source) && kindOf(whole) == Kind::Tiles)
        job.source = asDocument(whole, *openUnsteered(whole, job.monitor), output);
    switchAndRemove(edits, job.source);

    job.console.addFile(job.source.path.string(), job.source.text);
    const auto plain = openUnsteered(isPart ? whole : job.source, job.monitor);
    addAsked(job, *plain);
    job.console.addFile(job.source.path.string(), job.source.text);
    job.generator = steer(steerAsSaved(plain, readSteering(job.source), job.monitor),
                          {.attemptsPerSample = request.attemptsPerSample});

    saveFile(output, textMovedTo(output, job.source));
    list(job);
    job.console.tell(phrase("saved %1\n", output.string()));
    if (isPart) // A folder is read from the disk, where a lesson has only now been switched.
        job.generator = steer(openGenerator(whole, job.monitor),
                              {.attemptsPerSample = request.attemptsPerSample});
    drawSamples(job, {});
}

} // namespace oddsmith::cli
