#include "layout/map/map_marks.h"

#include "layout/edit/plan_edits.h"
#include "paint/region_painter.h"
#include "paint/symbol_icons.h"

#include <QPainter>
#include <QPen>

namespace oddsmith::layout {
namespace {

using Type = Constraint::Type;

QColor washed(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

} // namespace

std::vector<QColor> shownColours(const Workbench& bench)
{
    const MapPointer map = bench.solver().map();
    return map ? regionColours(*map, Theme::light()) : std::vector<QColor>();
}

QColor colourOfRegion(const Workbench& bench, int region, const std::vector<QColor>& shown)
{
    const auto& own = bench.plan().regions[region].colour;
    const int index = bench.shownIndexOf(region);
    return own || index < 0 || index >= std::ssize(shown)
               ? regionColour(region, own, Theme::light())
               : shown[index];
}

MapMarks::MapMarks(QPainter& painter, const SpaceView& view, const Workbench& bench,
                   const Theme& theme)
    : mPainter(painter), mView(view), mBench(bench), mTheme(theme)
{
}

qreal MapMarks::pinRadius(const SpaceView& view)
{
    return std::clamp(view.cellSize() * 0.24, 5.5, 9.0);
}

QPointF MapMarks::pinHead(const SpaceView& view, int cell)
{
    return view.centreOf(cell) - QPointF(0, 1.9 * pinRadius(view));
}

int MapMarks::pinCell(const SpaceView& view, const Workbench& bench, const Constraint& pin)
{
    const std::vector<int> cells = bench.spaceCellsOf(pin.cells);
    if (cells.size() > 1)
        return view.cellAt(view.heartOf(cells));
    return cells.empty() ? -1 : cells.front();
}

void MapMarks::paint()
{
    veil();
    paintTerrain();
    paintSelection();
    if (const Impasse* impasse = mBench.solver().impasse())
        paintClash(*impasse);
    const Plan& plan = mBench.plan();
    const std::vector<QColor> colours = shownColours(mBench);
    for (int index = 0; index < std::ssize(plan.constraints); ++index) {
        if (!isSinglePin(plan.constraints[index]))
            paintConstraint(plan.constraints[index], inkOf(index));
    }
    for (int index = 0; index < std::ssize(plan.constraints); ++index) {
        const Constraint& pin = plan.constraints[index];
        const int cell = isSinglePin(pin) ? pinCell(mView, mBench, pin) : -1;
        if (cell < 0)
            continue;
        const int region = regionNamed(plan, pin.region);
        paintPin(cell, region >= 0 ? colourOfRegion(mBench, region, colours) : mTheme.error,
                 inkOf(index));
    }
}

QColor MapMarks::inkOf(int constraint) const
{
    const Part part{Part::Kind::Constraint, constraint, mBench.path()};
    const Impasse* impasse = mBench.solver().impasse();
    if (impasse != nullptr && std::ranges::count(impasse->culprits, part, partBlamed) > 0)
        return mTheme.error;
    return mBench.selected() == part ? mTheme.accent : mTheme.text;
}

/// Fades what lies outside the open region, and cells left out since the shown map was made.
void MapMarks::veil()
{
    const MapPointer map = mBench.solver().map();
    if (!map)
        return;
    if (mBench.solver().isStale())
        mPainter.fillPath(mView.outlineOf(mBench.value().space.without), mTheme.surface);
    if (mBench.path().regions.empty())
        return;
    std::string parent = prefixOf(mBench.value(), mBench.path());
    parent.pop_back();
    const auto open = std::ranges::find(map->regions, parent, &RegionMap::Region::name);
    if (open == map->regions.end())
        return;
    QPainterPath outside;
    outside.addRect(mView.bounds().adjusted(-8, -8, 8, 8));
    outside.addPath(mView.outlineOf(open->cells));
    mPainter.fillPath(outside, washed(mTheme.surface, 175));
}

/// Terrain is faint under the regions, so that of the brush or of a selected quota is brought up.
void MapMarks::paintTerrain()
{
    const Part& selected = mBench.selected();
    const std::vector<Property>& properties = mBench.value().properties;
    for (int index = 0; index < std::ssize(properties); ++index) {
        const Property& property = properties[index];
        const bool isBrush = selected.kind == Part::Kind::Property && selected.index == index;
        const bool isCounted = selected.kind == Part::Kind::Constraint &&
                               mBench.plan().constraints[selected.index].property == property.name;
        if (!isBrush && !isCounted)
            continue;
        const QColor colour = terrainColour({property.name, property.colour});
        const QPainterPath outline = mView.outlineOf(property.cells);
        mPainter.fillPath(outline, washed(colour, 170));
        mPainter.strokePath(outline, QPen(mix(colour, mTheme.text, 0.5), 1.4));
    }
}

void MapMarks::paintSelection()
{
    const std::vector<int> regions = mBench.selectedRegions();
    const bool isPair = regions.size() == 2 && mBench.selected().kind != Part::Kind::Region;
    // A wash inside the walls, which leaves the doors in sight.
    for (const int region : regions) {
        const QPainterPath outline = mView.outlineOf(mBench.cellsOf(region));
        mPainter.save();
        mPainter.setClipPath(outline);
        mPainter.strokePath(outline, QPen(washed(mTheme.accent, isPair ? 90 : 170),
                                          1.2 * pinRadius(mView) + 2, Qt::SolidLine, Qt::FlatCap,
                                          Qt::MiterJoin));
        mPainter.restore();
    }
    if (isPair)
        trace(mView.borderBetween(mBench.cellsOf(regions[0]), mBench.cellsOf(regions[1])),
              mTheme.accent, 4.5);
}

void MapMarks::paintConstraint(const Constraint& constraint, const QColor& ink)
{
    const std::vector<int> cells = mBench.spaceCellsOf(constraint.cells);
    if (cells.empty())
        return;
    const QPainterPath outline = mView.outlineOf(cells);
    if (constraint.type == Type::Together) {
        trace(outline, ink, 1.4, Qt::DotLine);
        paintRings(cells, ink);
        return;
    }
    const bool exact = constraint.type == Type::Area;
    mPainter.fillPath(outline, QBrush(washed(ink, exact ? 45 : 70),
                                      exact ? Qt::BDiagPattern : Qt::DiagCrossPattern));
    mPainter.strokePath(outline, QPen(ink, 1.6, exact ? Qt::SolidLine : Qt::DashLine));
    if (exact)
        paintPadlock(std::ranges::min(cells), ink);
}

void MapMarks::paintClash(const Impasse& impasse)
{
    for (const Culprit& culprit : impasse.culprits) {
        const QPainterPath cells = mView.outlineOf(culprit.cells);
        mPainter.fillPath(cells, washed(mTheme.error, 90));
        mPainter.strokePath(cells, QPen(mTheme.error, 2));
        if (culprit.plan != mBench.path())
            continue;
        for (const int region : culprit.regions)
            mPainter.strokePath(mView.outlineOf(mBench.cellsOf(region)),
                                QPen(mTheme.error, 1.6, Qt::DashLine));
        for (const int index : culprit.links) {
            const Link& link = mBench.plan().links[index];
            trace(mView.borderBetween(mBench.cellsOf(regionNamed(mBench.plan(), link.first)),
                                      mBench.cellsOf(regionNamed(mBench.plan(), link.second))),
                  mTheme.error, 4);
        }
    }
}

void MapMarks::paintPointing(const Pointing& pointing)
{
    if (!pointing.others.empty()) {
        for (const auto* cells : {&pointing.cells, &pointing.others})
            mPainter.fillPath(mView.outlineOf(*cells), washed(mTheme.accent, 45));
        trace(mView.borderBetween(pointing.cells, pointing.others), mTheme.accent, 5);
        return;
    }
    const QPainterPath outline = mView.outlineOf(pointing.cells);
    mPainter.fillPath(outline, washed(mTheme.accent, pointing.strong ? 70 : 36));
    if (pointing.strong)
        trace(outline, mTheme.accent, 2);
}

void MapMarks::paintPin(int cell, const QColor& head, const QColor& ink)
{
    const QPointF tip = mView.centreOf(cell);
    const QPointF centre = pinHead(mView, cell);
    const qreal radius = pinRadius(mView);
    QPainterPath drop(tip);
    drop.arcTo(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), -32, 244);
    drop.closeSubpath();
    mPainter.strokePath(drop, QPen(mTheme.surface, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    mPainter.fillPath(drop, ink);
    mPainter.setPen(Qt::NoPen);
    mPainter.setBrush(head);
    mPainter.drawEllipse(centre, radius * 0.58, radius * 0.58);
}

void MapMarks::paintPadlock(int cell, const QColor& ink)
{
    const qreal radius = pinRadius(mView) + 1;
    const qreal inset = std::max(mView.cellSize() / 2 - radius, 0.0) * 0.85;
    const QPointF centre = mView.centreOf(cell) - QPointF(inset, inset);
    mPainter.setPen(QPen(mTheme.surface, 1));
    mPainter.setBrush(ink);
    mPainter.drawEllipse(centre, radius, radius);
    const QPointF reach(radius * 0.62, radius * 0.62);
    mPainter.fillPath(symbolIconPath("lock", QRectF(centre - reach, centre + reach)),
                      mTheme.surface);
}

/// A thread joins the cells that do not follow on from a neighbour.
void MapMarks::paintRings(const std::vector<int>& cells, const QColor& ink)
{
    const qreal radius = pinRadius(mView) * 0.55;
    std::set<int> seen;
    QPainterPath threads;
    QPainterPath rings;
    for (const int cell : cells) {
        const auto& neighbours = mView.space().cells[cell].neighbours;
        if (std::ranges::none_of(neighbours, [&](int other) { return seen.contains(other); })) {
            if (seen.empty())
                threads.moveTo(mView.centreOf(cell));
            else
                threads.lineTo(mView.centreOf(cell));
            rings.addEllipse(mView.centreOf(cell), radius, radius);
        }
        seen.insert(cell);
    }
    trace(threads, ink, 1.4, Qt::DotLine);
    mPainter.fillPath(rings, mTheme.surface);
    mPainter.strokePath(rings, QPen(ink, 1.8));
}

void MapMarks::trace(const QPainterPath& path, const QColor& ink, qreal width, Qt::PenStyle style)
{
    mPainter.strokePath(path, QPen(washed(mTheme.surface, 200), width + 2, Qt::SolidLine,
                                   Qt::RoundCap, Qt::RoundJoin));
    mPainter.strokePath(path, QPen(ink, width, style, Qt::RoundCap, Qt::RoundJoin));
}

} // namespace oddsmith::layout
