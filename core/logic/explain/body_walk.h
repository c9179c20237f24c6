#pragma once

#include "logic/explain/derivations.h"

namespace oddsmith::logic {

/// A goal with the values that its variables took, and where it was written.
struct Premise {
    Term goal;
    Site site;
};

/// One way through a body, as far as it goes in a world.
struct Attempt {
    Frame frame;
    std::vector<Term> passed;   ///< Goals as they were written.
    std::optional<Term> failed; ///< Nothing, if it reached the end.
};

/// Runs a statement's body from left to right, and shows `visit` each way until it returns false.
/// The result is false if it did.
bool walkBody(const Statement& statement, Frame frame, Derivations& world, Unifier& unifier,
              const std::function<bool(const Attempt&)>& visit);

/// The goal that `call/N`, `once/1` or `forall/2` stands for; any other goal itself.
Term plainGoal(const Program& program, Terms& terms, Term goal);

bool isNegation(const Terms& terms, Term goal);

/// The goal whose answers a built-in such as count/2 or findall/3 gathers.
std::optional<Term> countedGoal(const Program& program, const Terms& terms, Term goal);

/// Where a goal of a body stands; nowhere, unless the designer wrote it.
Site siteIn(const Statement& statement, Term goal);

/// A goal as the designer would write it, though the engine may have reworded it.
std::string goalText(Terms& terms, Term goal);

} // namespace oddsmith::logic
