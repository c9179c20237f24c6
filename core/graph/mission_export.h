#pragma once

#include "generator/figure.h"

namespace oddsmith {

std::string missionDot(const MissionFigure& figure);
std::string missionGraphMl(const MissionFigure& figure);

} // namespace oddsmith
