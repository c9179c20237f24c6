#include "programs.h"

#include "base/json.h"
#include "generator/batch.h"
#include "generator/sample_line.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::logic::testing {

std::shared_ptr<const LogicGenerator> open(const std::string& text, const Settings& settings,
                                           const Generator* earlier)
{
    return openProgram({"test.pl", text, settings}, {}, earlier);
}

Odds oddsOf(const Generator& generator)
{
    return generator.odds({}).value();
}

Probabilities probabilitiesOf(const Generator& generator)
{
    Probabilities result;
    for (const Odds::Entry& entry : oddsOf(generator).entries)
        result[entry.name] = entry.probability;
    return result;
}

Probabilities probabilitiesOf(const std::string& text)
{
    return probabilitiesOf(*open(text));
}

Failure failureOf(const std::string& text, const Settings& settings)
{
    try {
        open(text, settings);
    } catch (const Failure& failure) {
        return failure;
    }
    return {Ending::Cancelled, {}, verbatim("no failure")};
}

std::vector<Sample> samplesOf(const Generator& generator, int count)
{
    std::vector<Sample> samples;
    drawBatch(
        generator, {.count = static_cast<std::uint64_t>(count)}, {},
        [&](std::vector<Sample> chunk) { std::ranges::move(chunk, std::back_inserter(samples)); });
    return samples;
}

std::set<std::string> atomsOf(const Sample& sample)
{
    const Json fields = Json::parse(contentJson(*sample.content), {});
    std::set<std::string> atoms;
    for (const Json& atom : fields.at("atoms").items())
        atoms.insert(atom.text());
    return atoms;
}

double metricOf(const Generator& generator, const Sample& sample, const std::string& name)
{
    const auto& metrics = generator.metrics();
    return sample.metrics.at(std::ranges::find(metrics, name, &Metric::name) - metrics.begin());
}

double largestGap(const Probabilities& first, const Probabilities& second)
{
    Probabilities differences = first;
    for (const auto& [atom, probability] : second)
        differences[atom] -= probability;
    double largest = 0;
    for (const auto& [atom, difference] : differences)
        largest = std::isnan(difference) ? 1 : std::max(largest, std::abs(difference));
    return largest;
}

std::optional<std::filesystem::path> sharedData(const std::string& root, const std::string& name)
{
    const auto path = std::filesystem::path(root) / ".." / "shared" / "data" / name;
    return std::filesystem::exists(path) ? std::optional(path) : std::nullopt;
}

} // namespace oddsmith::logic::testing
