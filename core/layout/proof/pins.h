#pragma once

#include "layout/proof/needs.h"

namespace oddsmith::layout {

// Arguments from where regions are pinned. Each gives its reason, if it proves a clash.

std::optional<Phrase> pinsCollide(const Needs& needs);
std::optional<Phrase> pinsAreTooFarApart(const Needs& needs);
std::optional<Phrase> pinsAreWalledIn(const Needs& needs);

} // namespace oddsmith::layout
