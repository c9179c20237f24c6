#pragma once

#include "generator/generator.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace oddsmith {

/// `exact`, `approximate` or `valid`, as files spell it.
std::string_view guaranteeName(Guarantee guarantee);

/// The text in quotes, escaped for JSON.
std::string jsonString(std::string_view text);

enum class LineDetail { Everything, MetricsOnly };

/// A sample as one JSON object, with no line break. A missing metric is null.
std::string sampleLine(const Sample& sample, std::span<const Metric> metrics, std::uint64_t seed,
                       LineDetail detail = LineDetail::Everything);

/// A sample's own fields alone, as one JSON object.
std::string contentJson(const Content& content);

/// A sample's content for reading: the items of its lists, one a line.
std::string sampleListing(const Sample& sample);

} // namespace oddsmith
