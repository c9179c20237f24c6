#pragma once

#include "layout/workbench.h"

#include <QToolBar>

class QComboBox;

namespace oddsmith::layout {

class LayoutTransfers;
class MapCanvas;
class PlanGraph;

/// The editor's commands, and the tool bar that holds most of them.
class LayoutTools : public QToolBar {
    Q_OBJECT

public:
    LayoutTools(Workbench& bench, MapCanvas& map, PlanGraph& graph, LayoutTransfers& transfers);

    /// All of them, for the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return mCommands; }
    [[nodiscard]] QAction* stopAction() const { return mStop; }

signals:
    void formRequested();

private:
    QAction* define(const QString& text, const QString& keys, const QString& icon,
                    std::function<void()> act);
    void addPlans();
    void addBrushes(MapCanvas& map);
    void addSolving();
    void addView(MapCanvas& map, PlanGraph& graph);
    void addTransfers(LayoutTransfers& transfers);
    void refresh();
    void showPlans();

    Workbench* mBench;
    QList<QAction*> mCommands;
    QComboBox* mPlans;
    std::vector<PlanPath> mPaths; ///< Of the entries of mPlans.
    std::map<Tool, QAction*> mTools;
    QAction* mOpen = nullptr;
    QAction* mLeave = nullptr;
    QAction* mLock = nullptr;
    QAction* mReroll = nullptr;
    QAction* mStop = nullptr;
    QAction* mExportMap = nullptr;
};

} // namespace oddsmith::layout
