#pragma once

#include "common/anchored_document.h"
#include "tiles/file/tiles_file.h"

namespace oddsmith::tiles {

class TileDocument : public AnchoredDocument<Tiles, readTiles, writeTiles> {
public:
    /// A source with the path of a map gives an import that has that map as its example.
    explicit TileDocument(const Source& source) : AnchoredDocument(source)
    {
        if (isMapPath(source.path))
            markAsImport(QStringLiteral(".tiles.json"));
    }
};

} // namespace oddsmith::tiles
