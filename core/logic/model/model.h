#pragma once

#include "generator/source.h"
#include "logic/ground/choices.h"
#include "logic/infer/problem.h"

#include <string>

namespace oddsmith::logic {

struct GroundAtom {
    Term term;
    Literal literal;
    const Statement* origin = nullptr; ///< The query, evidence or other line that asked for it.
};

/// A program, ground into a problem.
struct Model {
    Terms terms;
    Program program;
    Choices choices;
    Problem problem;

    /// In the standard order of terms. problem.queries starts with their literals.
    std::vector<GroundAtom> queries;
    std::vector<std::string> queryNames;
    /// One for each of problem.evidence. The literal is the atom's own, whichever value was seen.
    std::vector<GroundAtom> evidence;
    /// The arguments of picture/1.
    std::vector<GroundAtom> picture;
    std::vector<Diagnostic> notes;
};

/// Loads and grounds a program, or throws a Failure.
Model buildModel(const Source& source, const Monitor& monitor);

} // namespace oddsmith::logic
