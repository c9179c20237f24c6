#pragma once

#include "generator/figure.h"
#include "logic/picture/query_list.h"

namespace oddsmith::logic {

/// The main file's text without the lines of evidence that force a way, and with a new one unless
/// it is set free.
std::string withWayForced(const Model& model, const QueryList::Way& way, MazeFigure::Forced forced);

} // namespace oddsmith::logic
