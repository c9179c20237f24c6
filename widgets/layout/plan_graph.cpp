#include "layout/plan_graph.h"

#include "common/appearance.h"
#include "layout/edit/plan_edits.h"
#include "layout/edit/plan_missions.h"
#include "layout/map/map_marks.h"
#include "paint/mission_diagram.h"
#include "paint/region_painter.h"

#include <QAction>
#include <QDropEvent>
#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace oddsmith::layout {
namespace {

void paintBadge(QPainter& painter, QPointF centre, const QString& icon, const QColor& colour)
{
    constexpr qreal radius = 10;
    painter.setPen(Qt::NoPen);
    painter.setBrush(currentTheme().surface);
    painter.drawEllipse(centre, radius + 1.5, radius + 1.5);
    paintSymbol(painter, centre, radius, {SymbolLook::Shape::Terminal, colour, icon},
                currentTheme());
}

} // namespace

PlanGraph::PlanGraph(Workbench& bench) : mBench(&bench)
{
    setCaption(Caption::Id);
    setPlainGraph("region");
    setNodesDraggableOut(true);
    setEmptyHint(tr("Double-click to add a region.\nDrag from a region’s rim to link it."));
    action(Command::AddNode)->setText(tr("Add Region"));
    action(Command::AddNode)->setToolTip(tr("Add a region, linked to the selected one (N)"));
    action(Command::Connect)->setText(tr("Link"));

    connect(&bench, &Workbench::changed, this, &PlanGraph::refresh);
    connect(&bench.document(), &Document::edited, this, [this] { setFaults({}); });
    connect(this, &MissionCanvas::edited, this, &PlanGraph::takeEdit);
    connect(this, &MissionCanvas::selectionChanged, this, &PlanGraph::reportSelection);
    refresh();
}

void PlanGraph::setFaults(std::vector<Part> faults)
{
    mFaults = std::move(faults);
    setLit(Light::Fault, faulty());
}

void PlanGraph::refresh()
{
    if (mRelaying)
        return;
    const QScopedValueRollback relaying(mRelaying, true);
    const Plan& plan = mBench->plan();
    const Mission graph = graphOf(plan);
    const bool isAnother = std::exchange(mShownPlan, mBench->path()) != mBench->path() ||
                           std::abs(std::ssize(graph.nodes) - std::ssize(mission().nodes)) > 1;
    setAlphabet(regionSymbols());
    setMission(graph);
    if (isAnother)
        fit();

    const Part& selected = mBench->selected();
    MissionPart regions;
    for (const int region : mBench->selectedRegions())
        regions.nodes.push_back(plan.regions[region].name);
    const bool isConstraint = selected.kind == Part::Kind::Constraint;
    const MissionPart wanted = selected.kind == Part::Kind::Region ? regions
                               : isConstraint                      ? MissionPart()
                                                                   : shownAs(selected);
    // A band may also have taken in links, which stay selected.
    const MissionPart present = selection();
    const bool isShown = wanted.nodes.empty() ? !wanted.edges.empty() && present.nodes.empty() &&
                                                    present.edges.size() > 1 &&
                                                    present.edges.front() == wanted.edges.front()
                                              : present.nodes == wanted.nodes;
    if (!isShown)
        setSelection(wanted);
    setLit(Light::Match, isConstraint ? regions : MissionPart());
    setLit(Light::Fault, faulty());
}

Alphabet PlanGraph::regionSymbols() const
{
    const Layout& whole = mBench->value();
    const std::vector<Region>& regions = mBench->plan().regions;
    const std::vector<QColor> colours = shownColours(*mBench);
    const std::string prefix = prefixOf(whole, mBench->path());
    const std::string start = startOf(whole);
    const std::string goal = goalOf(whole);
    Alphabet symbols;
    for (int index = 0; index < std::ssize(regions); ++index) {
        const Region& region = regions[index];
        Symbol symbol{region.name};
        symbol.colour = colourOfRegion(*mBench, index, colours).rgb() & RGB_MASK;
        symbol.icon = region.icon;
        symbol.roles.start = !mBench->path().groups && prefix + region.name == start;
        symbol.roles.goal = !mBench->path().groups && prefix + region.name == goal;
        symbols.push_back(std::move(symbol));
    }
    return symbols;
}

MissionPart PlanGraph::shownAs(const Part& part) const
{
    if (part.plan != mBench->path() || !holdsPart(mBench->value(), part))
        return {};
    const Plan& plan = mBench->plan();
    if (part.kind == Part::Kind::Region)
        return {{plan.regions[part.index].name}, {}};
    if (part.kind == Part::Kind::Link)
        return {{}, {part.index}};
    if (part.kind != Part::Kind::Constraint)
        return {};
    return {{plan.constraints[part.index].region, plan.constraints[part.index].other}, {}};
}

MissionPart PlanGraph::faulty() const
{
    std::vector<Part> parts = mFaults;
    if (const Impasse* impasse = mBench->solver().impasse()) {
        for (const Culprit& culprit : impasse->culprits) {
            for (const int region : culprit.regions)
                parts.push_back({Part::Kind::Region, region, culprit.plan});
            for (const int link : culprit.links)
                parts.push_back({Part::Kind::Link, link, culprit.plan});
            // A clash further in lights the region that leads to it.
            const std::size_t depth = mBench->path().regions.size();
            if (culprit.plan.regions.size() > depth &&
                std::ranges::equal(mBench->path().regions,
                                   std::span(culprit.plan.regions).first(depth)) &&
                culprit.plan.groups == mBench->path().groups)
                parts.push_back({Part::Kind::Region, culprit.plan.regions[depth], mBench->path()});
        }
    }
    MissionPart all;
    for (const Part& part : parts) {
        const MissionPart each = shownAs(part);
        all.nodes.insert(all.nodes.end(), each.nodes.begin(), each.nodes.end());
        all.edges.insert(all.edges.end(), each.edges.begin(), each.edges.end());
    }
    return all;
}

void PlanGraph::takeEdit(const Mission& graph, const QString& description)
{
    {
        const QScopedValueRollback relaying(mRelaying, true);
        mBench->edit(description, [&](Layout& whole) {
            followGraph(whole, mBench->path(), graph);
            return mBench->selected();
        });
    }
    reportSelection();
    refresh();
}

void PlanGraph::reportSelection()
{
    if (mRelaying)
        return;
    const QScopedValueRollback relaying(mRelaying, true);
    const MissionPart part = selection();
    const Plan& plan = mBench->plan();
    std::vector<int> regions;
    for (const std::string& id : part.nodes)
        regions.push_back(regionNamed(plan, id));
    std::erase(regions, -1);
    if (!regions.empty()) {
        mBench->select({Part::Kind::Region, regions.front(), mBench->path()},
                       {regions.begin() + 1, regions.end()});
    } else if (!part.edges.empty()) {
        const Mission::Edge& edge = mission().edges[part.edges.front()];
        mBench->select({Part::Kind::Link, linkBetween(plan, edge.from, edge.to), mBench->path()});
    } else {
        mBench->select({Part::Kind::Plan, 0, mBench->path()});
    }
    setLit(Light::Match, {});
}

ChipTarget PlanGraph::targetAt(const Chip& chip, QPoint point) const
{
    const Plan& plan = mBench->plan();
    const MissionPart part = partAt(point);
    if (!part.nodes.empty())
        return mBench->completed(chip, {-1, regionNamed(plan, part.nodes.front())});
    if (part.edges.empty() || chip.takes != Chip::Takes::Pair)
        return {};
    const Link& link = plan.links[part.edges.front()];
    return {-1, regionNamed(plan, link.first), regionNamed(plan, link.second)};
}

void PlanGraph::dragOver(QDropEvent& event, const Chip& chip)
{
    const QPoint point = event.position().toPoint();
    const ChipTarget target = targetAt(chip, point);
    const MissionPart under = partAt(point);
    const bool drops = event.type() == QEvent::Drop;
    event.setDropAction(Qt::CopyAction);
    event.accept();
    setLit(Light::Match,
           drops || (under.nodes.empty() && !fits(chip, target)) ? MissionPart() : under);
    if (!drops || mBench->placeChip(chip, target) || under.nodes.empty())
        return;
    // It needs a cell or a second region, which the next click gives.
    mBench->select(
        {Part::Kind::Region, regionNamed(mBench->plan(), under.nodes.front()), mBench->path()});
    mBench->holdChip(chip);
}

bool PlanGraph::viewportEvent(QEvent* event)
{
    auto* drag = dynamic_cast<QDropEvent*>(event);
    if (const Chip* chip = drag != nullptr ? chipIn(*drag->mimeData()) : nullptr) {
        dragOver(*drag, *chip);
        return true;
    }
    if (event->type() == QEvent::DragLeave)
        setLit(Light::Match, {});
    if (event->type() == QEvent::MouseButtonPress && mBench->heldChip() != nullptr) {
        const Chip& chip = *mBench->heldChip();
        if (mBench->placeChip(
                chip, targetAt(chip, dynamic_cast<QMouseEvent*>(event)->position().toPoint())))
            return true;
    }
    return MissionCanvas::viewportEvent(event);
}

void PlanGraph::drawForeground(QPainter* painter, const QRectF& rect)
{
    const Plan& plan = mBench->plan();
    const MapPointer map = mBench->solver().map();
    const RegionMap none;
    const auto colourOf = [&](const std::string& key) { return keyColour(map ? *map : none, key); };
    const auto& nodes = diagram().nodes();
    const auto& edges = diagram().edges();
    painter->save();
    for (std::size_t index = 0; index < std::min(edges.size(), plan.links.size()); ++index) {
        if (!plan.links[index].lock.empty())
            paintBadge(*painter, edges[index].middle, "lock", colourOf(plan.links[index].lock));
    }
    for (std::size_t index = 0; index < std::min(nodes.size(), plan.regions.size()); ++index) {
        // Badges keep to the sides, since a caption may be above or below.
        QPointF place = nodes[index].centre + QPointF(22, -10);
        for (const std::string& key : plan.regions[index].keys) {
            paintBadge(*painter, place, "key", colourOf(key));
            place.rx() += 14;
        }
        if (!plan.regions[index].inside.empty())
            paintBadge(*painter, nodes[index].centre + QPointF(-22, -10), "stairs",
                       currentTheme().mutedText);
    }
    painter->restore();
    MissionCanvas::drawForeground(painter, rect);
}

} // namespace oddsmith::layout
