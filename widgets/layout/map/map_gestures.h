#pragma once

#include "layout/map/map_marks.h"

#include <QCoreApplication>

namespace oddsmith::layout {

/// A place on the map that the pointer or the keyboard has come to.
struct MapSpot {
    int cell = -1;   ///< Of the space, or -1 off it.
    int across = -1; ///< The neighbour beyond the nearest border with another region, or -1.
    bool onBorder = false;
    int pin = -1; ///< The constraint of a pin that stands there, or -1.
};

MapSpot spotAt(const SpaceView& view, const Workbench& bench, QPointF point);

/// Turns presses, moves and releases on the map into edits. A gesture is a preview until it ends.
class MapGestures {
    Q_DECLARE_TR_FUNCTIONS(MapGestures)

public:
    explicit MapGestures(Workbench& bench) : mBench(&bench) {}

    /// `extends` adds to the selection, and `erases` makes a brush take paint away.
    void press(const MapSpot& spot, bool extends, bool erases);
    /// Starts to drag a region that comes from elsewhere.
    void carry(int region);
    void moveTo(int cell);
    void release();
    void cancel();
    [[nodiscard]] bool isBusy() const { return mMode != Mode::Idle; }
    [[nodiscard]] bool isPainting() const { return mMode == Mode::Painting; }

    /// Pins the selected region to a cell.
    void pinSelected(int cell);

    [[nodiscard]] ChipTarget targetOf(const Chip& chip, const MapSpot& spot) const;
    /// What a chip, or else the tool in hand, would act on there.
    [[nodiscard]] Pointing pointingAt(const MapSpot& spot, const Chip* chip) const;

private:
    enum class Mode { Idle, DraggingPin, DraggingRegion, Painting };

    void pick(const MapSpot& spot, bool extends);
    void beginStroke(int cell, bool erases);
    [[nodiscard]] Part subjectAt(int cell) const;
    void dragTo(int planCell);
    void paintOn(int cell);
    [[nodiscard]] int linkAt(const MapSpot& spot) const;

    Workbench* mBench;
    Mode mMode = Mode::Idle;
    int mHeld = -1; ///< The pin or the region that is dragged.
    int mCell = -1;
    Stroke mStroke;
};

} // namespace oddsmith::layout
