#include "generator/sample_line.h"

#include "base/json.h"

#include <cmath>

namespace oddsmith {
namespace {

/// A count is written as 1000000, not 1e+06.
std::string metricText(double value)
{
    constexpr double largestExact = 0x1p53;
    if (value == std::trunc(value) && std::abs(value) <= largestExact)
        return std::to_string(static_cast<std::int64_t>(value));
    return std::isfinite(value) ? formatNumber(value) : "null";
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
    std::string quoted;
    appendJsonString(quoted, text);
    return quoted;
}

std::string contentJson(const Content& content)
{
    std::string text = "{";
    content.write(text);
    return text + '}';
}

std::string sampleListing(const Sample& sample)
{
    const Json fields = Json::parse(contentJson(*sample.content), {});
    std::string listing;
    for (const std::string& key : fields.keys()) {
        const Json& field = fields.at(key);
        for (const Json& item :
             field.type() == Json::Type::Array ? field.items() : Json::Array{field})
            listing += (item.type() == Json::Type::Text ? item.text() : item.compact()) + '\n';
    }
    return listing;
}

// Written by hand, since building JSON values would cost more than drawing most samples.
std::string sampleLine(const Sample& sample, std::span<const Metric> metrics, std::uint64_t seed,
                       LineDetail detail)
{
    std::string line = R"({"index":)" + std::to_string(sample.index);
    line.append(R"(,"seed":)").append(std::to_string(seed));
    line.append(R"(,"guarantee":")").append(guaranteeName(sample.guarantee));
    line += R"(","metrics":{)";
    for (std::size_t i = 0; i < metrics.size(); ++i) {
        line += i == 0 ? "" : ",";
        appendJsonString(line, metrics[i].name);
        line.append(":").append(metricText(sample.metrics[i]));
    }
    line += "},";
    if (detail == LineDetail::Everything && sample.content)
        sample.content->write(line);
    if (line.back() == ',')
        line.pop_back();
    line += '}';
    return line;
}

} // namespace oddsmith
