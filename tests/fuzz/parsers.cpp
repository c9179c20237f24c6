#include "parsers.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/hash.h"
#include "catalog/catalog.h"
#include "english/syntax/reading.h"
#include "generator/batch.h"
#include "generator/sample_reader.h"
#include "generator/steering.h"
#include "layout/space/imported_graph.h"
#include "logic/learn/example_file.h"
#include "logic/outline.h"
#include "neural/weights_file.h"
#include "tiles/map/map_file.h"

#include <array>
#include <fstream>

namespace oddsmith {
namespace {

namespace fs = std::filesystem;

/// A file may rightly ask for minutes of work, which would teach a fuzzer nothing.
Monitor brief()
{
    return {.deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(150)};
}

void openAndDraw(const fs::path& input)
{
    const Monitor monitor = brief();
    drawSample(*openGenerator(readSource(input), monitor), 1, 0, monitor);
}

void decode(const fs::path& input)
{
    readText(input);
    doubtAboutEncoding(input);
}

void readPreference(const fs::path& input)
{
    const std::array metrics{Metric{"turns"}, Metric{"loops"}};
    parsePreference(readText(input), metrics);
}

void readSamples(const fs::path& input)
{
    SampleReader reader({input});
    while (reader.next()) {
    }
}

void readProblogExamples(const fs::path& input)
{
    logic::readExamples(readSource(input), brief());
}

void readGraph(const fs::path& input)
{
    layout::importGraph(readText(input), input.string(), brief());
}

void readLogic(const fs::path& input)
{
    logic::outlineOf(readText(input));
}

void readEnglish(const fs::path& input)
{
    const english::Reading reading = english::read(readSource(input), brief());
    if (!reading.defaultRequest.empty())
        static_cast<void>(reading.request(reading.defaultRequest));
}

void readTextLevel(const fs::path& input)
{
    tiles::readMap(input);
}

/// Gives the header the length and checksum of the body, or no changed body would be read.
std::string resealed(std::string weights)
{
    constexpr std::size_t lengthAt = 24;
    constexpr std::size_t bodyAt = 40;
    if (weights.size() < bodyAt)
        return weights;
    const std::string_view body = std::string_view(weights).substr(bodyAt);
    const std::array<std::uint64_t, 2> seal{body.size(), hashText(body)};
    for (std::size_t byte = 0; byte < bodyAt - lengthAt; ++byte)
        weights[lengthAt + byte] = static_cast<char>(seal[byte / 8] >> byte % 8 * 8);
    return weights;
}

void readWeights(const fs::path& input)
{
    neural::readWeights(resealed(readBytes(input)), input.string());
}

constexpr std::array all{Parser{"text", "input.txt", decode},
                         Parser{"expression", "input.txt", readPreference},
                         Parser{"samples", "input.jsonl", readSamples},
                         Parser{"logic", "input.pl", openAndDraw},
                         Parser{"logic-syntax", "input.pl", readLogic},
                         Parser{"evidence", "input.pl", readProblogExamples},
                         Parser{"english", "input.gen", openAndDraw},
                         Parser{"english-syntax", "input.gen", readEnglish},
                         Parser{"grammar", "input.grammar.json", openAndDraw},
                         Parser{"layout", "input.layout.json", openAndDraw},
                         Parser{"graph", "input.graph", readGraph},
                         Parser{"tiles", "input.tiles.json", openAndDraw},
                         Parser{"tmx", "input.tmx", openAndDraw},
                         Parser{"tmj", "input.tmj", openAndDraw},
                         Parser{"text-level", "input.txt", readTextLevel},
                         Parser{"weights", "input.weights", readWeights},
                         Parser{"level", "input.level.json", openAndDraw}};

} // namespace

std::span<const Parser> parsers()
{
    return all;
}

void feed(const Parser& parser, std::string_view bytes, const fs::path& folder)
{
    const fs::path input = folder / parser.file;
    std::ofstream(input, std::ios::binary) << bytes;
    try {
        parser.read(input);
    } catch (const Failure&) {
        return;
    }
}

} // namespace oddsmith
