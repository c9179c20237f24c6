#include "logic/logic_sample.h"

#include <nlohmann/json.hpp>

namespace oddsmith::logic {

void LogicSample::write(nlohmann::ordered_json& line) const
{
    nlohmann::ordered_json::array_t atoms;
    for (std::size_t atom = 0; atom < mLegend->atomNames.size(); ++atom) {
        if (mTruths[atom])
            atoms.emplace_back(mLegend->atomNames[atom]);
    }
    line["atoms"] = std::move(atoms);
}

} // namespace oddsmith::logic
