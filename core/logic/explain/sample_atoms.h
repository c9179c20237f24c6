#pragma once

#include "logic/logic_generator.h"

namespace oddsmith::logic {

struct SampleAtom {
    std::string name;
    bool holds = false;
};

/// What a designer is likely to ask about: the atoms of the queries, and then of the evidence.
std::vector<SampleAtom> atomsToAskAbout(const LogicGenerator& generator, const Sample& sample);

} // namespace oddsmith::logic
