#include "grammar/file/grammar_file.h"

#include <algorithm>
#include <map>
#include <set>

namespace oddsmith::grammar {
namespace {

/// pgg keeps the cap and the roles in its code. These are the ones of its paper.
constexpr int publishedApplications = 30;

Roles publishedRoles(std::string_view name)
{
    const auto among = [name](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, name) > 0;
    };
    return {.start = name == "e",
            .goal = name == "g",
            .safe = among({"e", "g", "l", "lf", "lm", "n", "k", "kf", "km"}),
            .idle = among({"n", "l", "t"}),
            .key = among({"k", "kf", "km"}),
            .lock = among({"l", "lf", "lm"})};
}

class PggReader {
public:
    Grammar read(const Json& root)
    {
        mGrammar.title = root.textAt("name");
        mGrammar.applications = publishedApplications;
        mGrammar.axiom = graph(root.at("axiom"));
        for (Mission::Node& node : mGrammar.axiom.nodes)
            node.mark.clear();
        for (const Json& json : root.at("rules").items())
            mGrammar.rules.push_back(rule(json));
        mGrammar.provenance = root.provenance({"name", "axiom", "rules"});
        return std::move(mGrammar);
    }

private:
    Rule rule(const Json& json)
    {
        Rule result{uniqueName(json.textAt("name")), graph(json.at("lhs"))};
        for (const Json& side : json.at("rhs").items())
            result.rights.push_back({graph(side.at("graph")), side.numberAt("probability", 1),
                                     side.provenance({"graph", "probability"})});
        result.provenance = json.provenance({"name", "lhs", "rhs"});
        return result;
    }

    std::string uniqueName(const std::string& given)
    {
        const std::string stem = given.empty() ? "Rule" : given;
        std::string name = stem;
        for (int number = 2; !mRuleNames.insert(name).second; ++number)
            name = stem + ' ' + std::to_string(number);
        return name;
    }

    /// Long random ids become 1, 2, 3. An id that no node has stays, so that a message can name it.
    Mission graph(const Json& json)
    {
        Mission result{.provenance = json.provenance({"nodes", "edges"})};
        std::map<std::string, std::string> ids;
        for (const Json& node : json.at("nodes").items()) {
            const std::string fresh = std::to_string(result.nodes.size() + 1);
            result.nodes.push_back({ids.try_emplace(node.at("id").name(), fresh).first->second,
                                    symbol(node), node.textAt("mark"), std::nullopt,
                                    node.provenance({"id", "abbrev", "label", "mark"})});
        }
        const auto idOf = [&](const Json& end) {
            return ids.contains(end.name()) ? ids[end.name()] : "(" + end.name() + ")";
        };
        for (const Json& edge : json.itemsAt("edges"))
            result.edges.push_back({idOf(edge.at("from")), idOf(edge.at("to")), edge.textAt("type"),
                                    edge.provenance({"from", "to", "type", "id"})});
        return result;
    }

    std::string symbol(const Json& node)
    {
        const Json* abbreviation = node.find("abbrev");
        std::string name = (abbreviation != nullptr ? *abbreviation : node.at("label")).name();
        if (name != anySymbol && mSymbolNames.insert(name).second) {
            const bool capital = !name.empty() && name.front() >= 'A' && name.front() <= 'Z';
            mGrammar.alphabet.push_back({.name = name,
                                         .title = node.textAt("label"),
                                         .terminal = !capital,
                                         .roles = publishedRoles(name),
                                         .provenance = {node.place()}});
        }
        return name;
    }

    Grammar mGrammar;
    std::set<std::string> mRuleNames;
    std::set<std::string> mSymbolNames;
};

} // namespace

bool isPgg(const Json& root)
{
    return root.find("kind") == nullptr && root.find("alphabet") == nullptr &&
           root.find("rules") != nullptr;
}

Grammar readPgg(const Json& root)
{
    return PggReader().read(root);
}

} // namespace oddsmith::grammar
