#pragma once

#include "logic/learn/example_file.h"
#include "logic/logic_generator.h"
#include "logic/model/model.h"

namespace oddsmith::logic {

/// An example in a model's own terms.
struct Case {
    Place place;
    Phrase name;
    std::vector<Literal> seen;
    std::vector<Literal> presumed; ///< Taken to hold as well, unless that is impossible.
};

/// Examples, with the model that they speak of.
struct Cases {
    /// The program ground afresh, if the examples name atoms that it does not ask for.
    std::unique_ptr<Model> widened;
    std::vector<Case> cases;
};

/// The program with a query for each atom. An error in one of those is placed where the atom is.
Model modelAsking(const Source& source, std::span<const StatedExamples::Atom> atoms,
                  const Monitor& monitor);

Cases casesOf(StatedExamples stated, const Source& source, const Model& model,
              const Monitor& monitor);

/// Samples by their atoms, so they may come from an earlier version of the program.
StatedExamples statedBy(std::span<const Sample> samples, const Source& source);

/// Drawings that do not fit the generator's maze are left out, with a note.
Cases casesOf(std::span<const Figure> drawings, const Source& source,
              const LogicGenerator& generator, std::vector<Diagnostic>& notes);

} // namespace oddsmith::logic
