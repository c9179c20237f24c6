#pragma once

#include "base/line_reader.h"
#include "generator/generator.h"

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace oddsmith {

class Json;

/// Whether a file holds sample lines: it is `-`, ends in .jsonl, or starts as such a line does.
bool isSampleFile(const std::filesystem::path& path);

/// Reads the metrics in files of sample lines, a line at a time and in bounded memory. The file `-`
/// is standard input. A fault throws a located Failure.
class SampleReader {
public:
    explicit SampleReader(std::vector<std::filesystem::path> files);

    /// Those of the first line, which every other line must have too.
    [[nodiscard]] const std::vector<Metric>& metrics() const { return mMetrics; }
    /// A sample without its content. Nothing after the last.
    std::optional<Sample> next();
    /// About the samples so far that came twice, and those that were skipped, as a lost shard's
    /// are.
    [[nodiscard]] std::vector<Diagnostic> warnings() const;

private:
    std::optional<Json> nextLine();
    LineReader& openNextFile();
    Sample sampleOf(const Json& line);
    void noteIndex(const std::string& seed, std::uint64_t index, const Place& place);

    std::vector<std::filesystem::path> mFiles;
    std::size_t mOpened = 0;
    std::ifstream mFile;
    std::optional<LineReader> mLines; ///< Of the file that is open.
    std::string mName;
    int mLine = 0;

    std::vector<Metric> mMetrics;
    std::optional<Sample> mFirst;
    /// From a seed and the first index of an unbroken run of samples, to the last.
    std::map<std::pair<std::string, std::uint64_t>, std::uint64_t> mRuns;
    std::uint64_t mRepeats = 0;
    Place mFirstRepeat;
};

} // namespace oddsmith
