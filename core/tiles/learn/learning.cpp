// How a Model is built.

#include "tiles/learn/shares.h"
#include "tiles/learn/stacks.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace oddsmith::tiles {
namespace {

constexpr int defaultSide = 48;

bool canWrap(const Lattice& lattice)
{
    using Form = Lattice::Form;
    const bool rows = lattice.form == Form::OddRows || lattice.form == Form::EvenRows;
    return lattice.form == Form::Square || (rows ? lattice.height : lattice.width) % 2 == 0;
}

/// With its direction among the first half, so that a pair has one spelling.
Adjacent plain(Adjacent pair, const Lattice& lattice)
{
    if (pair.direction < lattice.directions() / 2)
        return pair;
    return {pair.second, pair.first, lattice.opposite(pair.direction)};
}

std::vector<int> membersOf(const TileSet& tiles)
{
    std::vector<int> members;
    for (int tile = 0; tile < std::ssize(tiles); ++tile) {
        if (tiles[tile])
            members.push_back(tile);
    }
    return members;
}

void applyEdit(const PairEdit& edit, const Model& model, std::set<Adjacent>& pairs)
{
    const Lattice& lattice = model.lattice();
    if (edit.direction.value_or(0) >= lattice.directions())
        throw Failure(Ending::Fault, edit.provenance.place,
                      phrase("a square map has the directions 0 to 3"));
    const std::vector<int> seconds = membersOf(model.tilesOf(edit.second));
    for (const int first : membersOf(model.tilesOf(edit.first))) {
        for (const int second : seconds) {
            for (int direction = 0; direction < lattice.directions(); ++direction) {
                if (edit.direction.value_or(direction) != direction)
                    continue;
                if (edit.allowed)
                    pairs.insert(plain({first, second, direction}, lattice));
                else
                    pairs.erase(plain({first, second, direction}, lattice));
            }
        }
    }
}

/// The stacks that added pairs name, which the example itself need not have.
std::vector<Stack> stacksNamedIn(const std::vector<PairEdit>& edits, const TileMap& example)
{
    std::vector<Stack> named;
    for (const PairEdit& edit : edits) {
        for (const TileChoice* choice : {&edit.first, &edit.second}) {
            if (!edit.allowed || choice->others)
                continue;
            named.insert(named.end(), choice->stacks.begin(), choice->stacks.end());
            for (const std::uint32_t id : choice->ids)
                named.push_back({id});
        }
    }
    const auto unknown = [&](Cell cell) {
        return example.origin == TileMap::Origin::Tiled && cell != 0 &&
               findTile(example, cell).tile == nullptr;
    };
    std::erase_if(named, [&](const Stack& stack) {
        return stack.size() != example.layers.size() || std::ranges::any_of(stack, unknown);
    });
    return named;
}

} // namespace

Model::Model(Tiles document, std::filesystem::path path, const Monitor& monitor)
    : mDocument(std::move(document)), mPath(std::move(path)), mSettings(mDocument.settings),
      mExample(std::make_shared<const TileMap>(exampleOf(mDocument.example, mPath)))
{
    std::optional<TileMap> halfDrawn;
    if (mDocument.draft)
        halfDrawn = draftOf(*mDocument.draft, mPath, *mExample);
    settle(halfDrawn ? &*halfDrawn : nullptr);
    mExampleGrid = gridOf(*mExample, *mSettings.periodicInput);
    learnPatterns(monitor);
    mIndex = std::make_shared<const PatternIndex>(mPatterns);
    mSeen = sharesOf(mPatterns, static_cast<int>(mStacks.size()));
    reweigh();
    findWalkable();
    if (halfDrawn)
        placeDraft(*halfDrawn);
    for (const Stamp& stamp : mDocument.stamps)
        placeStamp(stamp);
}

Model Model::refitted(int width, int height, std::vector<Constraint> constraints,
                      TileChoice walkable) const
{
    Model model = *this;
    model.mDocument.constraints = std::move(constraints);
    model.mDocument.walkable = std::move(walkable);
    model.mSettings.width = width;
    model.mSettings.height = height;
    model.mSettings.periodicOutput = false;
    model.mDraft.clear();
    model.mWalkable.clear();
    model.settle(nullptr);
    model.findWalkable();
    return model;
}

void Model::settle(const TileMap* draft)
{
    const Place file{mDocument.provenance.place.file};
    const auto fallBack = [](auto& setting, auto value) { setting = setting.value_or(value); };
    const bool bitmap = mExample->origin == TileMap::Origin::Bitmap;
    mLattice = latticeOf(*mExample);
    const bool hex = mLattice.form != Lattice::Form::Square;
    fallBack(mSettings.width, draft != nullptr ? draft->width : defaultSide);
    fallBack(mSettings.height, draft != nullptr ? draft->height : defaultSide);
    fallBack(mSettings.adjacent, hex);
    fallBack(mSettings.pattern, mExample->origin == TileMap::Origin::Tiled ? 2 : 3);
    fallBack(mSettings.symmetry, bitmap ? 8 : 1);
    fallBack(mSettings.periodicInput, bitmap);
    fallBack(mSettings.periodicOutput, bitmap && draft == nullptr);
    fallBack(mSettings.steering, 1.0);

    for (const std::string& layer : mExample->layersLeftOut)
        mWarnings.push_back(
            {Severity::Note, file,
             phrase("the layer '%1' holds objects or a picture, so new maps do not have it",
                    layer)});
    if (hex && (!*mSettings.adjacent || *mSettings.symmetry > 1)) {
        mWarnings.push_back({Severity::Warning, file,
                             phrase("a hex or staggered map always takes the adjacent-tile model, "
                                    "with symmetry 1")});
        mSettings.adjacent = true;
        mSettings.symmetry = 1;
    }
    if (mExample->trained && *mSettings.symmetry > 1) {
        mWarnings.push_back({Severity::Warning, file,
                             phrase("a trained model cannot draw its codes turned or mirrored, so "
                                    "it always takes symmetry 1")});
        mSettings.symmetry = 1;
    }
    const bool inputWraps = canWrap(mLattice);
    mLattice = {*mSettings.width, *mSettings.height, mLattice.form, *mSettings.periodicOutput};
    if ((*mSettings.periodicInput && !inputWraps) || (mLattice.periodic && !canWrap(mLattice)))
        throw Failure(Ending::Fault, file,
                      phrase("a hex or staggered map can wrap only if it has an even number of "
                             "its staggered rows or columns"));
    if (!*mSettings.adjacent && std::min(mLattice.width, mLattice.height) < *mSettings.pattern)
        throw Failure(Ending::Fault, file,
                      phrase("a map of %1 by %2 is smaller than a pattern of side %3",
                             mLattice.width, mLattice.height, *mSettings.pattern));
}

int Model::enter(const Stack& stack)
{
    const auto [found, fresh] = mTileOf.try_emplace(stack, static_cast<int>(mStacks.size()));
    if (fresh)
        mStacks.push_back(stack);
    if (mStacks.size() > mostPatterns)
        throw Failure(Ending::Fault, mDocument.example.provenance.place,
                      phrase("the example has more than %1 different tiles or stacks of tiles",
                             mostPatterns));
    return found->second;
}

Grid Model::gridOf(const TileMap& map, bool periodic)
{
    const bool halfDrawn = mDocument.draft && mDocument.draft->file.empty();
    Grid grid{latticeOf(map, periodic), {}};
    for (int cell = 0; cell < grid.lattice.size(); ++cell) {
        const Stack stack = stackAt(map, cell);
        const bool missing = (map.trained && stack.front() == 0) ||
                             (halfDrawn && isHole(*mDocument.draft, stack, map));
        grid.tiles.push_back(missing ? hole : enter(stack));
    }
    return grid;
}

TileTurns Model::addTurns()
{
    const int symmetry = *mSettings.symmetry;
    TileTurns images;
    // The list grows on the way, until it has the images of the images.
    // NOLINTNEXTLINE(modernize-loop-convert)
    for (std::size_t tile = 0; tile != mStacks.size(); ++tile) {
        if (symmetry >= 4)
            images.turned.push_back(enter(turnedStack(*mExample, mStacks[tile])));
        if (symmetry == 2 || symmetry == 8)
            images.mirrored.push_back(enter(mirroredStack(*mExample, mStacks[tile])));
    }
    return images;
}

void Model::learnPatterns(const Monitor& monitor)
{
    const Place& place = mDocument.example.provenance.place;
    if (*mSettings.adjacent) {
        for (const Stack& stack : stacksNamedIn(mDocument.pairs, *mExample))
            enter(stack);
        mTurns = addTurns();
        learnPairs(mTurns);
    } else {
        if (!mDocument.pairs.empty())
            mWarnings.push_back({Severity::Warning, mDocument.pairs.front().provenance.place,
                                 phrase("pairs count only in the adjacent-tile model")});
        mTurns = addTurns();
        try {
            mPatterns = overlappingPatterns({&mExampleGrid, 1}, *mSettings.pattern,
                                            *mSettings.symmetry, mTurns, monitor);
        } catch (const Failure& failure) {
            if (failure.ending() != Ending::Fault)
                throw;
            Phrase message = failure.diagnostics().front().message;
            if (mExample->origin == TileMap::Origin::Bitmap)
                message = phrase("%1. Each pixel is a tile; to learn from a photograph or a "
                                 "picture of a whole map, use `train`",
                                 message);
            throw Failure(Ending::Fault, place, message);
        }
    }
    if (mPatterns.count() == 0)
        throw Failure(Ending::Fault, place,
                      phrase("the example, of %1 by %2, has no whole pattern of side %3; draw "
                             "more, or use a smaller pattern",
                             mExample->width, mExample->height, mPatterns.side));
}

void Model::learnPairs(const TileTurns& turns)
{
    std::vector<double> counts(mStacks.size());
    for (const int tile : mExampleGrid.tiles) {
        if (tile != hole)
            ++counts[tile];
    }
    const std::vector<Adjacent> found = adjacentIn({&mExampleGrid, 1});
    std::set<Adjacent> pairs(found.begin(), found.end());
    const auto addImages = [&](const std::vector<int>& image, bool turn) {
        for (const auto& [first, second, way] : std::vector(pairs.begin(), pairs.end()))
            pairs.insert(plain({image[first], image[second], turn ? way + 1 : 2 - way}, mLattice));
        const std::vector<double> before = counts;
        for (std::size_t tile = 0; tile < image.size(); ++tile)
            counts[image[tile]] = std::max(counts[image[tile]], before[tile]);
    };
    for (int turn = 0; turn < 3 && !turns.turned.empty(); ++turn)
        addImages(turns.turned, true);
    if (!turns.mirrored.empty())
        addImages(turns.mirrored, false);
    for (const PairEdit& edit : mDocument.pairs)
        applyEdit(edit, *this, pairs);
    for (double& count : counts)
        count = std::max(count, 1.0);
    mPatterns =
        adjacentPatterns(std::move(counts), std::vector(pairs.begin(), pairs.end()), mLattice);
}

void Model::reweigh()
{
    for (const PatternEdit& edit : mDocument.patterns) {
        std::vector<int> window;
        window.reserve(edit.cells.size());
        for (const Stack& stack : edit.cells)
            window.push_back(tileOf(stack));
        if (const int pattern = mIndex->find(window); pattern != hole)
            mPatterns.shares[pattern] *= edit.factor;
        else
            mWarnings.push_back({Severity::Warning, edit.provenance.place,
                                 phrase("the example has no such pattern")});
    }
    std::vector<WantedShare> wanted;
    wanted.reserve(mDocument.shares.size());
    for (const ShareWish& wish : mDocument.shares)
        wanted.push_back({tilesOf(wish.tiles), wish.share});
    fitShares(mPatterns, wanted);
    mAsked = sharesOf(mPatterns, static_cast<int>(mStacks.size()));
    for (std::size_t wish = 0; wish < wanted.size(); ++wish) {
        double share = 0;
        for (const int tile : membersOf(wanted[wish].tiles))
            share += mAsked.tiles[tile];
        if (std::abs(share - wanted[wish].share) > 0.02)
            mWarnings.push_back({Severity::Warning, mDocument.shares[wish].provenance.place,
                                 phrase("the patterns cannot give these tiles a share of %1; the "
                                        "nearest found is %2",
                                        wanted[wish].share, formatNumber(share, 2))});
    }
}

void Model::findWalkable()
{
    if (!mDocument.walkable.empty()) {
        mWalkable = tilesOf(mDocument.walkable);
        return;
    }
    // The topmost tile that has the property decides, so that a bridge crosses water.
    std::vector<std::optional<bool>> stated(mStacks.size());
    for (std::size_t tile = 0; tile < mStacks.size(); ++tile) {
        for (const Cell cell : mStacks[tile]) {
            if (const std::string* value = cellProperty(*mExample, cell, "walkable"))
                stated[tile] = *value != "false" && *value != "0";
            else if (mExample->origin == TileMap::Origin::Text && cell == '.')
                stated[tile] = true;
        }
    }
    const auto any = [&](bool value) {
        return std::ranges::count(stated, std::optional(value)) > 0;
    };
    const bool marksWalkable = any(true);
    if (!marksWalkable && !any(false))
        return;
    for (const std::optional<bool>& each : stated)
        mWalkable.push_back(each.value_or(!marksWalkable));
}

void Model::placeDraft(const TileMap& map)
{
    mDraft.assign(mLattice.size(), hole);
    for (int y = 0; y < std::min(map.height, mLattice.height); ++y) {
        for (int x = 0; x < std::min(map.width, mLattice.width); ++x) {
            const Stack stack = stackAt(map, y * map.width + x);
            if (isHole(*mDocument.draft, stack, *mExample))
                continue;
            if (tileOf(stack) == hole)
                throw Failure(Ending::Fault, mDocument.draft->provenance.place,
                              phrase("what %1 has at (%2, %3) is nowhere in the example",
                                     mDocument.draft->file, x, y));
            mDraft[mLattice.at(x, y)] = tileOf(stack);
        }
    }
}

} // namespace oddsmith::tiles
