#pragma once

#include "logic/program/predicate.h"
#include "logic/syntax/source_file.h"

#include <deque>
#include <vector>

namespace oddsmith::logic {

inline std::uint64_t predicateKey(const Terms& terms, Term goal)
{
    return pairKey(terms.name(goal).bits(), static_cast<std::uint32_t>(terms.arity(goal)));
}

/// A loaded program. Its terms live in a store that is kept beside it, since grounding adds to the
/// store while the program stays as it is.
struct Program {
    Program() = default;
    Program(Program&&) = default;
    Program& operator=(Program&&) = default;
    Program(const Program&) = delete; // Clauses point at statements.
    Program& operator=(const Program&) = delete;
    ~Program() = default;

    std::deque<SourceFile> files; ///< The main file comes first.
    std::deque<Sentence> sentences;
    std::deque<Statement> statements;
    std::vector<const Statement*> directives; ///< Goals to run once; their heads mean nothing.
    KeyedList<Predicate> own;
    KeyedList<Predicate> library;
    /// For each p, the clauses that give its strong negation -p, with the minus taken off.
    KeyedList<Predicate> denied;
    bool unknownFails = false;
    /// Notes on settings that are allowed, but would be the likely cause of a fault.
    std::vector<Diagnostic> doubtfulSettings;
    std::vector<Diagnostic> doubtfulFiles; ///< Warnings of consulted files that may be misread.

    const Statement& add(Statement statement);

    /// The designer's clauses for a name and arity; none if there is no such predicate.
    [[nodiscard]] std::span<const Clause> clauses(Term name, int arity) const;

    /// These take a statement that the designer wrote.
    [[nodiscard]] Place place(const Statement& statement) const;
    [[nodiscard]] Place place(const Statement& statement, Span span) const;
    [[nodiscard]] Place place(const Statement& statement, Term part) const;
};

} // namespace oddsmith::logic
