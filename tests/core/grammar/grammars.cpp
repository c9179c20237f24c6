#include "grammars.h"

#include "base/files.h"
#include "generator/batch.h"
#include "grammar/file/grammar_file.h"
#include "grammar/mission_metrics.h"

#include <algorithm>
#include <set>
#include <sstream>

namespace oddsmith::grammar::testing {

Mission graph(const std::string& text)
{
    Mission mission;
    std::istringstream words(text);
    std::string word;
    while (words >> word && word != "|") {
        const std::size_t colon = word.find(':');
        mission.nodes.push_back({std::to_string(mission.nodes.size()), word.substr(0, colon),
                                 colon == std::string::npos ? "" : word.substr(colon + 1)});
    }
    while (words >> word) {
        const std::size_t arrow = word.find_first_of(">~");
        mission.edges.push_back({word.substr(0, arrow), word.substr(arrow + 1),
                                 std::string(word[arrow] == '~' ? unlocksEdge : "")});
    }
    return mission;
}

Rule rule(const std::string& name, const std::string& left, const std::vector<std::string>& rights)
{
    Rule result{name, graph(left)};
    for (const std::string& right : rights)
        result.rights.push_back({graph(right)});
    return result;
}

Grammar grammarOf(const std::string& axiom, std::vector<Rule> rules)
{
    Grammar grammar{.axiom = graph(axiom), .rules = std::move(rules)};
    for (char letter = 'a'; letter <= 'z'; ++letter)
        grammar.alphabet.push_back({.name = std::string(1, letter),
                                    .roles = {letter == 'e', letter == 'g', letter == 'n',
                                              letter == 'n', letter == 'k', letter == 'l'}});
    std::set<std::string> capitals;
    const auto collect = [&](const Mission& mission) {
        for (const Mission::Node& node : mission.nodes) {
            if (node.symbol.size() == 1 && std::isupper(node.symbol.front()) != 0)
                capitals.insert(node.symbol);
        }
    };
    collect(grammar.axiom);
    for (const Rule& each : grammar.rules) {
        collect(each.left);
        for (const Rule::Side& side : each.rights)
            collect(side.graph);
    }
    for (const std::string& name : capitals)
        grammar.alphabet.push_back({.name = name, .terminal = false});
    return grammar;
}

Source sourceOf(const Grammar& grammar)
{
    return {"test.grammar.json", writeGrammar(grammar)};
}

std::shared_ptr<const GrammarGenerator> open(const Grammar& grammar)
{
    return std::make_shared<GrammarGenerator>(sourceOf(grammar), Monitor{});
}

std::vector<Sample> samplesOf(const Generator& generator, int count)
{
    std::vector<Sample> samples;
    drawBatch(
        generator, {.count = static_cast<std::uint64_t>(count)}, {},
        [&](std::vector<Sample> chunk) { std::ranges::move(chunk, std::back_inserter(samples)); });
    return samples;
}

double metricOf(const Sample& sample, const std::string& name)
{
    const std::vector<Metric>& metrics = missionMetrics();
    return sample.metrics.at(std::ranges::find(metrics, name, &Metric::name) - metrics.begin());
}

std::string lettersOf(const Sample& sample)
{
    const Figure figure = sample.content->figure();
    std::string letters;
    for (const Mission::Node& node : std::get<MissionFigure>(figure).mission.nodes)
        letters += node.symbol;
    std::ranges::sort(letters);
    return letters;
}

std::optional<Source> publishedGrammar(const std::string& root)
{
    const auto path = std::filesystem::path(root) / "../shared/data/grammar/dormans-grammar.json";
    if (!std::filesystem::exists(path))
        return std::nullopt;
    return Source{path, readText(path)};
}

} // namespace oddsmith::grammar::testing
