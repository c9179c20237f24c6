#pragma once

#include "layout/map/map_gestures.h"
#include "layout/map/map_picture.h"

#include <QWidget>

namespace oddsmith::layout {

/// Shows the map, and takes the pointer, the keys and the drops that work on it.
class MapCanvas : public QWidget {
    Q_OBJECT

public:
    explicit MapCanvas(Workbench& bench);

    void zoomBy(qreal factor);
    void fit();
    /// There must be a space.
    [[nodiscard]] QPoint cellCentre(int cell) const;

    /// For the context menu, which also gets the canvas's own.
    void offerActions(const QList<QAction*>& actions) { mOffered = actions; }

    [[nodiscard]] QSize sizeHint() const override { return {400, 340}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {180, 140}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// Nothing until there is a space.
    [[nodiscard]] std::optional<SpaceView> view() const;
    [[nodiscard]] MapSpot spotUnder(QPointF point) const;
    void zoomAt(QPointF anchor, qreal factor);
    void pan(QPointF by);
    void dragOver(QDropEvent& event);
    void step(QPointF direction, bool drags);
    void showPointer(const MapSpot& spot);
    [[nodiscard]] QString describe(const MapSpot& spot) const;

    Workbench* mBench;
    MapGestures mGestures;
    MapPicture mPicture;
    QList<QAction*> mOffered;
    qreal mZoom = 1;
    QPointF mShift;
    std::optional<QPointF> mPointer; ///< Of the mouse, or of the keyboard's cursor.
    bool mByKeyboard = false;
    bool mPanning = false;
    const Chip* mDraggedChip = nullptr;
};

} // namespace oddsmith::layout
