#pragma once

#include "paint/figure_painter.h"
#include "results/job_queue.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace oddsmith {

/// A figure that the designer can zoom and pan. It is drawn on another thread, and the last picture
/// stays until the next is ready.
class FigureCanvas : public QWidget {
    Q_OBJECT

public:
    explicit FigureCanvas(View view);

    void setTheme(const Theme& theme);
    virtual void setFigure(std::shared_ptr<const Figure> figure);
    [[nodiscard]] const std::shared_ptr<const Figure>& figure() const { return mFigure; }

    /// Where the figure is fitted, which reaches past the widget when it is zoomed.
    [[nodiscard]] QRectF figureArea() const;

protected:
    [[nodiscard]] const Theme& theme() const { return mTheme; }
    /// Pans so that a point of the widget's plane comes into sight.
    void reveal(QPointF point);
    /// A press and release that did not pan.
    virtual void click(QPointF /*point*/) {}

    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    /// All that a picture depends on.
    struct Framing {
        int version = -1; ///< Of the figure and the theme.
        QSize size;
        QRectF area;
        qreal pixelRatio = 1;

        bool operator==(const Framing&) const = default;
    };

    [[nodiscard]] Framing framing() const;
    void render();
    void zoomAt(QPointF point, qreal factor);
    void panTo(QPointF offset);

    View mView;
    Theme mTheme = Theme::light();
    std::shared_ptr<const Figure> mFigure;
    int mVersion = 0;

    qreal mZoom = 1;
    QPointF mOffset;
    std::optional<QPointF> mGrip; ///< Where the held mouse button last was.
    bool mPanning = false;

    QImage mPicture;
    Framing mPictureFraming;
    bool mRendering = false;
    JobQueue mJobs;
};

} // namespace oddsmith
