#pragma once

#include "generator/mission.h"
#include "generator/source.h"

#include <functional>

namespace oddsmith::grammar {

struct Example {
    /// As a sample line has it. It may come from another version of the grammar.
    struct Step {
        std::string rule;
        int side = 0;
        int stage = 0;
        std::vector<int> match;
    };

    Mission mission;
    std::optional<std::vector<Step>> steps;
};

/// Reads sample lines, or JSON that is one sample or mission, a list of them, or a grammar with
/// "examples". Throws a Failure where the file has another shape.
void readExamples(const Source& file, const std::function<void(const Example&)>& take);

} // namespace oddsmith::grammar
