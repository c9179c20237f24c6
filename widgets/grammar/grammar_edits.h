#pragma once

#include "grammar/grammar.h"

#include <algorithm>

namespace oddsmith::grammar {

// Changes to a grammar that reach beyond the part that the designer touched.

template <typename Item>
bool hasName(const std::vector<Item>& items, const std::string& name)
{
    return std::ranges::count(items, name, &Item::name) > 0;
}

/// The stem, with a number after it if an item has that name already.
template <typename Item>
std::string freshName(const std::vector<Item>& items, const std::string& stem,
                      const char* gap = " ")
{
    std::string name = stem;
    for (int number = 2; hasName(items, name); ++number)
        name = stem + gap + std::to_string(number);
    return name;
}

/// Puts a copy after an item, under a name of its own.
template <typename Item>
void duplicateNamed(std::vector<Item>& items, int index, const char* gap = " ")
{
    Item copy = items[index];
    copy.name = freshName(items, copy.name, gap);
    items.insert(items.begin() + index + 1, std::move(copy));
}

/// A rule that changes nothing yet.
Rule blankRule(const Grammar& grammar, const std::string& stem);
/// Recipes and training follow.
void renameRule(Grammar& grammar, int index, const std::string& name);
/// The steps of recipes that name it go with it.
void removeRule(Grammar& grammar, int index);
std::vector<std::string> groupsOf(const Grammar& grammar);

/// Every node of that symbol follows, in the axiom, the rules and the drawn missions.
void renameSymbol(Grammar& grammar, int index, const std::string& name);
int nodesWithSymbol(const Grammar& grammar, const std::string& name);

/// New nodes get fresh marks. A right side that is still a copy of the left stays one, and the
/// others gain what the left has gained, so that the rule keeps it until the designer says not to.
void setLeft(Rule& rule, Mission left);

/// Redraws a right side or a forbidden context. A new node that can stand for a node of the left
/// side which this one lacks takes its mark, and a pasted node gives up a mark that is taken.
void setTied(const Mission& left, Mission& side, Mission drawn);

} // namespace oddsmith::grammar
