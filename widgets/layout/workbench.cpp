#include "layout/workbench.h"

#include "layout/edit/plan_edits.h"
#include "layout/file/layout_file.h"

namespace oddsmith::layout {
namespace {

using Effort = LiveSolver::Effort;

/// Where the nodes of a graph stand means nothing to the solver.
Layout withoutPositions(Layout layout)
{
    for (const PlanPath& path : plansOf(layout)) {
        for (Region& region : planAt(layout, path).regions)
            region.position.reset();
    }
    return layout;
}

/// What makes one valid map better than another.
auto tastesOf(const Layout& layout)
{
    std::vector<std::tuple<Constraint::Type, int>> aims;
    for (const PlanPath& path : plansOf(layout)) {
        for (const Constraint& constraint : planAt(layout, path).constraints) {
            if (isAim(constraint))
                aims.emplace_back(constraint.type, constraint.priority);
        }
    }
    return std::pair(layout.plan.compactness, aims);
}

/// For each region of a plan, its position in the map.
std::vector<int> findInMap(const Layout& layout, const PlanPath& path, const RegionMap* map)
{
    std::unordered_map<std::string_view, int> positions;
    for (int index = 0; map != nullptr && index < std::ssize(map->regions); ++index) {
        if (map->regions[index].isGroup == path.groups)
            positions.emplace(map->regions[index].name, index);
    }
    const std::string prefix = prefixOf(layout, path);
    std::vector<int> found;
    for (const Region& region : planAt(layout, path).regions) {
        const auto position = positions.find(prefix + region.name);
        found.push_back(position != positions.end() ? position->second : -1);
    }
    return found;
}

std::vector<int> ownersIn(const RegionMap* map, const std::vector<int>& positions)
{
    if (map == nullptr)
        return {};
    std::vector<int> owners(map->space->cells.size(), -1);
    for (int region = 0; region < std::ssize(positions); ++region) {
        if (positions[region] < 0)
            continue;
        for (const int cell : map->regions[positions[region]].cells)
            owners[cell] = region;
    }
    return owners;
}

int entryOf(const std::vector<int>& table, int index)
{
    return index >= 0 && index < std::ssize(table) ? table[index] : -1;
}

} // namespace

Workbench::Workbench(const Source& source) : mDocument(source), mFile(source.path)
{
    mDocument.takeBookmarksFrom([this] { return bookmark(); });
    connect(&mDocument, &Document::edited, this, [this] {
        mDraft.reset();
        mBeforeDraft.reset();
        follow();
    });
    connect(&mDocument, &Document::stateChanged, this, [this] {
        if (!mDocument.origin().isEmpty())
            mFile = mDocument.snapshot().path;
    });
    connect(&mSolver, &LiveSolver::changed, this, &Workbench::survey);
    follow();
}

void Workbench::follow()
{
    if (mAsked == withoutPositions(value()))
        survey();
    else
        solve(mAsked && tastesOf(*mAsked) != tastesOf(value()) ? Effort::Improve : Effort::Mend);
}

void Workbench::solve(Effort effort)
{
    mAsked = withoutPositions(value());
    mSolver.request(*mAsked, mFile, effort);
}

void Workbench::survey()
{
    if (!holdsPart(value(), mSelected))
        mSelected = {Part::Kind::Plan, 0, path()};
    while (!holdsPlan(value(), path())) {
        if (path().regions.empty())
            mSelected.plan = {};
        else
            mSelected.plan.regions.pop_back();
    }
    std::erase_if(mCompanions, [this](int region) { return region >= std::ssize(plan().regions); });

    mSurveyed = mSolver.map();
    const RegionMap* map = mSurveyed.get();
    mShownIndices = findInMap(value(), path(), map);
    mRegionAt = ownersIn(map, mShownIndices);
    mTopRegionAt = path().groups ? ownersIn(map, findInMap(value(), {}, map)) : std::vector<int>();
    emit changed();
}

/// Undo and redo also bring back the map that was shown, by trading it for the present one.
LayoutDocument::Bookmark Workbench::bookmark()
{
    const auto seen = mBeforeDraft.value_or(std::pair(mSolver.map(), mSelected));
    return [this, kept = std::make_shared<std::pair<MapPointer, Part>>(seen)] {
        const auto wanted = std::exchange(*kept, {mSolver.map(), mSelected});
        select(wanted.second);
        if (wanted.first)
            showMap(wanted.first, false);
    };
}

void Workbench::edit(const QString& description, const Change& change)
{
    Part part;
    mDocument.edit(description, [&](Layout& layout) { part = change(layout); });
    if (part != mSelected)
        select(part);
}

void Workbench::preview(const Change& change)
{
    if (!mBeforeDraft)
        mBeforeDraft = {mSolver.map(), mSelected};
    Layout draft = mDocument.value();
    mSelected = change(draft);
    mDraft = std::move(draft);
    mCompanions.clear();
    follow();
}

void Workbench::commitPreview(const QString& description)
{
    if (!mDraft)
        return;
    mDocument.edit(description, [this](Layout& layout) { layout = *mDraft; });
    mDraft.reset();
    mBeforeDraft.reset();
}

void Workbench::cancelPreview()
{
    if (!mBeforeDraft)
        return;
    const auto before = *std::exchange(mBeforeDraft, std::nullopt);
    mDraft.reset();
    mSelected = before.second;
    if (before.first)
        showMap(before.first, false);
    else
        follow();
}

void Workbench::showMap(const MapPointer& map, bool isCurrent)
{
    mSolver.adopt(map);
    if (!isCurrent)
        solve(Effort::Mend);
}

void Workbench::openPlan(const PlanPath& path)
{
    edit(path.groups ? tr("Add Groups") : tr("Divide Region"), [&](Layout& layout) {
        ensurePlan(layout, path);
        return Part{Part::Kind::Plan, 0, path};
    });
}

void Workbench::select(const Part& part, std::vector<int> companions)
{
    mSelected = part;
    mCompanions = std::move(companions);
    survey();
}

std::vector<int> Workbench::selectedRegions() const
{
    std::vector<int> regions;
    if (mSelected.kind == Part::Kind::Region) {
        regions = mCompanions;
        regions.insert(regions.begin(), mSelected.index);
    } else if (mSelected.kind == Part::Kind::Link) {
        const Link& link = plan().links[mSelected.index];
        regions = {regionNamed(plan(), link.first), regionNamed(plan(), link.second)};
    } else if (mSelected.kind == Part::Kind::Constraint) {
        const Constraint& constraint = plan().constraints[mSelected.index];
        regions = {regionNamed(plan(), constraint.region), regionNamed(plan(), constraint.other)};
    }
    std::erase(regions, -1);
    return regions;
}

void Workbench::removeSelected()
{
    std::vector<int> indices = mCompanions;
    indices.push_back(mSelected.index);
    std::ranges::sort(indices, std::greater());
    edit(tr("Delete"), [&](Layout& layout) {
        for (const int index : indices)
            removePart(layout, {mSelected.kind, index, path()});
        return Part{Part::Kind::Plan, 0, path()};
    });
}

bool Workbench::isLocked(int region) const
{
    return constraintOn(plan(), Constraint::Type::Area, plan().regions[region].name) >= 0;
}

void Workbench::toggleLock()
{
    const std::vector<int> regions = selectedRegions();
    if (regions.empty())
        return;
    const bool unlocks = std::ranges::all_of(regions, [this](int each) { return isLocked(each); });
    edit(unlocks ? tr("Unlock Region") : tr("Lock Region"), [&](Layout& layout) {
        Plan& changing = planAt(layout, path());
        for (const int region : regions) {
            const std::string& name = changing.regions[region].name;
            dropConstraints(changing, Constraint::Type::Area, name);
            std::set<int> cells;
            for (const int cell : cellsOf(region))
                cells.insert(planCellAt(cell));
            cells.erase(-1);
            if (!unlocks && !cells.empty())
                changing.constraints.push_back(
                    {Constraint::Type::Area, name, {}, std::vector(cells.begin(), cells.end())});
        }
        return Part{Part::Kind::Region, regions.front(), path()};
    });
}

void Workbench::setTool(Tool tool)
{
    mTool = tool;
    mHeldChip = nullptr;
    if (tool == Tool::Terrain && mSelected.kind != Part::Kind::Property)
        select({Part::Kind::Property, 0, path()});
    else
        emit changed();
}

void Workbench::takeChip(const Chip& chip)
{
    if (mHeldChip == &chip) {
        setTool(Tool::Select);
        return;
    }
    const std::vector<int> regions = selectedRegions();
    const bool isAmbiguous = chip.takes == Chip::Takes::Region && regions.size() > 1;
    if (isAmbiguous || !placeChip(chip, {-1, entryOf(regions, 0), entryOf(regions, 1)}))
        holdChip(chip);
}

void Workbench::holdChip(const Chip& chip)
{
    mTool = Tool::Select;
    mHeldChip = &chip;
    emit changed();
    emit chipHeld();
}

ChipTarget Workbench::completed(const Chip& chip, ChipTarget target) const
{
    const int chosen = entryOf(selectedRegions(), 0);
    if (chip.takes == Chip::Takes::Pair && target.other < 0 && target.region >= 0)
        target.other = std::exchange(target.region, chosen);
    const bool pinsChosen = chip.kind == Chip::Kind::Pin && chosen >= 0;
    if (pinsChosen &&
        (target.region < 0 || (mHeldChip == &chip && mSelected.kind == Part::Kind::Region)))
        target.region = chosen;
    return target;
}

bool Workbench::placeChip(const Chip& chip, const ChipTarget& target)
{
    if (!fits(chip, target))
        return false;
    edit(tr("Add %1").arg(chip.name),
         [&](Layout& layout) { return applyChip(layout, path(), chip, target); });
    setTool(chip.kind == Chip::Kind::Share ? Tool::Together : Tool::Select);
    return true;
}

const std::vector<int>& Workbench::cellsOf(int region) const
{
    static const std::vector<int> none;
    const int shown = entryOf(mShownIndices, region);
    return shown >= 0 ? mSurveyed->regions[shown].cells : none;
}

int Workbench::regionAt(int cell) const
{
    return entryOf(mRegionAt, cell);
}

int Workbench::planCellAt(int cell) const
{
    if (path().groups)
        return entryOf(mTopRegionAt, cell);
    const Space* space = mSolver.space().get();
    const bool present = space != nullptr && cell >= 0 && cell < std::ssize(space->cells) &&
                         space->cells[cell].present;
    return present ? cell : -1;
}

std::vector<int> Workbench::spaceCellsOf(const std::vector<int>& planCells) const
{
    const int count = mSolver.space() ? static_cast<int>(mSolver.space()->cells.size()) : 0;
    std::vector<int> cells;
    if (!path().groups) {
        std::ranges::copy_if(planCells, std::back_inserter(cells),
                             [count](int cell) { return cell >= 0 && cell < count; });
        return cells;
    }
    const std::set<int> wanted(planCells.begin(), planCells.end());
    for (int cell = 0; cell < std::ssize(mTopRegionAt); ++cell) {
        if (mTopRegionAt[cell] >= 0 && wanted.contains(mTopRegionAt[cell]))
            cells.push_back(cell);
    }
    return cells;
}

} // namespace oddsmith::layout
