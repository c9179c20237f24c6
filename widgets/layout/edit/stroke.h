#pragma once

#include "layout/edit/part.h"

namespace oddsmith::layout {

/// What the pointer does on the map.
enum class Tool { Select, Core, Exact, Together, Terrain, LeaveOut };

/// Cells painted with one tool, in one go.
struct Stroke {
    Tool tool = Tool::Core;
    /// A region for an area. For shared cells a constraint, and for terrain a property; without
    /// one, the stroke starts its own.
    Part subject;
    std::vector<int> cells; ///< For an area or shared cells, those of the subject's plan.
    bool erases = false;
    double value = 1; ///< Of a property that has numbers.
};

/// Whether its first cell is painted already, so that the designer must mean to erase.
bool startsOnPaint(const Layout& layout, const Stroke& stroke);

/// Returns what to select, so that the next stroke goes on from this one.
Part applyStroke(Layout& layout, const Stroke& stroke);

} // namespace oddsmith::layout
