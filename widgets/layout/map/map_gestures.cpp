#include "layout/map/map_gestures.h"

#include "layout/edit/plan_edits.h"

namespace oddsmith::layout {
namespace {

int pinAt(const SpaceView& view, const Workbench& bench, QPointF point, int cell)
{
    const std::vector<Constraint>& constraints = bench.plan().constraints;
    int found = -1;
    for (int index = 0; index < std::ssize(constraints); ++index) {
        const int own = isSinglePin(constraints[index])
                            ? MapMarks::pinCell(view, bench, constraints[index])
                            : -1;
        if (own < 0)
            continue;
        if (own == cell)
            return index;
        if (QLineF(point, MapMarks::pinHead(view, own)).length() <= MapMarks::pinRadius(view) + 1)
            found = index;
    }
    return found;
}

} // namespace

MapSpot spotAt(const SpaceView& view, const Workbench& bench, QPointF point)
{
    MapSpot spot{view.cellAt(point)};
    spot.pin = pinAt(view, bench, point, spot.cell);
    const int region = bench.regionAt(spot.cell);
    if (region < 0)
        return spot;
    const qreal own = QLineF(point, view.centreOf(spot.cell)).length();
    qreal least = std::numeric_limits<qreal>::infinity();
    for (const int neighbour : view.space().cells[spot.cell].neighbours) {
        const int other = bench.regionAt(neighbour);
        const qreal distance = QLineF(point, view.centreOf(neighbour)).length();
        if (other >= 0 && other != region && distance < least) {
            least = distance;
            spot.across = neighbour;
        }
    }
    spot.onBorder = least - own < std::min(8.0, view.cellSize() * 0.3);
    return spot;
}

void MapGestures::press(const MapSpot& spot, bool extends, bool erases)
{
    mCell = spot.cell;
    if (const Chip* chip = mBench->heldChip()) {
        const bool placed = !erases && mBench->placeChip(*chip, targetOf(*chip, spot));
        // The first of a pair is selected, so that the next click completes it.
        if (!placed && !erases && chip->takes == Chip::Takes::Pair &&
            mBench->regionAt(spot.cell) >= 0)
            mBench->select({Part::Kind::Region, mBench->regionAt(spot.cell), mBench->path()});
        else if (!placed)
            mBench->setTool(Tool::Select);
    } else if (mBench->tool() == Tool::Select) {
        pick(spot, extends);
    } else if (spot.cell >= 0) {
        beginStroke(spot.cell, erases);
    }
}

int MapGestures::linkAt(const MapSpot& spot) const
{
    if (!spot.onBorder)
        return -1;
    const Plan& plan = mBench->plan();
    return linkBetween(plan, plan.regions[mBench->regionAt(spot.cell)].name,
                       plan.regions[mBench->regionAt(spot.across)].name);
}

void MapGestures::pick(const MapSpot& spot, bool extends)
{
    const PlanPath path = mBench->path();
    const int region = mBench->regionAt(spot.cell);
    if (extends && region >= 0) {
        std::vector<int> regions = mBench->selectedRegions();
        if (std::erase(regions, region) == 0 || regions.empty())
            regions.push_back(region);
        mBench->select({Part::Kind::Region, regions.front(), path},
                       {regions.begin() + 1, regions.end()});
    } else if (spot.pin >= 0) {
        mBench->select({Part::Kind::Constraint, spot.pin, path});
        mMode = Mode::DraggingPin;
        mHeld = spot.pin;
    } else if (const int link = linkAt(spot); link >= 0) {
        mBench->select({Part::Kind::Link, link, path});
    } else if (region >= 0) {
        mBench->select({Part::Kind::Region, region, path});
        mMode = mBench->isLocked(region) ? Mode::Idle : Mode::DraggingRegion;
        mHeld = region;
    } else {
        mBench->select({Part::Kind::Plan, 0, path});
    }
}

void MapGestures::carry(int region)
{
    mMode = Mode::DraggingRegion;
    mHeld = region;
    mCell = -1;
}

/// Its kind is Plan where there is nothing to go on from.
Part MapGestures::subjectAt(int cell) const
{
    const Part& selected = mBench->selected();
    const Plan& plan = mBench->plan();
    if (mBench->tool() == Tool::Core || mBench->tool() == Tool::Exact) {
        const std::vector<int> regions = mBench->selectedRegions();
        const int region = regions.empty() ? mBench->regionAt(cell) : regions.front();
        if (region >= 0)
            return {Part::Kind::Region, region, selected.plan};
    } else if (mBench->tool() == Tool::Together) {
        for (int index = 0; index < std::ssize(plan.constraints); ++index) {
            const Constraint& each = plan.constraints[index];
            if (each.type == Constraint::Type::Together &&
                std::ranges::count(each.cells, mBench->planCellAt(cell)) > 0)
                return {Part::Kind::Constraint, index, selected.plan};
        }
        if (selected.kind == Part::Kind::Constraint &&
            plan.constraints[selected.index].type == Constraint::Type::Together)
            return selected;
    } else if (selected.kind == Part::Kind::Property) {
        return selected;
    } else if (mBench->tool() == Tool::Terrain && !mBench->value().properties.empty()) {
        return {Part::Kind::Property, 0, selected.plan};
    }
    return {Part::Kind::Plan, 0, selected.plan};
}

void MapGestures::beginStroke(int cell, bool erases)
{
    const Tool tool = mBench->tool();
    const Part subject = subjectAt(cell);
    if ((tool == Tool::Core || tool == Tool::Exact) && subject.kind != Part::Kind::Region) {
        emit mBench->said(tr("Select the region to paint first."));
        return;
    }
    mStroke = {tool, subject, {}, erases, mBench->brushValue};
    mMode = Mode::Painting;
    paintOn(cell);
}

void MapGestures::paintOn(int cell)
{
    const bool onSpace = mStroke.tool == Tool::Terrain || mStroke.tool == Tool::LeaveOut;
    const int painted = onSpace ? cell : mBench->planCellAt(cell);
    if (painted < 0 || std::ranges::count(mStroke.cells, painted) > 0)
        return;
    mStroke.cells.push_back(painted);
    if (mStroke.cells.size() == 1)
        mStroke.erases = mStroke.erases || startsOnPaint(mBench->value(), mStroke);
    mBench->preview([this](Layout& layout) { return applyStroke(layout, mStroke); });
}

void MapGestures::moveTo(int cell)
{
    if (std::exchange(mCell, cell) == cell)
        return;
    if (mMode == Mode::Painting)
        paintOn(cell);
    else if (mMode != Mode::Idle && (cell < 0 || mBench->planCellAt(cell) >= 0))
        dragTo(mBench->planCellAt(cell));
}

/// A pin that leaves the map is pulled out.
void MapGestures::dragTo(int planCell)
{
    const PlanPath path = mBench->path();
    mBench->preview([&](Layout& layout) -> Part {
        Plan& plan = planAt(layout, path);
        const bool isPin = mMode == Mode::DraggingPin;
        if (!holdsPart(layout, {isPin ? Part::Kind::Constraint : Part::Kind::Region, mHeld, path}))
            return {Part::Kind::Plan, 0, path};
        if (!isPin) {
            if (planCell >= 0)
                pinRegion(plan, mHeld, planCell);
            return {Part::Kind::Region, mHeld, path};
        }
        if (planCell < 0) {
            plan.constraints.erase(plan.constraints.begin() + mHeld);
            return {Part::Kind::Plan, 0, path};
        }
        plan.constraints[mHeld].cells = {planCell};
        return {Part::Kind::Constraint, mHeld, path};
    });
}

void MapGestures::release()
{
    switch (std::exchange(mMode, Mode::Idle)) {
    case Mode::DraggingPin:
        mBench->commitPreview(mCell < 0 ? tr("Remove Pin") : tr("Move Pin"));
        break;
    case Mode::DraggingRegion:
        mBench->commitPreview(tr("Pin Region"));
        break;
    case Mode::Painting:
        mBench->commitPreview(mStroke.erases ? tr("Erase") : tr("Paint"));
        break;
    case Mode::Idle:
        break;
    }
}

void MapGestures::cancel()
{
    mMode = Mode::Idle;
    mBench->cancelPreview();
}

void MapGestures::pinSelected(int cell)
{
    const std::vector<int> regions = mBench->selectedRegions();
    if (regions.empty()) {
        emit mBench->said(tr("Select the region to pin first."));
        return;
    }
    carry(regions.front());
    moveTo(cell);
    release();
}

ChipTarget MapGestures::targetOf(const Chip& chip, const MapSpot& spot) const
{
    ChipTarget target{mBench->planCellAt(spot.cell), mBench->regionAt(spot.cell)};
    if (chip.takes != Chip::Takes::Pair)
        return mBench->completed(chip, target);
    // The middle of a region pairs it with the selected one, and failing that with its neighbour.
    const ChipTarget paired = mBench->completed(chip, target);
    if (!spot.onBorder && mBench->selected().kind == Part::Kind::Region && fits(chip, paired))
        return paired;
    target.other =
        spot.onBorder || mBench->heldChip() == nullptr ? mBench->regionAt(spot.across) : -1;
    return target;
}

Pointing MapGestures::pointingAt(const MapSpot& spot, const Chip* chip) const
{
    if (chip != nullptr) {
        const ChipTarget target = targetOf(*chip, spot);
        if (!fits(*chip, target))
            return {{spot.cell}};
        if (chip->takes == Chip::Takes::Cell)
            return {mBench->spaceCellsOf({target.cell}), {}, true};
        return {mBench->cellsOf(target.region), mBench->cellsOf(target.other), true};
    }
    if (mBench->tool() != Tool::Select)
        return {{spot.cell}, {}, true};
    if (spot.pin < 0 && !isBusy() && linkAt(spot) >= 0)
        return {mBench->cellsOf(mBench->regionAt(spot.cell)),
                mBench->cellsOf(mBench->regionAt(spot.across))};
    return {{spot.cell}};
}

} // namespace oddsmith::layout
