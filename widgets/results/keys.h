#pragma once

#include <QKeyEvent>

#include <optional>

namespace oddsmith {

/// One step on the screen, if the key is an arrow.
inline std::optional<QPoint> arrowDirection(const QKeyEvent& event)
{
    switch (event.key()) {
    case Qt::Key_Left:
        return QPoint(-1, 0);
    case Qt::Key_Right:
        return QPoint(1, 0);
    case Qt::Key_Up:
        return QPoint(0, -1);
    case Qt::Key_Down:
        return QPoint(0, 1);
    default:
        return std::nullopt;
    }
}

/// Whether the key does what a click would.
inline bool isActivation(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter ||
           event.key() == Qt::Key_Space;
}

inline bool isStarKey(const QKeyEvent& event)
{
    return event.key() == Qt::Key_S && event.modifiers() == Qt::NoModifier;
}

/// Steps of zoom: 1 for plus, -1 for minus, and otherwise 0.
inline int zoomSteps(const QKeyEvent& event)
{
    if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal)
        return 1;
    return event.key() == Qt::Key_Minus ? -1 : 0;
}

} // namespace oddsmith
