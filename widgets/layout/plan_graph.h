#pragma once

#include "layout/workbench.h"
#include "mission/mission_canvas.h"

namespace oddsmith::layout {

/// The open plan's regions and links as a graph to edit, with their keys and locks.
class PlanGraph : public MissionCanvas {
    Q_OBJECT

public:
    explicit PlanGraph(Workbench& bench);

    /// Lights these parts along with any clash, until the next edit.
    void setFaults(std::vector<Part> faults);

protected:
    bool viewportEvent(QEvent* event) override;

    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    void refresh();
    void takeEdit(const Mission& graph, const QString& description);
    void reportSelection();
    [[nodiscard]] Alphabet regionSymbols() const;
    [[nodiscard]] MissionPart shownAs(const Part& part) const;
    [[nodiscard]] MissionPart faulty() const;
    [[nodiscard]] ChipTarget targetAt(const Chip& chip, QPoint point) const;
    void dragOver(QDropEvent& event, const Chip& chip);

    Workbench* mBench;
    PlanPath mShownPlan;
    std::vector<Part> mFaults;
    /// Set while a change passes between the canvas and the workbench, so that it does not echo.
    bool mRelaying = false;
};

} // namespace oddsmith::layout
