#pragma once

#include "layout/workbench.h"
#include "paint/space_view.h"
#include "paint/theme.h"

namespace oddsmith::layout {

/// What the pointer or the keyboard is about to act on.
struct Pointing {
    std::vector<int> cells;  ///< Of the space.
    std::vector<int> others; ///< If there are any, it is the border between the two that is meant.
    bool strong = false;
};

/// Paints what the editor adds to a map: constraints, the selection and any clash.
class MapMarks {
public:
    MapMarks(QPainter& painter, const SpaceView& view, const Workbench& bench, const Theme& theme);

    void paint();
    void paintPointing(const Pointing& pointing);

    /// Where the head of a pin on a cell is, to take it by.
    static QPointF pinHead(const SpaceView& view, int cell);
    static qreal pinRadius(const SpaceView& view);
    /// The cell of the space that a pin stands on, or -1.
    static int pinCell(const SpaceView& view, const Workbench& bench, const Constraint& pin);

private:
    void veil();
    void paintTerrain();
    void paintSelection();
    void paintConstraint(const Constraint& constraint, const QColor& ink);
    void paintClash(const Impasse& impasse);
    void paintPin(int cell, const QColor& head, const QColor& ink);
    void paintPadlock(int cell, const QColor& ink);
    void paintRings(const std::vector<int>& cells, const QColor& ink);
    /// A line that stands out on any fill.
    void trace(const QPainterPath& path, const QColor& ink, qreal width,
               Qt::PenStyle style = Qt::SolidLine);
    [[nodiscard]] QColor inkOf(int constraint) const;

    QPainter& mPainter;
    const SpaceView& mView;
    const Workbench& mBench;
    const Theme& mTheme;
};

/// The colour of a region of the open plan, for a badge. It is the map's in the light theme, since
/// the dark theme's is too dull on so small a shape. `shown` is what shownColours() gives.
QColor colourOfRegion(const Workbench& bench, int region, const std::vector<QColor>& shown);
std::vector<QColor> shownColours(const Workbench& bench);

} // namespace oddsmith::layout
