#pragma once

#include "base/provenance.h"
#include "tiles/limits.h"

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace oddsmith::tiles {

// The document of a tile map generator: a plain value. An id is what one layer holds in one cell:
// a Tiled id with its flip bits, a colour as 0xRRGGBBAA, or a character's code point.

/// A cell's id on each layer of the example, from the bottom up. The generator's tiles are stacks.
using Stack = std::vector<std::uint32_t>;

/// In a constraint, a negative coordinate counts from the far edge: -1 is the last column or row.
struct Spot {
    int x = 0;
    int y = 0;
    auto operator<=>(const Spot&) const = default;
};

/// Which tiles are meant: those that any of the three lists names.
struct TileChoice {
    /// Every stack with one of these on some layer. Without flip bits, it may lie any way round.
    std::vector<std::uint32_t> ids;
    std::vector<Stack> stacks;
    std::vector<std::string> properties; ///< Every stack with a tile that has it, or is that class.
    bool others = false;                 ///< All but those.
    Provenance provenance;

    [[nodiscard]] bool empty() const
    {
        return ids.empty() && stacks.empty() && properties.empty() && !others;
    }
    bool operator==(const TileChoice&) const = default;
};

/// The map to learn from: a file or rows of characters, with the designer's changes on top.
struct ExampleSpec {
    struct Cell {
        int layer = 0;
        int y = 0;
        int x = 0;
        auto operator<=>(const Cell&) const = default;
    };

    std::string file;              ///< Absolute, or relative to the document.
    std::string checksum;          ///< If the file is a trained model's weights: which ones.
    std::vector<std::string> rows; ///< Used if there is no file: a character a tile.
    /// A colour for each character of the rows. With it, the example is a bitmap.
    std::map<std::string, std::uint32_t> legend;
    std::optional<int> width; ///< Crops the example, or extends it with empty cells.
    std::optional<int> height;
    std::vector<std::string> layers; ///< The names of empty layers to add above its own.
    std::map<Cell, std::uint32_t> painted;
    Provenance provenance;

    bool operator==(const ExampleSpec&) const = default;
};

/// What is unset takes the default for that sort of example. Model::settings() has them all.
struct Settings {
    std::optional<int> width;
    std::optional<int> height;
    std::optional<bool> adjacent; ///< The adjacent-tile model, or else the overlapping one.
    std::optional<int> pattern;   ///< From 2 to 5.
    std::optional<int> symmetry;  ///< 1, 2, 4 or 8.
    std::optional<bool> periodicInput;
    std::optional<bool> periodicOutput;
    std::optional<double> steering; ///< From 0 to 1.

    bool operator==(const Settings&) const = default;
};

struct Constraint {
    enum class Type {
        Pin,        ///< Each of the cells has one of the tiles.
        Ban,        ///< None of the cells has; without cells, none in the map.
        Border,     ///< The cells within `distance` of the sides have.
        Ground,     ///< The lowest `distance` rows have, and no other cell.
        Count,      ///< From `least` to `most` cells have.
        Separation, ///< Two of the tiles lie at least `distance` apart, in x or in y.
        Run,        ///< At most `distance` of them lie in a line.
        Mirror,
        Weights,   ///< The tiles' odds are multiplied by `factors`, one for each of the cells.
        Connected, ///< All walkable cells.
        Path,      ///< A walk leads from each of the cells to the next.
    };
    enum Side : unsigned { Right = 1, Bottom = 2, Left = 4, Top = 8, AllSides = 15 };

    Type type = Type::Pin;
    TileChoice tiles;
    std::vector<Spot> cells; ///< Those off the map are skipped, with a warning.
    int distance = 1;
    int least = 0;
    std::optional<int> most;
    unsigned sides = AllSides;
    bool leftToRight = true; ///< A mirror's way; or else top to bottom.
    std::vector<double> factors;
    /// More factors for Weights: rows of equal length, stretched smoothly over the whole map.
    std::vector<std::vector<double>> field;
    Provenance provenance;

    bool operator==(const Constraint&) const = default;
};

/// Lets tiles lie side by side in the adjacent-tile model, or forbids it.
struct PairEdit {
    TileChoice first;
    TileChoice second;
    std::optional<int> direction; ///< Of the Lattice, from first to second. Without one, all.
    bool allowed = true;
    Provenance provenance;

    bool operator==(const PairEdit&) const = default;
};

/// Reweighs a pattern, which is named by its content. 0 bans it.
struct PatternEdit {
    std::vector<Stack> cells; ///< Row by row.
    double factor = 1;
    Provenance provenance;

    bool operator==(const PatternEdit&) const = default;
};

/// The part of the map that some tiles should cover.
struct ShareWish {
    TileChoice tiles;
    double share = 0; ///< From 0 to 1.
    Provenance provenance;

    bool operator==(const ShareWish&) const = default;
};

/// A half-drawn map, of the example's sort, whose holes are to be filled. It gives the default
/// size.
struct Draft {
    std::string file;
    TileChoice holes; ///< If empty: cells with nothing on any layer, and '?' in text.
    Provenance provenance;

    bool operator==(const Draft&) const = default;
};

/// A piece of the example, or a picture that a trained model encodes, pinned on the new map.
struct Stamp {
    Spot at; ///< Of its top left cell.
    Spot from;
    int width = 1;
    int height = 1;
    std::string file; ///< A PNG picture, in place of `from`, `width` and `height`.
    Provenance provenance;

    bool operator==(const Stamp&) const = default;
};

struct Tiles {
    std::string title;
    std::string summary;
    ExampleSpec example;
    Settings settings;
    std::optional<Draft> draft;
    TileChoice walkable; ///< If empty, the tilesets' `walkable` property tells.
    std::vector<Constraint> constraints;
    std::vector<Stamp> stamps;
    std::vector<PairEdit> pairs;
    std::vector<PatternEdit> patterns;
    std::vector<ShareWish> shares;
    Provenance provenance;

    bool operator==(const Tiles&) const = default;
};

} // namespace oddsmith::tiles
