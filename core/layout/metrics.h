#pragma once

#include "generator/generator.h"
#include "generator/region_map.h"

namespace oddsmith::layout {

const std::vector<Metric>& layoutMetrics();

/// In the order of layoutMetrics(). They look at the regions that are not divided again.
std::vector<double> measure(const RegionMap& map);

} // namespace oddsmith::layout
