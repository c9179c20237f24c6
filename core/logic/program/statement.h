#pragma once

#include "logic/syntax/parser.h"

#include <optional>
#include <vector>

namespace oddsmith::logic {

/// One goal of a body, or a fork between two ways on.
struct Step {
    static constexpr int end = -1;

    Term goal;
    int next = end;
    std::optional<int> alternative; ///< A fork has no goal.
};

/// Whose definitions come first, where a program and the library use the same name.
enum class Scope { Program, Library };

/// A fact, a rule or an annotated disjunction.
struct Statement {
    struct Head {
        Term atom;
        std::optional<Term> probability;
        bool negative = false;
    };

    std::vector<Head> heads;
    Term body = "true"_atom;
    std::uint32_t variableCount = 0;

    std::vector<Step> steps;
    int firstStep = Step::end;

    Scope scope = Scope::Program;
    int number = 0; ///< Its index among the program's statements.
    int file = 0;
    const Sentence* written = nullptr; ///< Null unless the designer wrote it.

    [[nodiscard]] bool probabilistic() const { return heads.front().probability.has_value(); }
    Term freshVariable() { return Term::variable(variableCount++); }
};

/// Turns a body's conjunctions, disjunctions and conditionals into steps.
void compileBody(Statement& statement, Terms& terms);

/// A rule that the engine makes for itself.
Statement makeRule(Term head, std::span<const Term> goals, Terms& terms);

/// Whether a goal is made of other goals by `,`, `;` or `->`.
bool isControl(const Terms& terms, Term goal);

} // namespace oddsmith::logic
