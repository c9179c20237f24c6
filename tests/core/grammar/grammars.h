#pragma once

#include "grammar/grammar_generator.h"

namespace oddsmith::grammar::testing {

/// "a:1 b:2 c | 0>1 0~2": symbols with their marks, then edges by position. ~ unlocks.
Mission graph(const std::string& text);
Rule rule(const std::string& name, const std::string& left, const std::vector<std::string>& rights);

/// Its alphabet is the letters: capitals are non-terminal; e starts, g is the goal, k a key, l a
/// lock, and n safe and idle. Only the capitals that it uses are in it.
Grammar grammarOf(const std::string& axiom, std::vector<Rule> rules);

Source sourceOf(const Grammar& grammar);
std::shared_ptr<const GrammarGenerator> open(const Grammar& grammar);
std::vector<Sample> samplesOf(const Generator& generator, int count);
double metricOf(const Sample& sample, const std::string& name);
/// A mission's symbols, sorted and run together.
std::string lettersOf(const Sample& sample);

/// Dormans and Bakkes's grammar from the outside test data, if that is there.
std::optional<Source> publishedGrammar(const std::string& root);

} // namespace oddsmith::grammar::testing
