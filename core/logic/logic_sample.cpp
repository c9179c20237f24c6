#include "logic/logic_sample.h"

#include "base/json.h"

namespace oddsmith::logic {

void LogicSample::write(std::string& line) const
{
    line += R"("atoms":[)";
    for (std::size_t atom = 0; atom < mLegend->atomNames.size(); ++atom) {
        if (!mTruths[atom])
            continue;
        if (line.back() != '[')
            line += ',';
        appendJsonString(line, mLegend->atomNames[atom]);
    }
    line += ']';
}

} // namespace oddsmith::logic
