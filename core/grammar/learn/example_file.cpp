#include "grammar/learn/example_file.h"

#include "graph/mission_json.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

using Take = std::function<void(const Example&)>;

constexpr std::string_view blanks = " \t\r\n";

Example::Step readStep(const Json& json)
{
    const Json* stage = json.find("stage");
    return {json.at("rule").name(), json.at("side").whole(), stage != nullptr ? stage->whole() : 0,
            readEach(json.at("match").items(), [](const Json& node) { return node.whole(); })};
}

Example readExample(const Json& json)
{
    const Json* graph = json.find("graph");
    if (graph == nullptr && json.find("nodes") == nullptr)
        json.fail(phrase("an example is a mission with \"nodes\" and \"edges\", or a sample line "
                         "with a \"graph\"; make those from a grammar, without --metrics-only"));
    Example example{readMission(graph != nullptr ? *graph : json)};
    if (const Json* steps = json.find("steps"))
        example.steps = readEach(steps->items(), readStep);
    return example;
}

void readValue(const Json& json, const Take& take)
{
    const bool isList = json.type() == Json::Type::Array;
    if (!isList && json.find("rules") == nullptr && json.find("examples") == nullptr)
        return take(readExample(json));
    for (const Json& item : isList ? json.items() : json.itemsAt("examples"))
        take(readExample(item));
}

/// Where the first object or list of the text closes. A fault in it is left for the parser.
std::size_t endOfValue(std::string_view text)
{
    int depth = 0;
    bool quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char letter = text[index];
        if (quoted && letter == '\\')
            ++index;
        else if (letter == '"')
            quoted = !quoted;
        else if (!quoted && (letter == '{' || letter == '['))
            ++depth;
        else if (!quoted && (letter == '}' || letter == ']') && --depth <= 0)
            return std::min(text.find('\n', index), text.size());
    }
    return text.size();
}

} // namespace

void readExamples(const Source& file, const Take& take)
{
    std::string_view rest = file.text;
    int line = 1;
    while (rest.find_first_not_of(blanks) != std::string_view::npos) {
        const std::string_view value = rest.substr(0, endOfValue(rest));
        readValue(Json::parse(value, file.path.string(), line), take);
        line += static_cast<int>(std::count(value.begin(), value.end(), '\n'));
        rest.remove_prefix(value.size());
    }
}

} // namespace oddsmith::grammar
