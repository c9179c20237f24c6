#pragma once

#include "generator/generator.h"
#include "generator/source.h"

#include <memory>
#include <string>

namespace oddsmith::logic {

struct Model;
class Inference;
class Picture;

/// A probabilistic logic program as a generator. A sample is the query atoms that hold in one
/// world, drawn given the evidence.
class LogicGenerator : public Generator {
public:
    /// The source text with a passage of this program's maze forced open or shut by a line of
    /// evidence, or set free again. The passage is an index into MazeFigure::passages.
    [[nodiscard]] virtual std::string withPassage(std::size_t passage,
                                                  MazeFigure::Forced forced) const = 0;

    // These two are defined in learn/learn.cpp.
    [[nodiscard]] bool teachable() const override;
    [[nodiscard]] Lesson learn(const Source& source, const Examples& examples,
                               const Monitor& monitor) const override;

    [[nodiscard]] virtual const Model& model() const = 0;
    [[nodiscard]] virtual const Inference& inference() const = 0;
    [[nodiscard]] virtual const Picture& picture() const = 0;

    /// The outcome of every choice behind one of this generator's own samples.
    [[nodiscard]] virtual std::vector<int> worldOf(const Sample& sample,
                                                   const Monitor& monitor) const = 0;
};

/// Parses, grounds and compiles a program, or throws a Failure. What still holds of an earlier
/// version of the same document is reused; the result is the same without it.
std::shared_ptr<const LogicGenerator> openProgram(const Source& source, const Monitor& monitor,
                                                  const Generator* earlier = nullptr);

} // namespace oddsmith::logic
