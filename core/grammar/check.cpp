#include "grammar/check.h"

#include "base/spelling.h"

#include <algorithm>
#include <set>

namespace oddsmith::grammar {
namespace {

using Names = std::set<std::string>;

Phrase withSuggestion(Phrase message, const std::string& typed, const Names& known)
{
    const auto near = nearestName(typed, std::vector(known.begin(), known.end()));
    return near ? phrase("%1; did you mean '%2'?", message, *near) : message;
}

Names marksOf(const Mission& graph)
{
    Names marks;
    for (const Mission::Node& node : graph.nodes)
        marks.insert(node.mark);
    marks.erase("");
    return marks;
}

class Checker {
public:
    explicit Checker(const Grammar& grammar) : mGrammar(grammar) {}

    std::vector<Diagnostic> run()
    {
        for (const Symbol& symbol : mGrammar.alphabet)
            checkName(symbol.name, symbol.provenance, mSymbols);
        checkGraph(mGrammar.axiom, phrase("in the axiom"));
        checkWildcards(mGrammar.axiom, phrase("in the axiom"), {});
        for (const Rule& rule : mGrammar.rules)
            checkRule(rule);
        const auto isOff = [](const Rule& rule) { return rule.weight == 0; };
        if (!mGrammar.rules.empty() && std::ranges::all_of(mGrammar.rules, isOff))
            add(mGrammar.rules.front().provenance,
                phrase("'%1' and every other rule have weight 0; give one a weight",
                       mGrammar.rules.front().name));
        checkRecipes();
        checkTraining();
        return std::move(mFound);
    }

private:
    void add(const Provenance& provenance, Phrase message)
    {
        constexpr std::size_t mostListed = 100;
        if (mFound.size() < mostListed)
            mFound.push_back({Severity::Error, provenance.place, std::move(message)});
    }

    void checkName(const std::string& name, const Provenance& provenance, Names& taken)
    {
        if (name.empty())
            add(provenance, phrase("this needs a name"));
        else if (name == anySymbol)
            add(provenance, phrase("'*' stands for anything, so it cannot be a name"));
        else if (!taken.insert(name).second)
            add(provenance, phrase("the name '%1' is used twice", name));
    }

    void checkGraph(const Mission& graph, const Phrase& where)
    {
        Names ids;
        Names marks;
        for (const Mission::Node& node : graph.nodes) {
            if (!ids.insert(node.id).second)
                add(node.provenance, phrase("%1, two nodes have the id '%2'", where, node.id));
            if (!node.mark.empty() && !marks.insert(node.mark).second)
                add(node.provenance, phrase("%1, two nodes have the mark %2", where, node.mark));
            if (node.symbol != anySymbol && !mSymbols.contains(node.symbol))
                add(node.provenance,
                    withSuggestion(
                        phrase("%1, the symbol '%2' is not in the alphabet", where, node.symbol),
                        node.symbol, mSymbols));
        }
        for (const Mission::Edge& edge : graph.edges) {
            if (!ids.contains(edge.from) || !ids.contains(edge.to))
                add(edge.provenance, phrase("%1, an edge leads nowhere: no node has the id '%2'",
                                            where, ids.contains(edge.from) ? edge.to : edge.from));
        }
    }

    void checkWildcards(const Mission& graph, const Phrase& where, const Names& leftMarks)
    {
        for (const Mission::Node& node : graph.nodes) {
            if (node.symbol == anySymbol && !leftMarks.contains(node.mark))
                add(node.provenance,
                    phrase("%1, '*' has no symbol to keep: it needs the mark of a node on a rule's "
                           "left side",
                           where));
        }
    }

    void checkPattern(const Mission& graph, const Phrase& where)
    {
        checkGraph(graph, where);
        if (std::ssize(graph.nodes) > mostNodesToMatch)
            add(graph.provenance,
                phrase("%1, there may be at most %2 nodes", where, mostNodesToMatch));
    }

    void checkWeight(double weight, const Provenance& provenance, const Phrase& where)
    {
        constexpr double heaviest = 1e12;
        if (weight < 0 || weight > heaviest)
            add(provenance, phrase("%1, a weight must lie from 0 to %2", where, heaviest));
    }

    void checkRule(const Rule& rule)
    {
        checkName(rule.name, rule.provenance, mRules);
        checkWeight(rule.weight, rule.provenance, phrase("in rule '%1'", rule.name));
        checkPattern(rule.left, phrase("on the left side of rule '%1'", rule.name));
        for (const Mission& context : rule.forbidden)
            checkPattern(context, phrase("in a forbidden context of rule '%1'", rule.name));
        int number = 0;
        for (const Rule::Side& side : rule.rights) {
            const Phrase where = phrase("on right side %1 of rule '%2'", ++number, rule.name);
            checkGraph(side.graph, where);
            checkWildcards(side.graph, where, marksOf(rule.left));
            checkWeight(side.weight, side.provenance, where);
        }
        if (rule.rights.empty())
            add(rule.provenance, phrase("rule '%1' has no right side", rule.name));
        else if (std::ranges::all_of(rule.rights,
                                     [](const auto& side) { return side.weight == 0; }))
            add(rule.provenance,
                phrase("every right side of rule '%1' has weight 0; give one a weight", rule.name));
    }

    void checkRecipes()
    {
        Names targets = mRules;
        for (const Rule& rule : mGrammar.rules)
            targets.insert(rule.groups.begin(), rule.groups.end());
        Names recipes;
        for (const Recipe& recipe : mGrammar.recipes) {
            checkName(recipe.name, recipe.provenance, recipes);
            int number = 0;
            for (const Recipe::Step& step : recipe.steps) {
                const Phrase where = phrase("in step %1 of recipe '%2'", ++number, recipe.name);
                if (step.apply != anySymbol && !targets.contains(step.apply))
                    add(step.provenance, withSuggestion(phrase("%1, there is no rule or group '%2'",
                                                               where, step.apply),
                                                        step.apply, targets));
                if (step.most && *step.most < step.least)
                    add(step.provenance, phrase("%1, the least, %2, is above the most, %3", where,
                                                step.least, *step.most));
            }
        }
        if (!mGrammar.recipe.empty() && !recipes.contains(mGrammar.recipe))
            add(mGrammar.provenance,
                withSuggestion(phrase("there is no recipe '%1'", mGrammar.recipe), mGrammar.recipe,
                               recipes));
    }

    void checkTraining()
    {
        for (const Situation& situation : mGrammar.training) {
            for (const Situation::Choice& choice : situation.choices) {
                for (const double odds : choice.odds)
                    checkWeight(odds, situation.provenance,
                                phrase("in the learnt odds of rule '%1'", choice.rule));
            }
        }
    }

    const Grammar& mGrammar;
    Names mSymbols;
    Names mRules;
    std::vector<Diagnostic> mFound;
};

} // namespace

std::vector<Diagnostic> mistakesIn(const Grammar& grammar)
{
    return Checker(grammar).run();
}

bool applies(const Recipe::Step& step, const Rule& rule)
{
    return step.apply == anySymbol || step.apply == rule.name ||
           std::ranges::count(rule.groups, step.apply) > 0;
}

} // namespace oddsmith::grammar
