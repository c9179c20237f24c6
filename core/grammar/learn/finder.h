#pragma once

#include "grammar/derive/derivation.h"

namespace oddsmith::grammar {

class Parser;

enum class Verdict {
    Derived,
    Underivable, ///< It is proved that the grammar never makes this mission.
    Undecided,   ///< The search ran out of its budget, so the grammar may or may not make it.
};

/// A change to a grammar that is known to let it make a mission.
struct Suggestion {
    Rule rule;
    std::vector<Symbol> symbols; ///< Those that the alphabet lacks.
    /// A step for the rule, if a recipe is in use, and the index that it takes there.
    std::optional<Recipe::Step> step;
    int stepIndex = 0;
    /// The new overall cap, if the old one leaves no room for the rule.
    std::optional<int> applications;
};

struct Finding {
    Verdict verdict = Verdict::Undecided;
    Phrase message; ///< A sentence for the designer, whatever the verdict.

    /// If it is derived: one or more ways, which share the example's weight equally.
    std::vector<Chain> chains;

    /// If it is not: the part that the grammar cannot make, where that could be told.
    std::vector<std::string> nodes; ///< Ids.
    std::vector<int> edges;         ///< Indexes into Mission::edges.
    std::optional<Suggestion> suggestion;
};

struct FinderOptions {
    int chains = 8;      ///< How many to draw.
    bool suggest = true; ///< Whether to look for the part that cannot be made, and for a rule.
    /// Steps of search. The result depends on these and never on the clock.
    std::int64_t budget = 20'000'000;
};

/// Looks for the ways in which a grammar makes a mission. Ids, marks and positions do not matter.
/// Throws a Failure if cancelled, and for a repeated id, an edge to nowhere or a '*' in the
/// mission.
Finding findDerivations(const Rulebook& book, const Mission& mission, const Monitor& monitor,
                        const FinderOptions& options = {});

/// The same, for many missions: a Parser keeps what they share.
Finding findDerivations(const Parser& parser, const Mission& mission, const Monitor& monitor,
                        const FinderOptions& options = {});

/// The grammar with the rule, its symbols and its step added.
Grammar withSuggestion(Grammar grammar, const Suggestion& suggestion);

} // namespace oddsmith::grammar
