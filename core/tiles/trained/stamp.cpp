#include "tiles/trained/stamp.h"

#include "base/files.h"
#include "base/paths.h"
#include "base/png_codec.h"
#include "neural/piece.h"
#include "tiles/learn/stacks.h"
#include "tiles/tiles_model.h"
#include "tiles/trained/trained_map.h"

namespace oddsmith::tiles {
namespace {

TileMap encodedPiece(const Stamp& stamp, const TileMap& example, const std::filesystem::path& path)
{
    if (!example.trained)
        throw Failure(Ending::Fault, stamp.provenance.place,
                      phrase("only a trained model can stamp a picture; name a piece of the "
                             "example with \"from\" and \"size\""));
    const std::filesystem::path file = namedIn(path.parent_path(), stamp.file);
    const Image image = decodePng(readBytes(file), file.string());
    const std::optional<neural::CodeGrid> codes = neural::codesOfPiece(*example.trained, image);
    if (!codes)
        throw Failure(Ending::Fault, stamp.provenance.place,
                      phrase("%1 is not a piece of the model's pictures, and its %2 by %3 pixels "
                             "are not whole tiles of %4; cut it along the grid",
                             stamp.file, image.width, image.height, example.trained->tile()));
    return mapOfCodes(example.trained, {*codes});
}

} // namespace

TileMap pieceOf(const Stamp& stamp, const TileMap& example, const std::filesystem::path& path)
{
    if (!stamp.file.empty())
        return encodedPiece(stamp, example, path);
    if (stamp.from.x < 0 || stamp.from.y < 0 || stamp.from.x + stamp.width > example.width ||
        stamp.from.y + stamp.height > example.height)
        throw Failure(Ending::Fault, stamp.provenance.place,
                      phrase("this stamp's piece does not lie within the example, which is %1 by "
                             "%2 cells",
                             example.width, example.height));
    TileMap piece = blankLike(example, stamp.width, stamp.height);
    for (std::size_t layer = 0; layer < piece.layers.size(); ++layer) {
        for (int cell = 0; cell < stamp.width * stamp.height; ++cell)
            piece.layers[layer].cells[cell] =
                example.layers[layer].cells[(stamp.from.y + cell / stamp.width) * example.width +
                                            stamp.from.x + cell % stamp.width];
    }
    return piece;
}

void Model::placeStamp(const Stamp& stamp)
{
    const TileMap piece = pieceOf(stamp, *mExample, mPath);
    const int left = stamp.at.x < 0 ? mLattice.width + stamp.at.x : stamp.at.x;
    const int top = stamp.at.y < 0 ? mLattice.height + stamp.at.y : stamp.at.y;
    mDraft.resize(mLattice.size(), hole);
    bool jutsOut = false;
    for (int cell = 0; cell < piece.width * piece.height; ++cell) {
        const int place = mLattice.at(left + cell % piece.width, top + cell / piece.width);
        if (place == Lattice::outside)
            jutsOut = true;
        else
            mDraft[place] = tileOf(stackAt(piece, cell));
    }
    if (jutsOut)
        mWarnings.push_back({Severity::Warning, stamp.provenance.place,
                             phrase("this stamp lies partly or wholly off the map")});
}

} // namespace oddsmith::tiles
