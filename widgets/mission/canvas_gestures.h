#pragma once

#include "mission/canvas_commands.h"

class QDropEvent;

namespace oddsmith {

/// What the pointer does on a canvas: moving, connecting, selecting, panning and dropping.
class CanvasGestures {
public:
    CanvasGestures(Board& board, CanvasCommands& commands) : mBoard(&board), mCommands(&commands) {}

    /// Takes an event of the viewport, and says whether it was one for the pointer.
    bool handle(QEvent& event);
    [[nodiscard]] bool isBusy() const { return mMode != Mode::Idle; }
    /// Drops the gesture under way, and whatever it knew of the mission.
    void cancel();
    void paint(QPainter& painter, const Theme& theme) const;

private:
    enum class Mode { Idle, Moving, Connecting, Banding, Panning };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void click(Mode mode, bool extending);
    void doubleClick();
    void wheel(QWheelEvent& event);
    void dragOver(QDropEvent& event);
    void drop(const std::string& symbol);
    void dragOut();
    void hover(const Picked& item);
    void pickInBand();
    [[nodiscard]] bool isOnRim() const;
    [[nodiscard]] QPointF alignedShift() const;
    void paintConnection(QPainter& painter, const Theme& theme) const;

    Board* mBoard;
    CanvasCommands* mCommands;
    Mode mMode = Mode::Idle;
    bool mDragged = false; ///< The pointer has gone too far for a click.
    bool mUnlocking = false;
    QPoint mPressedAt;  ///< In the viewport.
    QPointF mOrigin;    ///< Of the gesture, in the scene.
    QPointF mPointer;   ///< In the scene.
    Picked mPressed;    ///< The node or edge under the press.
    Picked mHovered;    ///< The node or edge under the pointer.
    Picked mKeptPicked; ///< What a band adds to.
};

} // namespace oddsmith
