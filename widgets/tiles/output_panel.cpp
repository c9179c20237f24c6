#include "tiles/output_panel.h"

#include "common/fields.h"
#include "paint/sentence.h"
#include "paint/words.h"
#include "tiles/output_marks.h"
#include "tiles/tile_edits.h"

#include <QFileDialog>

#include <algorithm>

namespace oddsmith::tiles {
namespace {

using Type = Constraint::Type;

/// A weight on one cell would hardly show, so its brush is round and broad.
QList<QPoint> broadened(const QList<QPoint>& cells, const QRect& map)
{
    const int radius = std::clamp(std::min(map.width(), map.height()) / 16, 1, 12);
    QList<QPoint> broad;
    for (const QPoint offset : cellsIn({QPoint(-radius, -radius), QPoint(radius, radius)})) {
        if (QPoint::dotProduct(offset, offset) > radius * (radius + 1))
            continue;
        for (const QPoint cell : cells) {
            if (map.contains(cell + offset))
                broad << cell + offset;
        }
    }
    return broad;
}

/// Makes an area of the map anew, or the whole map if the area is empty.
Sample roll(const TilesGenerator& generator, const TilesSample& map, const QRect& area,
            Random random, const Monitor& monitor, const StepWatcher& watcher)
{
    std::vector<Spot> selection;
    for (const QPoint cell : cellsIn(area))
        selection.push_back({cell.x(), cell.y()});
    return selection.empty() ? generator.draw(random, monitor, watcher)
                             : generator.reroll(map, selection, random, monitor, watcher);
}

} // namespace

OutputPanel::OutputPanel(Workbench& workbench)
    : MapPanel(workbench, tr("Output")), mPlayer(new CollapsePlayer)
{
    addTools();
    addCommands();
    addWeightRow();
    addFooter(mPlayer);
    chooseTool(Tool::Select);
    showOutput();
    canvas().setOverlay([this](QPainter& painter) { paintOverlay(painter); });

    connect(&workbench, &Workbench::outputChanged, this, &OutputPanel::showOutput);
    connect(&workbench, &Workbench::generatorChanged, this, [this] {
        mRolling.stop();
        mRolls.clear();
        enableCommands();
        canvas().update();
    });
    connect(&canvas(), &MapCanvas::selectionChanged, this, &OutputPanel::enableCommands);
    connect(&workbench, &Workbench::marksChanged, this, [this] { canvas().update(); });
    connect(this, &MapPanel::toolChanged, this, [this] {
        mPathStart.reset();
        canvas().update();
    });
    connect(mPlayer, &CollapsePlayer::closed, this, &OutputPanel::showOutput);
    connect(mPlayer, &CollapsePlayer::stepShown, this,
            [this](const std::vector<int>& tiles, int step, int steps) {
                const Model& model = *bench().output()->model();
                const auto map =
                    std::make_shared<TileMap>(model.mapOf(tiles, model.lattice().width));
                // Decoding is too slow for a film, so until the end each code stands as one tile.
                if (step < steps)
                    map->trained.reset();
                canvas().showMap(map);
                say(tr("Step %L1 of %L2. Cells still open: %L3")
                        .arg(step)
                        .arg(steps)
                        .arg(std::ranges::count(tiles, hole)));
            });
    for (const Task* task : {&mRolling, &mSaving}) {
        connect(task, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
            if (!problems.empty())
                say(fullSentenceOf(problems.front().message));
        });
    }
    enableCommands();
}

void OutputPanel::addTools()
{
    addTool(Tool::Select, tr("Select in the Output"), tr("S"), "tile-select",
            tr("Drag a rectangle, then reroll it (R) or keep it in every map (K)."));
    addTool(Tool::Pin, tr("Pin"), tr("P"), "tile-pin",
            tr("Paint where every map must have the palette’s tile. The right button erases."));
    addTool(Tool::Ban, tr("Ban"), tr("N"), "tile-ban",
            tr("Paint where no map may have the palette’s tile. The right button erases."));
    addTool(Tool::Path, tr("Path"), tr("A"), "tile-path",
            tr("Click two cells, and every map has a walk between them. Walls are shaded."));
    addTool(Tool::Weight, tr("Weight"), tr("W"), "tile-weight",
            tr("Paint where the palette’s tile is likelier (above 1) or rarer (below 1)."));
    addTool(Tool::Stamp, tr("Stamp"), tr("T"), "tile-stamp",
            tr("Select a piece of the example (S), then click where every map must have it."));
    addTool(Tool::Eraser, tr("Erase Marks"), tr("E"), "tile-eraser",
            tr("Drag over pins, bans, weights, stamps and the ends of paths."));
}

void OutputPanel::addCommands()
{
    mReroll =
        addCommand(tr("Reroll the Selection or Map"), tr("R"), "reroll", [this] { reroll(); });
    mTakeBack =
        addCommand(tr("Take Back the Reroll"), tr("Shift+R"), "undo", [this] { takeBack(); });
    mKeep = addCommand(tr("Keep the Selection in Every Map"), tr("K"), "tile-keep",
                       [this] { pinSelection(); });
    mWatch = addCommand(tr("Watch This Map Collapse"), tr("C"), "run", [this] { watch(); });
    mSave = addCommand(tr("Save This Map…"), {}, "save", [this] { saveMap(); });
    addCommand(tr("Erase the Selected Marks"), QKeySequence::Delete, {}, [this] {
        if (canvas().selection().isEmpty())
            return;
        bench().document().edit(tr("Erase Marks"), [this](Tiles& tiles) {
            eraseMarks(tiles, cellsIn(canvas().selection()), *canvas().map());
        });
    });
}

void OutputPanel::addWeightRow()
{
    auto* slider = new WeightSlider(tr("Painted Weight"));
    slider->setContentsMargins(10, 4, 8, 0);
    slider->setWeight(mFactor);
    addFooter(slider);
    connect(slider, &WeightSlider::moved, this, [this, slider](double factor) {
        mFactor = factor;
        slider->setWeight(factor);
    });
    connect(this, &MapPanel::toolChanged, slider,
            [this, slider] { slider->setVisible(tool() == Tool::Weight); });
}

void OutputPanel::showOutput()
{
    mRolling.stop();
    mPlayer->eject();
    const auto& trouble = bench().trouble();
    const auto& output = bench().output();
    const auto& model = bench().model();
    // The marks need a map of the right size to lie on, even if none could be made.
    if (output && (!trouble || output->model()->lattice() == model->lattice())) {
        canvas().showMap(std::make_shared<TileMap>(output->map()));
    } else if (model) {
        const Lattice& lattice = model->lattice();
        canvas().showMap(
            std::make_shared<TileMap>(blankLike(*model->example(), lattice.width, lattice.height)));
    }
    canvas().setDimmed(trouble.has_value());
    canvas().setEmptyHint(trouble ? trouble->message : tr("A new map appears here."));
    say(trouble && model ? trouble->message : QString());
    enableCommands();
}

void OutputPanel::enableCommands()
{
    const bool hasMap = bench().output() != nullptr;
    const auto& generator = bench().generator();
    mReroll->setEnabled(hasMap && generator);
    mWatch->setEnabled(hasMap && generator && generator->model() == bench().output()->model());
    mTakeBack->setEnabled(!mRolls.empty());
    mKeep->setEnabled(hasMap && !canvas().selection().isEmpty());
    mSave->setEnabled(hasMap);
}

void OutputPanel::paintOverlay(QPainter& painter) const
{
    const auto& model = bench().model();
    if (model &&
        QSize(model->lattice().width, model->lattice().height) == canvas().cells().size()) {
        paintHoles(painter, canvas(), *model);
        if (tool() == Tool::Path && !bench().trouble() && bench().output())
            shadeWalls(painter, canvas(), *bench().output());
    }
    if (const Constraint* rule = bench().ruleInSight())
        paintField(painter, canvas(), *rule);
    paintMarks(painter, canvas(), bench().value());
    if (const auto cell = canvas().pointedCell(); cell && tool() == Tool::Stamp)
        paintPiece(painter, canvas(), landingOf(*cell), bench().piece().picture);
    if (mPathStart)
        paintStop(painter, canvas(), *mPathStart, 0);
    if (const auto& trouble = bench().trouble())
        paintTrouble(painter, canvas(), *trouble);
}

void OutputPanel::stroke(const QList<QPoint>& cells, Qt::MouseButton button, bool isStart)
{
    if (button == Qt::RightButton || tool() == Tool::Eraser) {
        mPathStart.reset();
        const QList<QPoint> erased =
            tool() == Tool::Weight ? broadened(cells, canvas().cells()) : cells;
        bench().document().adjust(
            tr("Erase Marks"), [&](Tiles& tiles) { eraseMarks(tiles, erased, *canvas().map()); });
    } else if (tool() == Tool::Stamp) {
        if (isStart)
            stamp(cells.first());
    } else if (tool() != Tool::Path) {
        mark(cells);
    } else if (isStart) {
        addPathEnd(cells.first());
    }
    canvas().update();
}

void OutputPanel::mark(const QList<QPoint>& cells)
{
    Mark painted{Type::Pin, {.ids = {bench().brush().id}}, mFactor};
    QString description = tr("Pin");
    if (tool() != Tool::Pin) {
        painted.type = tool() == Tool::Ban ? Type::Ban : Type::Weights;
        description = tool() == Tool::Ban ? tr("Ban") : tr("Paint Weights");
    }
    const QRect map = canvas().cells();
    bench().document().adjust(description, [&](Tiles& tiles) {
        addMark(tiles, painted, tool() == Tool::Weight ? broadened(cells, map) : cells, map.size());
    });
}

void OutputPanel::addPathEnd(QPoint cell)
{
    if (!mPathStart || mPathStart == cell) {
        mPathStart = cell;
        say(tr("Now click where the walk should end."));
        return;
    }
    const Constraint path{.type = Type::Path,
                          .cells = {{mPathStart->x(), mPathStart->y()}, {cell.x(), cell.y()}}};
    mPathStart.reset();
    bench().document().edit(tr("Add Path"),
                            [&](Tiles& tiles) { tiles.constraints.push_back(path); });
}

void OutputPanel::pinSelection()
{
    const auto model = bench().output()->model();
    const Lattice& lattice = model->lattice();
    const std::vector<int> shown = bench().output()->tiles();
    std::map<int, QList<QPoint>> cellsOf;
    for (const QPoint cell :
         cellsIn(canvas().selection() & QRect(0, 0, lattice.width, lattice.height)))
        cellsOf[shown[lattice.at(cell.x(), cell.y())]] << cell;
    bench().document().edit(tr("Keep Selection"), [&](Tiles& tiles) {
        for (const auto& [tile, cells] : cellsOf)
            addMark(tiles, {Type::Pin, onlyStack(model->stacks()[tile])}, cells,
                    canvas().cells().size());
    });
    canvas().setSelection({});
}

QRect OutputPanel::landingOf(QPoint cell) const
{
    const QRect piece = bench().piece().cells;
    const QRect map = canvas().cells();
    QPoint corner = cell - QPoint((piece.width() - 1) / 2, (piece.height() - 1) / 2);
    corner = {std::max(0, std::min(corner.x(), map.width() - piece.width())),
              std::max(0, std::min(corner.y(), map.height() - piece.height()))};
    // A piece of a staggered map keeps its shape only if it moves by whole pairs of rows or
    // columns.
    if (latticeOf(*canvas().map()).form != Lattice::Form::Square) {
        const bool columns = canvas().map()->staggersColumns;
        int& along = columns ? corner.rx() : corner.ry();
        if ((along + (columns ? piece.x() : piece.y())) % 2 != 0)
            along += along > 0 ? -1 : 1;
    }
    return {corner, piece.size()};
}

void OutputPanel::stamp(QPoint cell)
{
    const QRect piece = bench().piece().cells;
    if (piece.isEmpty()) {
        say(tr("Nothing to stamp yet. Take the example’s Select tool, and drag over a piece."));
        return;
    }
    const QPoint at = landingOf(cell).topLeft();
    bench().document().edit(tr("Stamp"), [&](Tiles& tiles) {
        const Stamp added{{at.x(), at.y()}, {piece.x(), piece.y()}, piece.width(), piece.height()};
        if (std::ranges::count(tiles.stamps, added) == 0)
            tiles.stamps.push_back(added);
    });
}

void OutputPanel::reroll()
{
    say(tr("Making a map…"));
    mRolling.start([this, generator = bench().generator(), map = bench().output(),
                    area = canvas().selection(),
                    seed = ++mSeed](const Monitor& monitor) -> Task::Finish {
        try {
            const Sample sample = roll(*generator, *map, area, Random(seed), monitor, {});
            return [this, map, area, sample] {
                const auto made = std::dynamic_pointer_cast<const TilesSample>(sample.content);
                mRolls.push_back({map, area, made});
                bench().setOutput(made);
                say(made->hash() == map->hash()
                        ? tr("It came out the same. A wider selection leaves more room.")
                        : tr("This map lasts until the next edit. Save it, or keep a selection "
                             "(K)."));
            };
        } catch (const Setback& setback) {
            return [this, trouble = Workbench::troubleOf(setback)] { bench().setTrouble(trouble); };
        }
    });
}

void OutputPanel::watch()
{
    const auto shown = bench().output();
    const auto found = std::ranges::find(mRolls, shown, &Roll::after);
    const Roll origin = found == mRolls.end() ? Roll{shown, {}, shown} : *found;
    say(tr("Making this map again…"));
    mRolling.start([this, origin, generator = bench().generator()](const Monitor& monitor) {
        const auto film = std::make_shared<CollapseFilm>(generator->model()->lattice().size());
        roll(*generator, *origin.before, origin.area, origin.after->stream(), monitor,
             film->watcher());
        film->add(origin.after->tiles());
        return [this, film] { mPlayer->play(film); };
    });
}

void OutputPanel::takeBack()
{
    const auto earlier = mRolls.back().before;
    mRolls.pop_back();
    bench().setOutput(earlier);
}

void OutputPanel::saveMap()
{
    const auto map = bench().output();
    const std::vector<FileFormat> formats = map->formats();
    QStringList filters;
    for (const FileFormat& format : formats)
        filters
            << QStringLiteral("%1 (*%2)").arg(translated(format.name), format.extension.c_str());
    QFileDialog dialog(this, tr("Save This Map"), QFileInfo(bench().document().origin()).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto follow = [&] {
        const qsizetype chosen =
            std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()), 0);
        dialog.setDefaultSuffix(formats[chosen].extension.c_str());
    };
    follow();
    connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    mSaving.start([this, map, path](const Monitor& /*monitor*/) {
        map->save(path.toStdU16String(), "." + QFileInfo(path).suffix().toLower().toStdString());
        return [this, path] { say(tr("Saved %1").arg(QDir::toNativeSeparators(path))); };
    });
}

} // namespace oddsmith::tiles
