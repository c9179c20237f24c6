#pragma once

#include "mission/mission_canvas.h"
#include "mission/mission_edits.h"
#include "paint/mission_diagram.h"

namespace oddsmith {

/// What a canvas shows, where, and what is picked in it. Gestures and commands work on this.
class Board {
public:
    struct Options {
        bool readOnly = false;
        bool anySymbol = false;
        bool marks = false;
        bool dragOut = false;
        std::string plainSymbol; ///< Empty, unless this is a plain graph.
        MissionCanvas::Caption caption = MissionCanvas::Caption::Symbol;
    };

    explicit Board(MissionCanvas& canvas) : mCanvas(&canvas) {}

    Options options;
    Alphabet alphabet;

    [[nodiscard]] MissionCanvas& canvas() const { return *mCanvas; }
    [[nodiscard]] const Mission& mission() const { return mMission; }
    [[nodiscard]] const MissionDiagram& diagram() const { return mDiagram; }
    [[nodiscard]] const std::vector<QPointF>& places() const { return mPlaces; }
    [[nodiscard]] const Picked& picked() const { return mPicked; }

    void show(const Mission& mission);
    void pick(const Picked& picked);
    /// Shows the picked nodes moved, without an edit.
    void redraw(QPointF shift = {});

    /// The mission to make an edit of: every node has the position at which it is shown.
    [[nodiscard]] Mission draft() const;
    /// Tells the owner, unless nothing has changed.
    void commit(const Mission& mission, const QString& description, const Picked& picked);
    void movePicked(QPointF shift);
    void arrange();

    /// In the scene. A node reaches a little past its outline, to take in its rim.
    [[nodiscard]] std::optional<int> nodeAt(QPointF point) const;
    [[nodiscard]] std::optional<int> edgeAt(QPointF point) const;
    /// The node there, or else the edge, or else nothing.
    [[nodiscard]] Picked itemAt(QPointF point) const;
    [[nodiscard]] QString describe(const Picked& item) const;

    [[nodiscard]] qreal zoom() const;
    [[nodiscard]] QRectF visibleArea() const;
    [[nodiscard]] bool allInSight() const;
    void zoomAt(QPoint anchor, qreal factor);
    void pan(QPoint by);
    void reveal(QPointF point);
    void fit();
    void resized();

private:
    using Span = std::array<qreal, 4>;

    void place();
    MissionArrangement arrangeAndKeepBends();
    void frame();

    MissionCanvas* mCanvas;
    Mission mMission;
    std::vector<QPointF> mPlaces;
    /// The arrangement's bends, by the places that they join. A mission has nowhere to keep them.
    std::map<Span, std::vector<QPointF>> mBends;
    MissionDiagram mDiagram;
    Picked mPicked;
    bool mFollowing = true; ///< The view keeps the whole mission in sight.
};

} // namespace oddsmith
