#include "level/stages/chain.h"

#include "base/paths.h"
#include "base/spelling.h"
#include "grammar/file/grammar_file.h"
#include "grammar/grammar_settings.h"
#include "layout/file/layout_file.h"
#include "level/file/level_file.h"
#include "level/stages/planning.h"
#include "level/stages/trouble.h"
#include "tiles/map/map_file.h"

#include <algorithm>

namespace oddsmith::level {
namespace {

namespace fs = std::filesystem;

Looks merged(Looks over, const Looks& under)
{
    over.insert(under.begin(), under.end());
    return over;
}

class Assembler {
public:
    Assembler(Chain& chain, const Source& source, const Opener& opener, const Monitor& monitor)
        : mChain(chain), mLevel(chain.level), mSource(source), mOpener(opener), mMonitor(monitor)
    {
    }

    void run()
    {
        checkSizes();
        within(Stage::Mission, mLevel.mission.provenance, [&] { openMission(); });
        within(Stage::Layout, mLevel.layout.provenance, [&] { openLayout(); });
        if (mLevel.tilesets.empty())
            fail(Stage::Tiles, mLevel.provenance,
                 phrase("it is missing; list a .tsx file under \"tilesets\""));
        for (const StageFile& tileset : mLevel.tilesets)
            within(Stage::Tiles, tileset.provenance,
                   [&] { openTileset(namedIn(mSource.path.parent_path(), tileset.file)); });
        mChain.plain.looks = mLevel.looks;
        for (const RoomKind& kind : mLevel.rooms)
            mChain.decors.push_back(decorOf(kind));
        checkLooks(mChain.plain, mLevel.provenance);
        for (std::size_t kind = 0; kind < mLevel.rooms.size(); ++kind)
            checkLooks(mChain.decors[kind], mLevel.rooms[kind].provenance);
        checkSymbols();
        checkIdleCast();
        checkFrozen(mChain);
        addKnob("cell_width", mLevel.cell.width, mLevel.wall.width);
        addKnob("cell_height", mLevel.cell.height, mLevel.wall.height);
    }

private:
    [[noreturn]] static void fail(Stage stage, const Provenance& where, const Phrase& why)
    {
        throw stageFailure(Ending::Fault, stage, where.place, why);
    }

    template <typename Work>
    void within(Stage stage, const Provenance& where, Work work)
    {
        try {
            inStage(stage, where.place, mMonitor, work);
        } catch (const Failure& failure) {
            // A wrong setting that the file itself holds is a fault in the file.
            if (failure.ending() == Ending::Usage && mSource.settings.empty())
                throw Failure(Ending::Fault, failure.diagnostics());
            throw;
        }
    }

    /// A stage that names another level borrows that level's stage, which `pick` finds.
    template <typename Pick>
    Source sourceOf(const StageFile& stage, Pick pick) const
    {
        std::vector<fs::path> trail = {mSource.path};
        StageFile current = stage;
        while (true) {
            if (current.file.empty())
                throw Failure(Ending::Fault, {trail.back().string()},
                              phrase("it is missing; name its file"));
            const fs::path path =
                namedIn(trail.back().parent_path(), current.file).lexically_normal();
            checkTrail(trail, path);
            Source source = mOpener.read(path);
            if (!isLevel(source)) {
                source.settings = current.settings;
                return source;
            }
            trail.push_back(path);
            const StageFile lent = pick(readLevel(source));
            current.file = lent.file;
            current.settings.insert(lent.settings.begin(), lent.settings.end());
        }
    }

    static void checkTrail(const std::vector<fs::path>& trail, const fs::path& path)
    {
        constexpr std::size_t mostLenders = 50;
        if (trail.size() > mostLenders)
            throw Failure(Ending::Fault, {},
                          phrase("it is borrowed through more than %1 levels", mostLenders));
        std::string names;
        bool closed = false;
        for (const fs::path& earlier : trail) {
            std::error_code absent;
            closed = closed || earlier.lexically_normal() == path ||
                     fs::equivalent(earlier, path, absent);
            names += earlier.filename().string() + " → ";
        }
        if (closed)
            throw Failure(Ending::Fault, {},
                          phrase("it is circular: %1", names + path.filename().string()));
    }

    std::shared_ptr<const Generator> open(const Source& source)
    {
        std::shared_ptr<const Generator> generator = mOpener.open(source, mMonitor);
        for (Diagnostic& warning : generator->warnings()) {
            if (std::ranges::count(mChain.warnings, warning) == 0)
                mChain.warnings.push_back(std::move(warning));
        }
        return generator;
    }

    /// One sample shows whether a generator makes what its stage needs.
    template <typename Wanted>
    Wanted trialOf(const Generator& generator, const Source& source, const Phrase& needed) const
    {
        const Figure figure = anyFigureOf(generator, mMonitor);
        if (!std::holds_alternative<Wanted>(figure))
            throw Failure(Ending::Fault, {source.path.string()}, needed);
        return std::get<Wanted>(figure);
    }

    void checkSizes() const
    {
        if (mLevel.cell.width < mLevel.wall.width + 3 ||
            mLevel.cell.height < mLevel.wall.height + 3)
            fail(Stage::Tiles, mLevel.provenance,
                 phrase("a cell of %1 by %2 tiles with walls of %3 by %4 leaves less than 3 by 3 "
                        "for a room",
                        mLevel.cell.width, mLevel.cell.height, mLevel.wall.width,
                        mLevel.wall.height));
    }

    void addKnob(const char* name, int side, int wall)
    {
        mChain.knobs.push_back({name, 1.0 * side, 1.0 * std::max(wall + 3, side - 1),
                                1.0 * std::min(side + side / 2, largestCell), true});
    }

    void openMission()
    {
        Source source = sourceOf(mLevel.mission, [](const Level& other) { return other.mission; });
        const Phrase needed = phrase("this must be a mission grammar");
        if (!lowerCase(source.path.extension().string()).ends_with("json"))
            throw Failure(Ending::Fault, {source.path.string()}, needed);
        const grammar::Grammar rules =
            grammar::withSettings(grammar::readGrammar(source), source.settings);
        for (Knob& knob : grammar::ruleKnobs(rules)) {
            knob.name = "mission." + knob.name;
            if (!mLevel.frozen.mission)
                mChain.knobs.push_back(std::move(knob));
        }
        mChain.mission = open(source);
        mChain.alphabet = trialOf<MissionFigure>(*mChain.mission, source, needed).alphabet;
        if (!mLevel.require.empty())
            mChain.require = Expression::condition(mLevel.require, mChain.mission->metrics());
    }

    void openLayout()
    {
        const Source source =
            sourceOf(mLevel.layout, [](const Level& other) { return other.layout; });
        const auto generator = std::dynamic_pointer_cast<const layout::LayoutGenerator>(
            mOpener.open(source, mMonitor));
        if (!generator ||
            generator->blueprint().layout().space.type != layout::SpaceSpec::Type::Grid)
            throw Failure(Ending::Fault, {source.path.string()},
                          phrase("this must be a layout on a square grid"));
        const layout::Layout& plan = mChain.layout.emplace(generator->blueprint()).layout();
        for (const layout::Region& region : plan.plan.regions) {
            if (region.name != anySymbol &&
                std::ranges::count(mChain.alphabet, region.name, &Symbol::name) == 0)
                mChain.warnings.push_back(
                    {Severity::Warning, region.provenance.place,
                     phrase("the mission grammar has no symbol '%1', so this region is not used",
                            region.name)});
        }
        if (mLevel.frozen.layout)
            return;
        mChain.knobs.push_back({"layout.compactness", plan.plan.compactness, 0, 1});
        mChain.knobs.push_back({"layout.width", 1.0 * plan.space.width, 1.0 * plan.space.width,
                                2.0 * plan.space.width, true});
        mChain.knobs.push_back({"layout.height", 1.0 * plan.space.height, 1.0 * plan.space.height,
                                2.0 * plan.space.height, true});
    }

    void openTileset(const fs::path& path)
    {
        if (lowerCase(path.extension().string()) == ".png")
            throw Failure(Ending::Fault, {path.string()},
                          phrase("a picture does not say what its tiles are; make a tileset of it "
                                 "in Tiled, and list the .tsx"));
        mChain.palette.adopt(tiles::readMap(path));
    }

    std::shared_ptr<const Filler> fillerOf(const Style& style)
    {
        if (style.source.file.empty())
            return bareFiller();
        const Source source = sourceOf(style.source, [&](const Level& other) {
            const Style* same = other.styleNamed(style.name);
            return same != nullptr ? same->source : StageFile();
        });
        const Decor decor{&style, merged(style.looks, mLevel.looks), {}, {}};
        return openFiller(source, mOpener, decor, mChain.palette, mMonitor);
    }

    Source castSource() const
    {
        return sourceOf(mLevel.cast, [](const Level& other) { return other.cast; });
    }

    std::shared_ptr<const Generator> castFor(Source source, const std::string& request)
    {
        source.settings["imagine"] = request;
        std::shared_ptr<const Generator> generator = open(source);
        trialOf<CastFigure>(*generator, source, phrase("this must be a generator in English"));
        return generator;
    }

    Decor decorOf(const RoomKind& kind)
    {
        const Style* style = mLevel.styleNamed(kind.style);
        if (style == nullptr)
            fail(Stage::Tiles, kind.provenance,
                 kind.style.empty()
                     ? phrase("the symbol '%1' has no room style", kind.symbol)
                     : phrase("the symbol '%1' has no room style: there is none called '%2'",
                              kind.symbol, kind.style));
        std::shared_ptr<const Filler>& filler = mFillers[style->name];
        if (!filler)
            within(Stage::Tiles, style->source.provenance, [&] { filler = fillerOf(*style); });
        std::shared_ptr<const Generator>& cast = mCasts[kind.imagine];
        if (!cast && !kind.imagine.empty()) {
            Source source;
            within(Stage::Cast, mLevel.cast.provenance, [&] { source = castSource(); });
            within(Stage::Cast, kind.provenance, [&] { cast = castFor(source, kind.imagine); });
        }
        return {style, merged(kind.looks, merged(style->looks, mLevel.looks)), filler, cast};
    }

    void checkLooks(const Decor& decor, const Provenance& where)
    {
        Palette& palette = mChain.palette;
        const auto need = [&](const std::string& part, const std::string& name) {
            if (!palette.named(name).empty())
                return;
            const auto near = nearestName(name, palette.names());
            fail(Stage::Tiles, where,
                 near ? phrase("the %1 needs tiles of the class '%2'; did you mean '%3'?", part,
                               name, *near)
                      : phrase("the %1 needs tiles of the class '%2', or a Wang set of that name, "
                               "and the tilesets have none",
                               part, name));
        };
        for (const auto& [part, name] : decor.looks) {
            if (!name.empty())
                need(part, name);
        }
        const char* base = decor.style == nullptr ? "wall" : "floor";
        need(base, decor.nameOf(base));
        for (const std::string part : {"wall", "face", "block", "floor", "bridge", "bridge_side"}) {
            const bool walkable = part == "floor" || part.starts_with("bridge");
            for (const tiles::Cell cell : palette.named(decor.nameOf(part))) {
                palette.imply(cell, walkable);
                if (palette.isWalkable(cell) != walkable)
                    fail(
                        Stage::Tiles, where,
                        phrase("the %1 has the tiles '%2', whose property walkable must then be %3",
                               part, decor.nameOf(part), walkable ? "true" : "false"));
            }
        }
    }

    void checkSymbols() const
    {
        for (const Symbol& symbol : mChain.alphabet) {
            if (symbol.terminal && mLevel.kindFor(symbol.name) == nullptr)
                fail(Stage::Tiles, mLevel.provenance,
                     phrase("the symbol '%1' has no room style; list it under \"rooms\", or give "
                            "\"*\" a style",
                            symbol.name));
        }
        for (const RoomKind& kind : mLevel.rooms) {
            if (kind.symbol != anySymbol &&
                std::ranges::count(mChain.alphabet, kind.symbol, &Symbol::name) == 0)
                mChain.warnings.push_back(
                    {Severity::Warning, kind.provenance.place,
                     phrase("the mission grammar has no symbol '%1'", kind.symbol)});
        }
    }

    void checkIdleCast()
    {
        const auto isEmpty = [](const RoomKind& kind) { return kind.imagine.empty(); };
        if (mLevel.cast.file.empty() || !std::ranges::all_of(mLevel.rooms, isEmpty))
            return;
        within(Stage::Cast, mLevel.cast.provenance, [&] { castSource(); });
        mChain.warnings.push_back(
            {Severity::Warning, mLevel.cast.provenance.place,
             phrase("no room has an \"imagine\", so nobody of this cast appears")});
    }

    Chain& mChain;
    const Level& mLevel;
    const Source& mSource;
    const Opener& mOpener;
    const Monitor& mMonitor;
    std::map<std::string, std::shared_ptr<const Filler>> mFillers;
    std::map<std::string, std::shared_ptr<const Generator>> mCasts;
};

} // namespace

std::string Decor::nameOf(const std::string& part) const
{
    const auto found = looks.find(part);
    return found == looks.end() ? part : found->second;
}

Chain::Chain(const Source& source, const Opener& opener, const Monitor& monitor)
    : level(withSettings(readLevel(source), source.settings))
{
    Assembler(*this, source, opener, monitor).run();
}

const Decor& Chain::decorFor(const std::string& symbol) const
{
    return decors[level.kindFor(symbol) - level.rooms.data()];
}

} // namespace oddsmith::level
