#pragma once

#include "generator/range.h"

#include <QLineF>
#include <QList>

#include <string_view>

namespace oddsmith {

/// The border between the values that meet a condition and those that do not, measured in bins
/// from the lowest corner. There is none if the condition speaks of other metrics than these two.
QList<QLineF> thresholdOf(std::string_view condition, const Axis& x, const Axis& y);

} // namespace oddsmith
