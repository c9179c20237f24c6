#pragma once

#include "paint/lattice.h"
#include "results/figure_canvas.h"

namespace oddsmith {

/// The odds of a passage in a drawn maze.
namespace drawn {
constexpr double open = 1;
constexpr double shut = 0;
constexpr double undecided = 0.5;
} // namespace drawn

/// A maze on which the designer draws passages and walls, by mouse or keyboard.
class DrawingCanvas : public FigureCanvas {
    Q_OBJECT

public:
    DrawingCanvas();

    /// The figure is a maze, or null.
    void setFigure(std::shared_ptr<const Figure> figure) override;
    [[nodiscard]] Lattice lattice() const;

signals:
    /// A click, a drag or a key has changed the figure.
    void strokeEnded();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A corridor runs from cell to cell, and a wall from corner to corner.
    struct Stroke {
        bool buildsWalls = false;
        QPoint at;
        bool moved = false;
    };

    [[nodiscard]] const MazeFigure& maze() const { return std::get<MazeFigure>(*figure()); }
    [[nodiscard]] QPoint cellAt(QPointF point) const;
    [[nodiscard]] QPoint cornerAt(QPointF point) const;
    [[nodiscard]] std::optional<std::size_t> passageBetween(QPoint cell, QPoint neighbour) const;
    [[nodiscard]] std::optional<std::size_t> passageAt(QPointF point) const;
    void extendStroke(QPointF point);
    void step(QPoint direction, Qt::KeyboardModifiers modifiers);
    void set(std::optional<std::size_t> passage, double odds);
    void cycle(std::optional<std::size_t> passage, bool wallFirst);
    void endStroke();

    std::optional<Stroke> mStroke;
    bool mChanged = false;
    std::optional<std::size_t> mHovered;
    std::optional<QPoint> mCursor; ///< The keyboard's cell.
};

} // namespace oddsmith
