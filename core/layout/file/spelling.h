#pragma once

#include <string>
#include <vector>

namespace oddsmith::layout {

inline constexpr int newestFormat = 1;

// As files spell them, in the order of their enumerations.

inline std::vector<std::string> spaceTypeNames()
{
    return {"grid", "hex", "voronoi", "graph"};
}

inline std::vector<std::string> contactNames()
{
    return {"exact", "walls"};
}

inline std::vector<std::string> constraintTypeNames()
{
    return {"pin",    "area",  "together", "apart",   "free",
            "border", "quota", "smallest", "largest", "shortest"};
}

} // namespace oddsmith::layout
