#pragma once

#include "layout/proof/needs.h"

namespace oddsmith::layout {

// Arguments from where regions are pinned. Each gives its reason, if it proves a clash.

std::optional<Phrase> pinsCollide(const Needs& needs);
std::optional<Phrase> pinsAreTooFarApart(const Needs& needs);

/// Flooding from every pin is slow, so once a region is found at fault, only it is looked at again.
class PinsAreWalledIn {
public:
    std::optional<Phrase> operator()(const Needs& needs);

private:
    std::optional<int> mSuspect;
};

} // namespace oddsmith::layout
