#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"
#include "generator/source.h"

#include <string>
#include <vector>

namespace oddsmith::logic {

/// Examples as they were written, before any program has had a look at them.
struct StatedExamples {
    /// Each different atom, as it prints, with the first place that speaks of it.
    struct Atom {
        std::string text;
        Place place;
    };
    struct Claim {
        int atom = 0;
        bool holds = true;
    };
    struct Example {
        Place place;
        std::vector<Claim> claims;
    };

    std::vector<Atom> atoms;
    std::vector<Example> examples;
    /// As in a sample line: a query atom that an example leaves out is false, not unknown.
    bool listsAllTruths = false;
};

/// Reads sample lines, or ProbLog's evidence with a line of dashes between examples. Throws a
/// located Failure.
StatedExamples readExamples(const Source& file, const Monitor& monitor);

} // namespace oddsmith::logic
