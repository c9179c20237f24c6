#pragma once

#include "base/clash.h"
#include "base/monitor.h"
#include "logic/model/model.h"

namespace oddsmith::logic {

/// Evidence that no world meets, though some world meets it with any one line left out.
struct EvidenceClash {
    struct Line {
        const Statement* statement = nullptr;
        Demands evidence; ///< The part that clashes, as indices into Model::evidence.
    };

    std::vector<Line> lines; ///< In the order in which they were written.
    /// Probabilistic lines that take part by giving some outcome a probability of 0.
    std::vector<const Statement*> certainties;
    bool minimal = true; ///< False if some line was kept because its test was too hard.
};

/// The model's evidence must be impossible. The work is counted, so every machine finds the same.
EvidenceClash findClash(const Model& model, const Monitor& monitor);

} // namespace oddsmith::logic
