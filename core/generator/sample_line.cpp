#include "generator/sample_line.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace oddsmith {
namespace {

using Json = nlohmann::ordered_json;

/// A count is written as 7, not 7.0.
Json metricValue(double value)
{
    constexpr double largestExact = 0x1p53;
    if (value == std::trunc(value) && std::abs(value) <= largestExact)
        return static_cast<std::int64_t>(value);
    return value;
}

std::string compactText(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

std::string_view guaranteeName(Guarantee guarantee)
{
    if (guarantee == Guarantee::Exact)
        return "exact";
    return guarantee == Guarantee::Approximate ? "approximate" : "valid";
}

std::string jsonString(std::string_view text)
{
    return compactText(text);
}

std::string sampleListing(const Sample& sample)
{
    nlohmann::ordered_json fields = nlohmann::ordered_json::object();
    sample.content->write(fields);
    std::string listing;
    for (const auto& field : fields) {
        for (const auto& item : field)
            listing += (item.is_string() ? item.get<std::string>() : item.dump()) + '\n';
    }
    return listing;
}

std::string sampleLine(const Sample& sample, std::span<const Metric> metrics, std::uint64_t seed,
                       LineDetail detail)
{
    Json values = Json::object();
    for (std::size_t i = 0; i < metrics.size(); ++i)
        values[metrics[i].name] = metricValue(sample.metrics[i]);

    Json line;
    line["index"] = sample.index;
    line["seed"] = seed;
    line["guarantee"] = guaranteeName(sample.guarantee);
    line["metrics"] = std::move(values);
    if (detail == LineDetail::Everything && sample.content)
        sample.content->write(line);
    return compactText(line);
}

} // namespace oddsmith
