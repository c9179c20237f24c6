#include "logic/ground/builtin.h"

namespace oddsmith::logic {

std::vector<BuiltIn> allBuiltIns()
{
    std::vector<BuiltIn> all;
    for (const auto group :
         {termBuiltIns, numberBuiltIns, listBuiltIns, textBuiltIns, reflectionBuiltIns}) {
        const std::vector<BuiltIn> members = group();
        all.insert(all.end(), members.begin(), members.end());
    }
    return all;
}

} // namespace oddsmith::logic
