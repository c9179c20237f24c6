#include "grammar/file/grammar_file.h"

#include "graph/mission_json.h"

namespace oddsmith::grammar {
namespace {

constexpr int newestFormat = 1;

std::optional<int> countAt(const Json& json, std::string_view key)
{
    const Json* count = json.find(key);
    return count != nullptr ? std::optional(count->whole()) : std::nullopt;
}

template <typename Items, typename Write>
void setUnlessEmpty(Json& json, const char* key, const Items& items, Write write)
{
    if (!items.empty())
        json.set(key, jsonArray(items, write));
}

Rule::Side readSide(const Json& json)
{
    return {readMission(json.at("graph")), json.numberAt("weight", 1),
            json.provenance({"graph", "weight"})};
}

Json sideJson(const Rule::Side& side)
{
    return Json::object({{"weight", side.weight}, {"graph", missionJson(side.graph)}})
        .with(side.provenance);
}

Rule readRule(const Json& json)
{
    return {json.at("name").name(),
            readMission(json.at("left")),
            readEach(json.itemsAt("forbidden"), readMission),
            readEach(json.at("right").items(), readSide),
            json.numberAt("weight", 1),
            countAt(json, "cap"),
            readEach(json.itemsAt("groups"), [](const Json& group) { return group.name(); }),
            json.provenance({"name", "left", "forbidden", "right", "weight", "cap", "groups"})};
}

Json ruleJson(const Rule& rule)
{
    Json json = Json::object({{"name", rule.name}, {"weight", rule.weight}});
    if (rule.cap)
        json.set("cap", *rule.cap);
    setUnlessEmpty(json, "groups", rule.groups, [](const std::string& group) { return group; });
    json.set("left", missionJson(rule.left));
    setUnlessEmpty(json, "forbidden", rule.forbidden, missionJson);
    json.set("right", jsonArray(rule.rights, sideJson));
    return std::move(json).with(rule.provenance);
}

Recipe::Step readStep(const Json& json)
{
    return {json.at("apply").name(), countAt(json, "least").value_or(0), countAt(json, "most"),
            json.provenance({"apply", "least", "most"})};
}

Json stepJson(const Recipe::Step& step)
{
    Json json = Json::object({{"apply", step.apply}, {"least", step.least}});
    if (step.most)
        json.set("most", *step.most);
    return std::move(json).with(step.provenance);
}

Recipe readRecipe(const Json& json)
{
    return {json.at("name").name(), readEach(json.at("steps").items(), readStep),
            json.provenance({"name", "steps"})};
}

Json recipeJson(const Recipe& recipe)
{
    return Json::object({{"name", recipe.name}, {"steps", jsonArray(recipe.steps, stepJson)}})
        .with(recipe.provenance);
}

Situation readSituation(const Json& json)
{
    Situation situation{{}, json.provenance({"odds"})};
    const Json& odds = json.at("odds");
    for (const std::string& rule : odds.keys())
        situation.choices.push_back({rule, readEach(odds.at(rule).items(), [](const Json& each) {
                                         return each.number();
                                     })});
    return situation;
}

Json situationJson(const Situation& situation)
{
    Json odds = Json::object();
    for (const Situation::Choice& choice : situation.choices)
        odds.set(choice.rule, jsonArray(choice.odds, [](double each) { return each; }));
    return Json::object({{"odds", std::move(odds)}}).with(situation.provenance);
}

} // namespace

Grammar readGrammar(const Source& source)
{
    const Json root = Json::parse(source.text, source.path.string());
    if (isPgg(root))
        return readPgg(root);
    checkHeader(root, "grammar", newestFormat);
    return {root.textAt("title"),
            root.textAt("summary"),
            readEach(root.at("alphabet").items(), readSymbol),
            readMission(root.at("axiom")),
            readEach(root.at("rules").items(), readRule),
            countAt(root, "applications"),
            readEach(root.itemsAt("recipes"), readRecipe),
            root.textAt("recipe"),
            readEach(root.itemsAt("training"), readSituation),
            readEach(root.itemsAt("examples"), readMission),
            root.provenance({"kind", "format", "title", "summary", "alphabet", "axiom", "rules",
                             "applications", "recipes", "recipe", "training", "examples"})};
}

std::string writeGrammar(const Grammar& grammar)
{
    Json json = Json::object({{"kind", "grammar"}, {"format", newestFormat}});
    if (!grammar.title.empty())
        json.set("title", grammar.title);
    if (!grammar.summary.empty())
        json.set("summary", grammar.summary);
    if (grammar.applications)
        json.set("applications", *grammar.applications);
    if (!grammar.recipe.empty())
        json.set("recipe", grammar.recipe);
    json.set("alphabet", jsonArray(grammar.alphabet, symbolJson));
    json.set("axiom", missionJson(grammar.axiom));
    json.set("rules", jsonArray(grammar.rules, ruleJson));
    setUnlessEmpty(json, "recipes", grammar.recipes, recipeJson);
    setUnlessEmpty(json, "examples", grammar.examples, missionJson);
    setUnlessEmpty(json, "training", grammar.training, situationJson);
    return std::move(json).with(grammar.provenance).pretty();
}

} // namespace oddsmith::grammar
