#include "grammar/spot.h"

namespace oddsmith::grammar {

SpotIndex::SpotIndex(const Grammar& grammar)
{
    addGraph(grammar.axiom, {Section::Rules, Spot::axiom, Spot::Side::Left});
    for (int item = 0; item < std::ssize(grammar.rules); ++item)
        addRule(grammar.rules[item], item);
    for (int item = 0; item < std::ssize(grammar.alphabet); ++item)
        add(grammar.alphabet[item].provenance, {Section::Alphabet, item});
    for (int item = 0; item < std::ssize(grammar.examples); ++item)
        addGraph(grammar.examples[item], {Section::Examples, item});
    for (int item = 0; item < std::ssize(grammar.recipes); ++item) {
        const Recipe& recipe = grammar.recipes[item];
        add(recipe.provenance, {Section::Recipes, item, Spot::Side::None, -1});
        for (int step = 0; step < std::ssize(recipe.steps); ++step)
            add(recipe.steps[step].provenance, {Section::Recipes, item, Spot::Side::None, step});
    }
}

const Spot* SpotIndex::at(const Place& place) const
{
    const auto found = mSpots.find({place.line, place.column});
    return found == mSpots.end() ? nullptr : &found->second;
}

void SpotIndex::add(const Provenance& provenance, const Spot& spot)
{
    mSpots.emplace(std::pair(provenance.place.line, provenance.place.column), spot);
}

void SpotIndex::addGraph(const Mission& graph, const Spot& spot)
{
    add(graph.provenance, spot);
    Spot inner = spot;
    for (const Mission::Node& node : graph.nodes) {
        inner.part = {{node.id}, {}};
        add(node.provenance, inner);
    }
    for (int edge = 0; edge < std::ssize(graph.edges); ++edge) {
        inner.part = {{}, {edge}};
        add(graph.edges[edge].provenance, inner);
    }
}

void SpotIndex::addRule(const Rule& rule, int item)
{
    add(rule.provenance, {Section::Rules, item});
    addGraph(rule.left, {Section::Rules, item, Spot::Side::Left});
    for (int index = 0; index < std::ssize(rule.forbidden); ++index)
        addGraph(rule.forbidden[index], {Section::Rules, item, Spot::Side::Forbidden, index});
    for (int index = 0; index < std::ssize(rule.rights); ++index) {
        const Spot spot{Section::Rules, item, Spot::Side::Right, index};
        add(rule.rights[index].provenance, spot);
        addGraph(rule.rights[index].graph, spot);
    }
}

} // namespace oddsmith::grammar
