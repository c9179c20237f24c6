#include "tiles/map/text_level.h"

#include "base/diagnostic.h"
#include "base/spelling.h"
#include "tiles/map/cell_text.h"

#include <algorithm>
#include <array>

namespace oddsmith::tiles {
namespace {

/// Editors leave spaces that cannot be seen, which must not become rows or columns.
std::string_view withoutTrailingSpaces(std::string_view line)
{
    while (line.ends_with(' ') || line.ends_with('\t') || line.ends_with("\u00A0"))
        line.remove_suffix(line.ends_with("\u00A0") ? 2 : 1);
    return line;
}

std::vector<Cell> rowOf(std::string_view line, Place place)
{
    constexpr Cell nonBreakingSpace = 0xA0;
    const auto fail = [&](std::size_t before, Phrase message) {
        place.column = static_cast<int>(before) + 1;
        throw Failure(Ending::Fault, place, std::move(message));
    };
    const auto isControl = [](unsigned char byte) { return byte < ' ' && byte != '\t'; };
    if (const auto control = std::ranges::find_if(line, isControl); control != line.end())
        fail(countLetters({line.begin(), control}),
             phrase("this is not a text level, as it holds control characters; an example "
                    "is a PNG picture, a Tiled map or plain text"));
    if (countLetters(line) > mostCellsAcross || place.line > mostCellsAcross)
        fail(0, phrase("a map has at most %1 cells a side", mostCellsAcross));
    std::vector<Cell> row = lettersOf(line);
    std::ranges::replace(row, nonBreakingSpace, Cell{' '});
    return row;
}

std::vector<std::vector<Cell>> rowsOf(std::string_view text, const std::string& file)
{
    std::vector<std::vector<Cell>> rows;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (const std::string_view shown = withoutTrailingSpaces(line); !shown.empty()) {
            std::vector<Cell> row = rowOf(shown, {file, number, 1, 1});
            rows.resize(number - 1);
            rows.push_back(std::move(row));
        }
    }
    rows.erase(rows.begin(), std::ranges::find_if_not(rows, &std::vector<Cell>::empty));
    return rows;
}

Cell nthLetter(std::size_t number)
{
    constexpr std::string_view plain =
        ".#~+*o=%@&ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnpqrstuvwxyz0123456789";
    constexpr Cell firstOfMany = 0x20000; // Past the surrogates, with room to spare.
    constexpr Cell firstAccented = 0x100;
    constexpr std::size_t accentedCount = 0x150;
    if (number < plain.size())
        return static_cast<Cell>(plain[number]);
    number -= plain.size();
    return static_cast<Cell>(number) + (number < accentedCount ? firstAccented : firstOfMany);
}

/// Three dots wide and five high: an octal digit a row. Small letters are drawn as capitals.
unsigned glyphOf(Cell letter)
{
    constexpr std::array<unsigned, 69> glyphs = {
        0,      022202, 055000, 057575, 036236, 051245, 025253, 022000, 012221, 042224,
        005250, 002720, 000024, 000700, 000020, 011244, 075557, 026227, 071747, 071317,
        055711, 074717, 074757, 071122, 075757, 075717, 002020, 002024, 012421, 007070,
        042124, 061202, 075743, 025755, 065656, 034443, 065556, 074647, 074644, 034553,
        055755, 072227, 011152, 055655, 044447, 057755, 065555, 025552, 065644, 025563,
        065655, 034216, 072222, 055557, 055552, 055775, 055255, 055222, 071247, 032223,
        044211, 062226, 025000, 000007, 042000, 032623, 022222, 062326, 003600};
    constexpr Cell letterCount = 26;
    if (letter < ' ' || letter > '~')
        return 0;
    if (letter > 'z')
        return glyphs.at(letter - ' ' - letterCount);
    return glyphs.at((letter >= 'a' ? letter - 'a' + 'A' : letter) - ' ');
}

std::uint32_t colourOf(Cell letter)
{
    switch (letter) {
    case ' ':
        return 0x1C1E26FFU;
    case '#':
        return 0x555B6EFFU;
    case '.':
    case '-':
        return 0xE4DCC8FFU;
    case '~':
        return 0x4A90C8FFU;
    default:
        return ((letter * 0x9E3779B1U & 0x7F7F7F00U) + 0x60606000U) | 255U;
    }
}

} // namespace

TileMap readTextLevel(std::string_view text, const std::string& file)
{
    std::vector<std::vector<Cell>> rows = rowsOf(text, file);
    if (rows.empty())
        throw Failure(Ending::Fault, {file}, phrase("this level is empty"));
    std::size_t width = 0;
    for (const std::vector<Cell>& row : rows)
        width = std::max(width, row.size());
    TileLayer layer = {"Level", {}};
    for (std::vector<Cell>& row : rows) {
        row.resize(width, ' ');
        layer.cells.insert(layer.cells.end(), row.begin(), row.end());
    }
    return {.origin = TileMap::Origin::Text,
            .width = static_cast<int>(width),
            .height = static_cast<int>(rows.size()),
            .layers = {std::move(layer)},
            .tileWidth = letterTileSide,
            .tileHeight = letterTileSide};
}

std::string textOf(const TileMap& map)
{
    std::map<std::vector<Cell>, Cell> letters;
    std::vector<Cell> stack;
    std::string text;
    for (int cell = 0; cell < map.width * map.height; ++cell) {
        stack.clear();
        for (const TileLayer& layer : map.layers)
            stack.push_back(layer.cells[cell]);
        text +=
            letterText(map.origin == TileMap::Origin::Text
                           ? stack.back()
                           : letters.try_emplace(stack, nthLetter(letters.size())).first->second);
        if ((cell + 1) % map.width == 0)
            text += '\n';
    }
    return text;
}

Image letterTile(Cell codePoint)
{
    const std::uint32_t paper = colourOf(codePoint);
    const std::uint32_t ink = (paper >> 1U & 0x7F7F7F00U) | 255U;
    Image tile = {letterTileSide, letterTileSide,
                  std::vector(std::size_t{letterTileSide} * letterTileSide, paper)};
    const unsigned glyph = glyphOf(codePoint);
    for (unsigned y = 0; y < 10; ++y) {
        for (unsigned x = 0; x < 6; ++x) {
            if ((glyph >> (14 - y / 2 * 3 - x / 2) & 1U) != 0)
                tile.pixels[(y + 1) * letterTileSide + x + 3] = ink;
        }
    }
    return tile;
}

} // namespace oddsmith::tiles
