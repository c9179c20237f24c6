#pragma once

#include "base/diagnostic.h"

namespace oddsmith {

/// Where a part of a document was read, and the fields there that this version does not know.
struct Provenance {
    Place place;
    std::string unknownFields; ///< A JSON object, or empty.

    /// A part that has moved in its file is still the same part.
    bool operator==(const Provenance& other) const { return unknownFields == other.unknownFields; }
};

} // namespace oddsmith
