#pragma once

#include "generator/axis.h"

#include <QMap>
#include <QString>

#include <cstdint>

namespace oddsmith {

/// Labels by their position along an axis.
using Ticks = QMap<double, QString>;

/// Round values, no more than `most` of them, at positions counted in bins from the axis's start.
/// A metric of whole numbers gets whole numbers only.
Ticks binTicks(const Axis& axis, int most);

/// A few round counts from 0 up to the peak.
Ticks countTicks(std::uint64_t peak);

} // namespace oddsmith
