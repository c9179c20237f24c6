#include "layout/layout.h"

namespace oddsmith::layout {

// Regions and plans hold each other, and clang 14 crashes if both comparisons are defaulted.
bool Region::operator==(const Region& other) const
{
    return name == other.name && size == other.size && shape == other.shape &&
           colour == other.colour && icon == other.icon && keys == other.keys &&
           position == other.position && inside == other.inside && provenance == other.provenance;
}

} // namespace oddsmith::layout
