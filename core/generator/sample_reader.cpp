#include "generator/sample_reader.h"

#include "base/json.h"
#include "base/spelling.h"
#include "base/unicode.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <iostream>
#include <iterator>
#include <limits>
#include <system_error>

namespace oddsmith {
namespace {

/// A file with more breaks than this was filtered, not sharded, and its indices are not followed.
constexpr std::size_t mostRuns = 20'000;

/// From its spelling, since a double cannot hold every index.
std::optional<std::uint64_t> indexOf(const Json& line)
{
    const std::string text = line.textAt("index");
    std::uint64_t index = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, index);
    return result.ec == std::errc() && result.ptr == end ? std::optional(index) : std::nullopt;
}

} // namespace

bool isSampleFile(const std::filesystem::path& path)
{
    if (path == "-" || lowerCase(path.extension().string()) == ".jsonl")
        return true;
    std::error_code unreadable;
    // A pipe cannot be looked into and then read. With no extension, it is no kind of generator.
    if (!std::filesystem::is_regular_file(path, unreadable))
        return !path.has_extension() && std::filesystem::is_fifo(path, unreadable);
    constexpr std::string_view opening = R"({"index":)";
    std::string start(opening.size(), ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == opening;
}

SampleReader::SampleReader(std::vector<std::filesystem::path> files) : mFiles(std::move(files))
{
    const std::optional<Json> line = nextLine();
    if (!line)
        throw Failure(Ending::Fault, {mName}, phrase("there are no samples in this file"));
    for (const std::string& name : line->at("metrics").keys())
        mMetrics.push_back({name, {}});
    mFirst = sampleOf(*line);
}

std::optional<Sample> SampleReader::next()
{
    if (mFirst)
        return std::exchange(mFirst, std::nullopt);
    const std::optional<Json> line = nextLine();
    return line ? std::optional(sampleOf(*line)) : std::nullopt;
}

std::vector<Diagnostic> SampleReader::warnings() const
{
    std::vector<Diagnostic> found;
    if (mRepeats > 0)
        found.push_back({Severity::Warning, mFirstRepeat,
                         phrase("this sample came before, and is counted again; do the shards "
                                "overlap? Repeats in all: %1",
                                mRepeats)});
    const auto gap = std::ranges::adjacent_find(mRuns, [](const auto& run, const auto& later) {
        return run.first.first == later.first.first;
    });
    if (gap != mRuns.end() && mRuns.size() < mostRuns)
        found.push_back({Severity::Warning,
                         {},
                         phrase("samples %1 to %2 are not in the files; is a shard missing?",
                                gap->second + 1, std::next(gap)->first.second - 1)});
    return found;
}

std::optional<Json> SampleReader::nextLine()
{
    while (mLines || mOpened < mFiles.size()) {
        LineReader& lines = mLines ? *mLines : openNextFile();
        const std::optional<std::string_view> line = lines.next();
        if (!line) {
            mLines.reset();
            continue;
        }
        mLine += mLine < std::numeric_limits<int>::max() ? 1 : 0;
        if (!withoutOuterSpaces(*line).empty())
            return Json::parse(*line, mName, mLine);
    }
    return std::nullopt;
}

LineReader& SampleReader::openNextFile()
{
    const std::filesystem::path& path = mFiles[mOpened++];
    mName = path.string();
    mLine = 0;
    if (path == "-")
        return mLines.emplace(std::cin, mName);
    mFile = std::ifstream(path, std::ios::binary);
    if (!mFile)
        throw Failure(Ending::Fault, {mName},
                      phrase("cannot read this file: %1",
                             std::error_code(errno, std::generic_category()).message()));
    return mLines.emplace(mFile, mName);
}

Sample SampleReader::sampleOf(const Json& line)
{
    const Json& values = line.at("metrics");
    Sample sample;
    sample.metrics.reserve(mMetrics.size());
    for (const Metric& metric : mMetrics) {
        const Json* value = values.find(metric.name);
        if (value == nullptr && std::ranges::count(values.keys(), metric.name) == 0)
            values.fail(phrase("this sample has no metric '%1', as the first has; is it from "
                               "another generator?",
                               metric.name));
        sample.metrics.push_back(value != nullptr ? value->number() : NAN);
    }
    if (const auto index = indexOf(line)) {
        sample.index = *index;
        if (mRuns.size() < mostRuns)
            noteIndex(line.textAt("seed"), *index, line.place());
    }
    return sample;
}

void SampleReader::noteIndex(const std::string& seed, std::uint64_t index, const Place& place)
{
    const auto after = mRuns.upper_bound({seed, index});
    auto run = after == mRuns.begin() ? mRuns.end() : std::prev(after);
    const bool follows = run != mRuns.end() && run->first.first == seed;
    if (follows && index <= run->second) {
        if (mRepeats++ == 0)
            mFirstRepeat = place;
        return;
    }
    if (follows && run->second + 1 == index)
        run->second = index;
    else
        run = mRuns.emplace(std::pair(seed, index), index).first;
    if (after != mRuns.end() && after->first == std::pair(seed, index + 1)) {
        run->second = after->second;
        mRuns.erase(after);
    }
}

} // namespace oddsmith
