#include "studies.h"

#include "base/files.h"
#include "base/json.h"
#include "catalog/catalog.h"
#include "drawing.h"
#include "generator/compare.h"
#include "generator/pairs.h"
#include "generator/sweep.h"
#include "paint/comparison_chart.h"
#include "paint/export.h"
#include "paint/pairs_chart.h"
#include "paint/sweep_chart.h"
#include "painting.h"
#include "sample_files.h"
#include "speech.h"
#include "table.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::cli {
namespace {

using Settings = std::map<std::string, std::string>;

Row headings(std::initializer_list<Phrase> words)
{
    Row row;
    for (const Phrase& word : words)
        row.push_back(reported(word));
    return row;
}

/// To the request's output, if it has one: as a picture, or else as a table.
void saveStudy(const Job& job, const std::function<Chart()>& chart, const std::string& csv)
{
    const std::filesystem::path& output = job.request.output;
    if (isPicturePath(output))
        withQt([&] { exportChart(chart(), output); });
    else if (!output.empty())
        saveFile(output, csv);
}

ComparedResults::Heading headingOf(const Phrase& title, const Census& census)
{
    const Phrase variety = census.variety.samples() == 0
                               ? phrase("samples: %1", census.samples.size())
                               : phrase("%1 distinct of %2", census.variety.distinctSamples(),
                                        census.variety.samples());
    return {QString::fromStdString(title.text()), QString::fromStdString(variety.text())};
}

Json count(std::uint64_t value)
{
    return Json::parse(std::to_string(value), {});
}

Json meanJson(const Summary& summary)
{
    if (summary.count() == 0)
        return {};
    return Json::object({{"mean", summary.mean()}, {"standard_error", summary.standardError()}});
}

std::string meanText(const Summary& summary)
{
    return summary.count() == 0 ? "-" : withError(summary.mean(), summary.standardError());
}

/// The census of a file of samples has no variety.
Census censusOf(const Job& job, const std::filesystem::path& path, const Settings& settings,
                Obeying obeying)
{
    if (isSampleFile(path)) {
        SampleFiles files(job, {path}, obeying);
        Census census{files.metrics()};
        files.read([&](Sample sample) { census.samples.push_back(std::move(sample)); });
        return census;
    }
    Source source = path == job.source.path ? job.source : readSource(path);
    source.settings = settings;
    job.console.addFile(path.string(), source.text);
    const auto generator =
        steerAsAsked(job, openUnsteered(source, job.monitor), source, job.monitor, obeying);
    return takeCensus(*generator, job.request.batch, job.monitor);
}

bool isSteered(const Source& source)
{
    using Sort = SteeringEntry::Sort;
    return std::ranges::any_of(savedSteering(source), [](const SteeringEntry& entry) {
        return entry.on && (entry.sort == Sort::Require || entry.sort == Sort::Prefer);
    });
}

Phrase varietyText(const Census& census)
{
    const Variety& variety = census.variety;
    if (variety.samples() == 0)
        return phrase("samples: %1", census.samples.size());
    if (variety.acceptanceRate() < 1)
        return phrase("%1; steering kept %2 of the draws", describe(variety),
                      percentOf(variety.acceptanceRate()));
    return describe(variety);
}

Json varietyJson(const Census& census)
{
    Json json = Json::object({{"samples", count(census.samples.size())}});
    if (census.variety.samples() > 0) {
        json.set("distinct", count(census.variety.distinctSamples()));
        json.set("acceptance", census.variety.acceptanceRate());
    }
    return json;
}

Json shiftsJson(const std::vector<Shift>& shifts)
{
    Json json = Json::object();
    for (const Shift& shift : shifts)
        json.set(shift.metric, Json::object({{"before", meanJson(shift.before)},
                                             {"after", meanJson(shift.after)},
                                             {"shift", shift.difference()},
                                             {"standard_error", shift.standardError()},
                                             {"clear", shift.isClear()}}));
    return json;
}

std::string shiftsTable(const std::vector<Shift>& shifts)
{
    std::vector<Row> rows{
        headings({phrase("metric"), phrase("before"), phrase("after"), phrase("shift")})};
    for (const Shift& shift : shifts)
        rows.push_back({shift.metric, meanText(shift.before), meanText(shift.after), shift.text(),
                        shift.isClear() ? reported(phrase("clear")) : ""});
    return tableOf(rows);
}

/// Without a choice, an axis shows one of the first metrics that both results have.
std::string sharedAxis(const Job& job, const std::string& option,
                       const std::optional<std::string>& choice, const std::string& usual,
                       const Census& before, const Census& after)
{
    if (!choice)
        return usual;
    for (const Census* census : {&before, &after})
        parseOption(job, option, *choice, census->metrics, Expression::number);
    return *choice;
}

Json sweepJson(const Sweep& sweep)
{
    const auto pointJson = [&](const SweepPoint& point) {
        if (!point.failure.empty())
            return Json::object(
                {{"value", point.value}, {"failure", point.failure.front().message.text()}});
        Json metrics = Json::object();
        for (std::size_t metric = 0; metric < sweep.metrics.size(); ++metric)
            metrics.set(sweep.metrics[metric].name, meanJson(point.summaries[metric]));
        return Json::object({{"value", point.value},
                             {"samples", count(point.samples)},
                             {"distinct", count(point.distinctSamples)},
                             {"acceptance", point.acceptanceRate},
                             {"metrics", metrics}});
    };
    return Json::object(
        {{"setting", sweep.knob.name}, {"points", jsonArray(sweep.points, pointJson)}});
}

std::string sweepTable(const Sweep& sweep, const std::vector<std::size_t>& shown)
{
    std::vector<Row> rows{{sweep.knob.name}};
    for (const std::size_t metric : shown)
        rows.front().push_back(sweep.metrics[metric].name);
    rows.front().push_back(reported(phrase("different")));
    for (const SweepPoint& point : sweep.points) {
        Row row{formatNumber(point.value)};
        if (point.failure.empty()) {
            for (const std::size_t metric : shown)
                row.push_back(meanText(point.summaries[metric]));
            row.push_back(reported(phrase("%1 of %2", point.distinctSamples, point.samples)));
        } else {
            row.push_back(reported(point.failure.front().message));
        }
        rows.push_back(std::move(row));
    }
    return tableOf(rows);
}

std::vector<std::size_t> metricsToShow(const Job& job, const std::vector<Metric>& metrics)
{
    constexpr std::size_t fitOnALine = 4;
    std::vector<std::size_t> shown;
    for (const std::string& name : job.request.sweep.metrics) {
        parseOption(job, "-y", name, metrics, Expression::number);
        const auto found = std::ranges::find(metrics, name, &Metric::name);
        if (found == metrics.end())
            throw Failure(Ending::Usage, {},
                          phrase("-y takes a metric here; name '%1' with --define first", name));
        shown.push_back(static_cast<std::size_t>(found - metrics.begin()));
    }
    while (job.request.sweep.metrics.empty() && shown.size() < std::min(fitOnALine, metrics.size()))
        shown.push_back(shown.size());
    return shown;
}

void listKnobs(const Job& job, const Generator& generator)
{
    std::vector<Row> rows{
        headings({phrase("setting"), phrase("value"), phrase("from"), phrase("to")})};
    for (const Knob& knob : generator.knobs())
        rows.push_back({knob.name, formatNumber(knob.value), formatNumber(knob.least),
                        formatNumber(knob.most)});
    if (rows.size() == 1)
        throw Failure(
            Ending::Usage, {job.request.file.string()},
            kindOf(job.source) == Kind::English
                ? phrase(
                      "to sweep the size of a cast, leave a blank for it: n --imagine \"{n} cats\"")
                : phrase("this generator has no numeric settings to sweep"));
    job.console.print(tableOf(rows));
}

} // namespace

void printComparison(const Job& job)
{
    const Request& request = job.request;
    const bool differs = !request.moreFiles.empty() || !request.changes.empty() ||
                         !request.requirements.empty() || !request.preferences.empty();
    if (!differs && !isSteered(job.source))
        throw Failure(Ending::Usage, {request.file.string()},
                      phrase("there is nothing to compare this with; give a second file, --change, "
                             "--require or --prefer"));
    Settings changed = request.changes;
    changed.insert(request.settings.begin(), request.settings.end());
    const Census before =
        censusOf(job, request.file, request.settings, {.saved = differs, .asked = false});
    const Census after = censusOf(
        job, request.moreFiles.empty() ? request.file : request.moreFiles.front(), changed, {});

    const std::vector<Shift> shifts = shiftsBetween(before.measurements(), after.measurements());
    if (shifts.empty())
        throw Failure(Ending::Usage, {}, phrase("the two have no metric in common to compare"));
    const std::string x = sharedAxis(job, "-x", request.xAxis, shifts[0].metric, before, after);
    const std::string y = sharedAxis(job, "-y", request.yAxis,
                                     shifts[shifts.size() > 1 ? 1 : 0].metric, before, after);
    const RangeComparison ranges = compareRanges(before.measurements(), after.measurements(), x, y);
    const auto chart = [&] {
        return comparisonChart({ranges, shifts, headingOf(phrase("Before"), before),
                                headingOf(phrase("After"), after)});
    };
    saveStudy(job, chart, comparisonCsv(ranges));

    if (request.json)
        return job.console.print(Json::object({{"before", varietyJson(before)},
                                               {"after", varietyJson(after)},
                                               {"metrics", shiftsJson(shifts)}})
                                     .compact() +
                                 '\n');
    job.console.print(shiftsTable(shifts));
    job.console.tell(phrase("before: %1\nafter: %2\n", varietyText(before), varietyText(after)));
}

void printSweep(const Job& job)
{
    const SweepRequest& asked = job.request.sweep;
    const Opener open = openerFor(job);
    const SweepPlan plan{asked.knob, asked.from, asked.to, asked.steps, job.request.batch};
    const auto generator = open(startOfSweep(job.source, plan), job.monitor, nullptr);
    job.console.tell(generator->warnings());
    if (asked.knob.empty())
        return listKnobs(job, *generator);
    const std::vector<std::size_t> shown = metricsToShow(job, generator->metrics());
    const Sweep sweep = sweepKnob(job.source, startingFrom(generator, open), plan, job.monitor);

    const auto failed = [](const SweepPoint& point) { return !point.failure.empty(); };
    if (std::ranges::all_of(sweep.points, failed))
        throw Failure(Ending::Usage, sweep.points.front().failure);
    saveStudy(
        job, [&] { return sweepChart(sweep); }, sweepCsv(sweep));
    job.console.print(job.request.json ? sweepJson(sweep).compact() + '\n'
                                       : sweepTable(sweep, shown));
}

void printPairs(const Job& job)
{
    const Census census = censusOf(job, job.request.file, job.request.settings, {});
    const std::vector<RankedPair> pairs = rankPairs(census.measurements(), job.monitor);
    if (pairs.empty())
        throw Failure(Ending::Usage, {job.request.file.string()},
                      phrase("a pair needs two metrics that vary, and these %1 samples have fewer",
                             census.samples.size()));
    saveStudy(
        job, [&] { return pairsChart(std::make_shared<PairGrid>(pairs)); }, pairsCsv(pairs));
    std::vector<Row> rows{
        headings({verbatim("x"), verbatim("y"), phrase("spread"), phrase("correlation")})};
    Json::Array json;
    for (const RankedPair& each : pairs) {
        rows.push_back({each.range.x.name, each.range.y.name, formatNumber(each.spread, 3),
                        formatNumber(std::round(each.correlation * 100) / 100 + 0.0)});
        json.push_back(Json::object({{"x", each.range.x.name},
                                     {"y", each.range.y.name},
                                     {"spread", each.spread},
                                     {"correlation", each.correlation}}));
    }
    job.console.print(job.request.json ? Json(json).compact() + '\n' : tableOf(rows));
    job.console.tell(verbatim(said(varietyText(census)) + '\n'));
}

} // namespace oddsmith::cli
