#pragma once

#include "base/hash.h"
#include "grammar/derive/pattern.h"
#include "grammar/grammar.h"

#include <map>
#include <unordered_map>

namespace oddsmith::grammar {

/// One right side, as changes to a match. Its nodes are those of the left side, then the new ones.
struct Rewrite {
    static constexpr int deleted = -2;

    std::vector<int> symbols; ///< Each node's symbol afterwards: a wildcard keeps it.
    std::vector<Graph::Edge> removed;
    std::vector<Graph::Edge> added;
};

/// A grammar in numbers, ready to run. It is immutable.
class Rulebook {
public:
    /// A rule's left side, alone or joined with a forbidden context, whose own nodes come last.
    struct Sought {
        Pattern pattern;
        int rule = 0;
        bool bars = false;
    };
    /// A node or an edge of one of those.
    struct Anchor {
        int sought = 0;
        int index = 0;
    };
    struct Stage {
        std::vector<int> rules;
        int least = 0;
        std::optional<int> most;
    };

    /// Throws a Failure with every mistake in the grammar.
    explicit Rulebook(Grammar source);

    [[nodiscard]] const Graph& left(int rule) const { return sought[rule].pattern.graph; }
    /// The recipe in use, or null.
    [[nodiscard]] const Recipe* recipe() const;

    /// Nothing, if it has a symbol, an edge type or an id that is unknown.
    [[nodiscard]] std::optional<Graph> numbered(const Mission& mission) const;
    /// Its ids are the nodes' numbers.
    [[nodiscard]] Mission named(const Graph& graph) const;

    /// A set of rules is known by the sum of these.
    static std::uint64_t keyOf(int rule) { return scramble(static_cast<std::uint64_t>(rule) + 1); }

    Grammar grammar;
    std::vector<std::string> edgeTypes;
    Graph axiom;
    std::vector<Sought> sought;                 ///< The left sides come first, in order.
    std::vector<std::vector<Rewrite>> rewrites; ///< By rule and right side.
    std::vector<std::vector<double>> sideWeights;
    std::vector<std::vector<Anchor>> nodeAnchors; ///< By symbol.
    std::vector<std::vector<Anchor>> edgeAnchors; ///< By type.
    /// The recipe's steps, or one open-ended stage with every rule. No rule of weight 0 is in any.
    std::vector<Stage> stages;
    /// By the key of the applicable rules: odds for each of their right sides, in order.
    std::unordered_map<std::uint64_t, std::vector<double>> training;
    int staleSituations = 0; ///< Learnt for rules that have since changed, and left out.

private:
    void addRules();
    void addContext(int rule, const Mission& context);
    void addAnchors();
    void addStages();
    bool addSituation(const Situation& situation);

    std::map<std::string, int, std::less<>> mSymbols;
};

} // namespace oddsmith::grammar
