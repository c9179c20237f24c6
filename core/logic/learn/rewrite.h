#pragma once

#include "logic/learn/subject.h"

namespace oddsmith::logic {

struct Spelling {
    int decimals = 6; ///< Small odds get more.
    bool keepMarks = false;
};

/// The text that the model was built from, with the subjects' odds in it. All else stays as it is,
/// byte for byte.
std::string rewrite(std::string text, const Model& model, std::span<const Subject> subjects,
                    Spelling spelling);

} // namespace oddsmith::logic
