#pragma once

#include "logic/circuit/gate.h"
#include "logic/program/program.h"
#include "logic/program/unifier.h"

#include <memory>
#include <vector>

namespace oddsmith::logic {

struct Table;

/// A goal in a statement that the designer wrote: where errors below it are reported.
struct Site {
    const Statement* statement = nullptr;
    Term goal;
};

/// A clause part of the way through its body.
struct Continuation {
    Table* table = nullptr;
    Clause clause;
    int step = Step::end;
    Term head; ///< The call, in the frame's variables.
    Frame frame;
    std::uint32_t conditions = 0; ///< The uncertain answers used so far, as a link of a chain.
};

/// A continuation that takes a table's answers one by one.
struct Consumer {
    Continuation continuation;
    Term goal;
    Table* source = nullptr;
    std::size_t next = 0;
    bool scheduled = true;
};

struct Answer {
    Term term;
    Literal literal;
    bool ownsGate = false; ///< The literal is an Or that takes further proofs.
};

/// The answers to one call, which every variant of that call shares.
struct Table {
    struct Key {
        Term goal;
        Scope scope = Scope::Program;
        bool proofs = false; ///< One answer for each proof, as findall needs.
        bool operator==(const Key&) const = default;
    };

    Key key;
    Site site;
    std::vector<Answer> answers;
    IndexTable answerIndex; ///< Kept only once a search would be slow.
    std::vector<std::shared_ptr<Consumer>> consumers;
    std::optional<Literal> anyAnswer;
    std::unique_ptr<KeyedList<std::vector<std::uint32_t>>> byArgument;

    std::size_t position = 0; ///< On the stack of incomplete tables.
    std::uint64_t effortAtStart = 0;
    bool complete = false;
    bool abandoned = false;
    bool cyclic = false;
    bool ambiguous = false; ///< Some answer has several proofs.
    bool sensitive = false; ///< A more specific call might have other answers.
};

} // namespace oddsmith::logic
