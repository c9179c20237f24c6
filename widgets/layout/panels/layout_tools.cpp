#include "layout/panels/layout_tools.h"

#include "common/controls.h"
#include "common/icons.h"
#include "layout/layout_transfers.h"
#include "layout/map/map_canvas.h"
#include "layout/plan_graph.h"

#include <QComboBox>
#include <QMenu>

namespace oddsmith::layout {

using Effort = LiveSolver::Effort;

LayoutTools::LayoutTools(Workbench& bench, MapCanvas& map, PlanGraph& graph,
                         LayoutTransfers& transfers)
    : mBench(&bench), mPlans(new QComboBox)
{
    setIconSize({18, 18});
    addPlans();
    addAction(graph.action(MissionCanvas::Command::AddNode));
    addSeparator();
    addBrushes(map);
    addSeparator();
    addSolving();
    addSeparator();
    addView(map, graph);
    addTransfers(transfers);
    for (QAction* action : actions()) {
        if (auto* button = qobject_cast<QToolButton*>(widgetForAction(action)))
            button->setAccessibleName(action->iconText());
    }
    map.offerActions({mLock, mOpen, mLeave, mReroll, mExportMap});
    connect(&bench, &Workbench::changed, this, &LayoutTools::refresh);
    refresh();
}

QAction* LayoutTools::define(const QString& text, const QString& keys, const QString& icon,
                             std::function<void()> act)
{
    QAction* action = makeAction(this, text, QKeySequence(keys), icon);
    connect(action, &QAction::triggered, this, std::move(act));
    mCommands << action;
    return action;
}

void LayoutTools::addPlans()
{
    mPlans->setAccessibleName(tr("Open plan"));
    mPlans->setToolTip(tr("The whole layout, the inside of a region, or the groups"));
    mPlans->setFixedWidth(126);
    connect(mPlans, &QComboBox::activated, this,
            [this](int index) { mBench->openPlan(PlanPath(mPaths[index])); });
    addWidget(mPlans);
    addAction(define(tr("Space and Plan"), tr("Alt+0"), "settings", [this] {
        mBench->select({Part::Kind::Plan, 0, mBench->path()});
        emit formRequested();
    }));
    mOpen = define(tr("Open Region"), tr("Alt+Down"), {},
                   [this] { mBench->openPlan(mBench->path().inside(mBench->selected().index)); });
    mLeave = define(tr("Leave Region"), tr("Alt+Up"), {}, [this] {
        PlanPath path = mBench->path();
        if (path.regions.empty()) {
            mBench->select({});
            return;
        }
        const int region = path.regions.back();
        path.regions.pop_back();
        mBench->select({Part::Kind::Region, region, path});
    });
}

void LayoutTools::addBrushes(MapCanvas& map)
{
    const auto offer = [&](Tool tool, const QString& text, const QString& icon) {
        QAction* action =
            define(text, tr("Alt+%1").arg(mTools.size() + 1), icon, [this, tool, &map] {
                mBench->setTool(tool);
                map.setFocus();
            });
        action->setCheckable(true);
        addAction(action);
        mTools[tool] = action;
    };
    offer(Tool::Select, tr("Select and Pin"), "pointer");
    offer(Tool::Core, tr("Paint a Core"), "core");
    offer(Tool::Exact, tr("Paint an Exact Area"), "exact");
    offer(Tool::Together, tr("Paint Shared Cells"), "share");
    offer(Tool::Terrain, tr("Paint Terrain"), "terrain");
    offer(Tool::LeaveOut, tr("Leave Cells Out"), "leave-out");
}

void LayoutTools::addSolving()
{
    mLock = define(tr("Lock Region"), tr("Ctrl+K"), "lock", [this] {
        mBench->toggleLock();
        refresh();
    });
    mLock->setCheckable(true);
    mReroll = define(tr("Reroll the Rest"), tr("Ctrl+Shift+R"), "reroll",
                     [this] { mBench->solve(Effort::Afresh); });
    mReroll->setIconText(tr("Reroll Rest"));
    addActions({mLock, mReroll});
    qobject_cast<QToolButton*>(widgetForAction(mReroll))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addAction(define(tr("Optimise"), tr("Ctrl+Shift+M"), "optimise",
                     [this] { mBench->solve(Effort::Improve); }));
    mStop = define(tr("Stop Solving"), tr("Ctrl+Shift+X"), "stop", [this] { mBench->stop(); });
    mStop->setIconText(tr("Stop"));
}

void LayoutTools::addView(MapCanvas& map, PlanGraph& graph)
{
    constexpr qreal step = 1.4;
    addAction(define(tr("Zoom In on the Map"), {}, "zoom-in", [&map] { map.zoomBy(step); }));
    addAction(define(tr("Zoom Out of the Map"), {}, "zoom-out", [&map] { map.zoomBy(1 / step); }));
    addAction(define(tr("Fit Map and Graph"), {}, "fit", [&map, &graph] {
        map.fit();
        graph.fit();
    }));
}

void LayoutTools::addTransfers(LayoutTransfers& transfers)
{
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);

    mExportMap =
        define(tr("Export Shown Layout…"), {}, {}, [&transfers] { transfers.askToExportMap(); });
    auto* menu = new QMenu(this);
    menu->addAction(
        define(tr("Import Mission…"), {}, {}, [&transfers] { transfers.askToImportMission(); }));
    menu->addSeparator();
    menu->addAction(mExportMap);
    menu->addAction(
        define(tr("Export Problem as ASP…"), {}, {}, [&transfers] { transfers.askToExportAsp(); }));
    menu->setTitle(tr("Import and Export"));
    menu->setIcon(drawnIcon("export"));
    addAction(menu->menuAction());
    qobject_cast<QToolButton*>(widgetForAction(menu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
}

void LayoutTools::refresh()
{
    const LiveSolver& solver = mBench->solver();
    for (const auto& [tool, action] : mTools)
        action->setChecked(tool == mBench->tool());
    const std::vector<int> regions = mBench->selectedRegions();
    mLock->setEnabled(!regions.empty());
    mLock->setChecked(!regions.empty() && std::ranges::all_of(regions, [this](int region) {
        return mBench->isLocked(region);
    }));
    mOpen->setEnabled(mBench->selected().kind == Part::Kind::Region && !mBench->path().groups);
    mLeave->setEnabled(mBench->path() != PlanPath());
    mStop->setEnabled(solver.isBusy());
    mExportMap->setEnabled(solver.map() && !solver.isStale());
    showPlans();
}

void LayoutTools::showPlans()
{
    const Layout& whole = mBench->value();
    mPaths = plansOf(whole);
    if (!whole.groups)
        mPaths.push_back({true, {}});
    for (int index = 0; index < std::ssize(mPaths); ++index) {
        const PlanPath& path = mPaths[index];
        QString title = whole.groups ? tr("Groups") : tr("Add groups");
        if (!path.regions.empty())
            title = tr("Inside %1").arg(asText(prefixOf(whole, path)).chopped(1));
        else if (!path.groups)
            title = tr("Whole layout");
        // The items change in place, since the list may be open.
        if (index == mPlans->count())
            mPlans->addItem(title);
        mPlans->setItemText(index, title);
        if (path == mBench->path())
            mPlans->setCurrentIndex(index);
    }
    while (mPlans->count() > std::ssize(mPaths))
        mPlans->removeItem(mPlans->count() - 1);
}

} // namespace oddsmith::layout
