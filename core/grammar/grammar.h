#pragma once

#include "generator/mission.h"

namespace oddsmith::grammar {

// A grammar as its file has it: a plain value, which may hold mistakes. check.h finds those.

/// Where the left side is found, its edges and its nodes that the right side lacks are taken out,
/// and the right side is put in. Nodes with the same mark are the same node.
struct Rule {
    struct Side {
        Mission graph;
        double weight = 1; ///< Against the rule's other right sides.
        Provenance provenance;
        bool operator==(const Side&) const = default;
    };

    std::string name;
    Mission left;
    /// A match is barred if one of these is found around it. Their marks are those of the left.
    std::vector<Mission> forbidden;
    std::vector<Side> rights;
    double weight = 1; ///< Of each of its matches. At 0 the rule is switched off.
    std::optional<int> cap;
    std::vector<std::string> groups;
    Provenance provenance;

    bool operator==(const Rule&) const = default;
};

struct Recipe {
    struct Step {
        std::string apply; ///< The name of a rule or of a group, or "*" for every rule.
        int least = 0;
        std::optional<int> most; ///< Without one, it goes on while anything matches.
        Provenance provenance;
        bool operator==(const Step&) const = default;
    };

    std::string name;
    std::vector<Step> steps;
    Provenance provenance;

    bool operator==(const Recipe&) const = default;
};

/// Learnt odds, which hold when exactly these rules are applicable.
struct Situation {
    struct Choice {
        std::string rule;
        std::vector<double> odds; ///< For each of its right sides.
        bool operator==(const Choice&) const = default;
    };

    std::vector<Choice> choices;
    Provenance provenance;

    bool operator==(const Situation&) const = default;
};

struct Grammar {
    std::string title;
    std::string summary;
    Alphabet alphabet;
    Mission axiom;
    std::vector<Rule> rules;
    std::optional<int> applications; ///< The overall cap.
    std::vector<Recipe> recipes;
    std::string recipe; ///< The one in use. With none, any rule may apply at any time.
    std::vector<Situation> training;
    std::vector<Mission> examples; ///< That the designer drew, to teach from.
    Provenance provenance;

    bool operator==(const Grammar&) const = default;
};

} // namespace oddsmith::grammar
