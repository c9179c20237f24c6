#include "layout/space/space.h"

#include "base/files.h"
#include "base/paths.h"
#include "base/sorting.h"
#include "layout/space/blocks.h"
#include "layout/space/grids.h"
#include "layout/space/imported_graph.h"
#include "layout/space/mask.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const SpaceSpec& spec, Phrase message)
{
    throw Failure(Ending::Fault, spec.provenance.place, std::move(message));
}

/// A file that is missing is the fault of the layout that names it.
std::string readNamedFile(const SpaceSpec& spec, const fs::path& path)
{
    try {
        return readBytes(path);
    } catch (const Failure& failure) {
        fail(spec, phrase("%1: %2", path.string(), failure.diagnostics().front().message));
    }
}

/// A side that is not given follows the picture.
void takeSizeFrom(const Mask& mask, SpaceSpec& spec)
{
    const auto scaled = [](std::int64_t side, int over, int under) {
        return static_cast<int>(
            std::clamp<std::int64_t>((side * over + under / 2) / under, 1, mostCells));
    };
    if (spec.width == 0)
        spec.width =
            spec.height == 0 ? mask.width() : scaled(spec.height, mask.width(), mask.height());
    if (spec.height == 0)
        spec.height = scaled(spec.width, mask.height(), mask.width());
}

Space gridOf(const SpaceSpec& spec, const Monitor& monitor)
{
    constexpr int mostRelaxation = 50;
    if (spec.width < 1 || spec.height < 1)
        fail(spec, phrase("a grid needs a width and a height of at least 1, or a mask"));
    if (std::max(spec.width, spec.height) > mostCellsAcross || spec.width * spec.height > mostCells)
        fail(spec, phrase("a grid of %1 by %2 is too large: give it a width and a height of at "
                          "most %3, and at most %4 cells",
                          spec.width, spec.height, mostCellsAcross, mostCells));
    if (spec.type == SpaceSpec::Type::Grid)
        return squareGrid(spec.width, spec.height);
    if (spec.type == SpaceSpec::Type::Hex)
        return hexGrid(spec.width, spec.height);
    if (spec.relax < 0 || spec.relax > mostRelaxation)
        fail(spec, phrase("relax must be from 0 to %1, not %2", mostRelaxation, spec.relax));
    return voronoiGrid(spec, monitor);
}

Space graphOf(const SpaceSpec& spec, const fs::path& layoutFile, const Monitor& monitor)
{
    if (spec.file.empty())
        fail(spec, phrase("a graph space needs a file: GraphML, DOT or JSON"));
    const fs::path path = namedIn(layoutFile.parent_path(), spec.file);
    return importGraph(decodeText(readNamedFile(spec, path)), path.string(), monitor);
}

void leaveOut(Space& space, const SpaceSpec& spec)
{
    for (const int cell : spec.without) {
        if (cell < 0 || cell >= std::ssize(space.cells))
            fail(spec, phrase("cell %1 is painted out, but the space has only cells 0 to %2", cell,
                              space.cells.size() - 1));
        space.cells[cell].present = false;
    }
    if (std::ranges::none_of(space.cells, &Space::Cell::present))
        fail(spec, spec.mask.empty()
                       ? phrase("every cell is painted out")
                       : phrase("no cell is left: a mask keeps only its light, opaque parts"));
    for (Space::Cell& cell : space.cells) {
        std::erase_if(cell.neighbours,
                      [&](int other) { return !cell.present || !space.cells[other].present; });
        sortDistinct(cell.neighbours);
    }
}

} // namespace

std::shared_ptr<const Space> buildSpace(const SpaceSpec& spec, const fs::path& layoutFile,
                                        const Monitor& monitor)
{
    SpaceSpec full = spec;
    if (full.provenance.place.file.empty())
        full.provenance.place.file = layoutFile.string();
    std::optional<Mask> mask;
    if (!full.mask.empty()) {
        const fs::path path = namedIn(layoutFile.parent_path(), full.mask);
        mask.emplace(readNamedFile(full, path), path.string());
        takeSizeFrom(*mask, full);
    }
    Space space = full.type == SpaceSpec::Type::Graph ? graphOf(full, layoutFile, monitor)
                                                      : gridOf(full, monitor);
    if (mask)
        mask->applyTo(space);
    leaveOut(space, full);
    groupIntoBlocks(space, full, monitor);
    return std::make_shared<const Space>(std::move(space));
}

} // namespace oddsmith::layout
