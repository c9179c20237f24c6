#pragma once

#include "base/json.h"
#include "generator/mission.h"

#include <array>

namespace oddsmith {

struct RoleName {
    const char* name;
    bool Roles::*role;
};

/// As files spell them.
inline constexpr std::array<RoleName, 6> roleNames = {{{"start", &Roles::start},
                                                       {"goal", &Roles::goal},
                                                       {"safe", &Roles::safe},
                                                       {"idle", &Roles::idle},
                                                       {"key", &Roles::key},
                                                       {"lock", &Roles::lock}}};

// The readers throw a Failure where the JSON has the wrong shape. They do not look at its meaning.

Symbol readSymbol(const Json& json);
Json symbolJson(const Symbol& symbol);

Mission readMission(const Json& json);
Json missionJson(const Mission& mission);

/// "#rrggbb", to and from 0xRRGGBB.
std::uint32_t readColour(const Json& json);
std::string colourText(std::uint32_t colour);

} // namespace oddsmith
