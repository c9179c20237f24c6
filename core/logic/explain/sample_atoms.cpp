#include "logic/explain/sample_atoms.h"

#include "logic/logic_sample.h"
#include "logic/model/model.h"
#include "logic/syntax/printer.h"

#include <set>

namespace oddsmith::logic {

std::vector<SampleAtom> atomsToAskAbout(const LogicGenerator& generator, const Sample& sample)
{
    const Model& model = generator.model();
    const Truths& truths = dynamic_cast<const LogicSample&>(*sample.content).truths();
    std::vector<SampleAtom> atoms;
    std::set<Term> listed;
    for (std::size_t index = 0; index < model.queryNames.size(); ++index) {
        listed.insert(model.queries[index].term);
        atoms.push_back({model.queryNames[index], truths[index]});
    }
    for (std::size_t index = 0; index < model.evidence.size(); ++index) {
        const GroundAtom& seen = model.evidence[index];
        if (!isControl(model.terms, seen.term) && listed.insert(seen.term).second)
            atoms.push_back(
                {print(model.terms, seen.term), model.problem.evidence[index] == seen.literal});
    }
    return atoms;
}

} // namespace oddsmith::logic
